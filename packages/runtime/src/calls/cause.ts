import { recorder } from '../log/recorder.js';
import { DefaultDebugLogger } from '../log/switch.js';
import { currentFrame } from './frame.js';

/**
 * The cause of code that a logger has started, such as its timer's callback. Nothing is logged under it, so
 * a logger that writes to tracked state cannot feed itself.
 */
export const STARTED_BY_LOGGER = -1;

/** The sequence of the innermost logged call that is running. */
export function currentCause(): number | undefined {
  return currentFrame()?.cause;
}

export function isRecording(): boolean {
  return DefaultDebugLogger.enabled && !recorder.busy && currentCause() !== STARTED_BY_LOGGER;
}

/** The cause for code that starts now and goes on later. */
export function causeToCarry(): number | undefined {
  return recorder.busy ? STARTED_BY_LOGGER : currentCause();
}
