import { isObject } from '../base/peek.js';
import { currentCause, isRecording } from '../calls/cause.js';
import { throwerOf } from '../calls/throwers.js';
import { preciseNow } from '../log/clock.js';
import { recorder } from '../log/recorder.js';
import { listen } from './listen.js';
import { publishEvent, type PagePlace } from './recording.js';

/** A UI library may throw one error again in order to report it. Within these milliseconds it is logged once. */
const REPEAT_TIME = 100;

const loggedAt = /* @__PURE__ */ new WeakMap<object, number>();
let page: PagePlace | undefined;

/** Logs an error that the app's code has not caught. Without `causes`, it leads to the call that threw it. */
export function logError(name: string, error: unknown, causes?: readonly number[]): void {
  if (page === undefined || !isRecording()) return;
  if (isObject(error)) {
    const now = preciseNow();
    if (now - (loggedAt.get(error) ?? -Infinity) < REPEAT_TIME) return;
    loggedAt.set(error, now);
  }
  recorder.unpublished?.();
  const thrower = throwerOf(error);
  const known = causes ?? (thrower === undefined ? undefined : [thrower]);
  const parent = known === undefined ? currentCause() : undefined;
  publishEvent(page, { role: 'error', name, value: error, parent, causes: known });
}

export function recordErrors(place: PagePlace): void {
  page = place;
  listen('error', ({ error, message }) => {
    // A resource that fails to load has no message. A ResizeObserver's notice of a skipped frame is no error.
    if (message === undefined || (error == null && message.startsWith('ResizeObserver loop'))) return;
    logError('uncaught', error ?? message);
  });
  listen('unhandledrejection', ({ reason }) => logError('uncaught', reason));
}
