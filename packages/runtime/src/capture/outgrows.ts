import { descriptionOf } from '../adapters/registry.js';
import { isPlainObject, peekOwn } from '../base/peek.js';
import { seeThrough } from './see-through.js';

/** A shorter array is copied without a look ahead, which would not pay. */
export const SHORT = 16;

/**
 * Whether an array's items and their keys are sure to be more than `budget` nodes. Counting keys is several
 * times cheaper than copying them, so a list that cannot be exact anyway gets the smaller summary.
 * `isData` says that the items can be read directly.
 */
export function outgrows(array: unknown[], size: number, budget: number, isData: boolean): boolean {
  if (size < SHORT) return false;
  let nodes = size;
  try {
    for (let index = 0; index < size && nodes <= budget; index++) {
      const item = isData ? array[index] : peekOwn(array, index);
      if (!isPlainObject(item)) return false;
      if (descriptionOf(item, true) === undefined) nodes += Object.keys(seeThrough(item, true)).length;
    }
  } catch {
    // A revoked proxy, which the copy will name.
  }
  return nodes > budget;
}
