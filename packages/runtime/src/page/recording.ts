import { causingFrame, frameUnder, isRecording, STARTED_BY_LOGGER } from '../calls/cause.js';
import { currentEvent, currentFrame, type Frame } from '../calls/frame.js';
import { runningStretch } from '../calls/microtasks.js';
import { capture } from '../capture/capture.js';
import type { Role } from '../log/entry.js';
import { Entry } from '../log/recorded-entry.js';
import { whileBusy } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import { publish } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { isInputFrame } from './inputs.js';

/** The owner of what is recorded of the page, and the site that says how that is redacted and where it goes. */
export interface PagePlace {
  readonly owner: Owner;
  readonly site: Site;
}

/**
 * A frame for a request or a navigation, or undefined if it is not to be logged. A library may make it some microtasks
 * after the app has asked, and it then belongs to the call that asked.
 */
export function frameForAction(): Frame | undefined {
  if (!isRecording()) return undefined;
  const direct = causingFrame();
  const asker = currentFrame() === undefined ? runningStretch()?.frame : undefined;
  const isCloser = direct === undefined || (isInputFrame(direct) && asker?.event === currentEvent());
  const frame = frameUnder(isCloser ? (asker ?? direct) : direct);
  return frame.cause === STARTED_BY_LOGGER ? undefined : frame;
}

interface PageEvent {
  readonly name: string;
  readonly value: unknown;
  readonly parent: number | undefined;
  readonly causes?: readonly number[];
  readonly role?: Role;
}

export function publishEvent(
  { owner, site }: PagePlace,
  { name, value, parent, causes, role }: PageEvent,
): void {
  whileBusy(() => {
    const snapshot = capture(value, owner.redaction);
    const entry = new Entry('event', owner.identity, name, undefined, parent);
    entry.value = snapshot;
    if (role !== undefined) entry.role = role;
    if (causes !== undefined) entry.causes = causes;
    publish(entry, owner, site);
  });
}
