import { defineValue } from '../base/copy.js';
import { intercept, stopIntercepting } from '../base/intercept.js';
import { peek } from '../base/peek.js';

/**
 * Calls `written` after each assignment to a data property, until the returned function is called.
 *
 * An effect or subscription would force a lazy computed, make a signal count as watched, and run late in a batch.
 * So the adapters of signals listen where the library stores each change, which its graph cannot notice.
 */
export function watchProperty(target: object, key: string, written: () => void): () => void {
  // A library may leave the first value on the prototype.
  if (!Object.hasOwn(target, key)) defineValue(target, key, peek(target, key));
  const listener = { written };
  intercept(target, key, listener);
  return () => stopIntercepting(target, key, listener);
}
