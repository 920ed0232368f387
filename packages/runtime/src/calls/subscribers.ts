import { harmless } from '../base/report.js';
import { recorder } from '../log/recorder.js';
import { frameForNow } from './cause.js';
import { currentFrame, resume, suspend } from './frame.js';

/** A subscriber that sets a timer, which writes again, would otherwise collect causes for ever. */
const KEPT_CAUSES = 4;

const logUnpublished = /* @__PURE__ */ harmless(() => recorder.unpublished?.());

export function logGathered(): void {
  if (recorder.unpublished !== undefined) logUnpublished();
}

/**
 * Runs the subscribers of a store. What they change keeps the running call as its parent, and has the entries that
 * they are told of among its causes.
 */
export function answering<T>(changes: readonly number[], tell: () => T): T {
  if (changes.length === 0) return tell();
  // Writes that were gathered before now are no answer.
  logGathered();
  const running = currentFrame();
  const frame = running ?? frameForNow();
  const { causes } = frame;
  resume(frame);
  frame.causes = causes === undefined ? changes : [...new Set([...causes.slice(-KEPT_CAUSES), ...changes])];
  try {
    return tell();
  } finally {
    logGathered();
    frame.causes = causes;
    if (running === undefined) suspend(frame);
  }
}
