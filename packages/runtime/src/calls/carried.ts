import { frameForNow, frameUnder, prepareToKeep } from './cause.js';
import { within, type Frame } from './frame.js';

/** The cause of what is running now, for work that a library starts now and finishes later. */
export function causeForLater(): Frame {
  const frame = frameForNow();
  prepareToKeep(frame);
  return frame;
}

/** Runs `action` under such a cause, which may be used any number of times. With none, it just runs it. */
export function underCause<T>(cause: Frame | undefined, action: () => T): T {
  return cause === undefined ? action() : within(frameUnder(cause), action);
}
