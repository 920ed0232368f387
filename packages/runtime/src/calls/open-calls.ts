import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { beginCall, endCall } from './calls.js';
import { frameUnder } from './cause.js';
import { suspend, within, type Frame } from './frame.js';

/*
 * A library's operation, such as a fetch, runs in pieces that no transform has seen. Its call is opened when it
 * starts, each piece is run under it, and it is closed when the library reports how it went. The operation's
 * promise is never touched, so a rejection stays as unhandled as it was.
 */

/** Starts a call under the running one, and steps aside. */
export function openCall(site: Site, owner: Owner, args: readonly unknown[]): Frame {
  const frame = beginCall(site, owner, args, openCall, 0);
  suspend(frame);
  return frame;
}

/** Runs `action` as a piece of a call, which may have ended. With no call, what `action` does has no cause. */
export function runUnder<T>(call: Frame | undefined, action: () => T): T {
  return within(frameUnder(call), action);
}

export function closeCall(call: Frame, end: 'returned' | 'threw', result?: unknown): void {
  if (call.hasEnded) return;
  call.end = end;
  call.result = result;
  endCall(call);
}

/** Ends a call whose outcome the library does not report. The log shows it as `deferred`. */
export function abandonCall(call: Frame): void {
  closeCall(call, 'returned', Promise.prototype);
}
