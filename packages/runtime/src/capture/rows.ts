import { mayHaveDisguises } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { isObject } from '../base/peek.js';
import { proxyRecordOf } from '../base/proxies.js';
import { capturePrimitive } from './primitives.js';
import { hasMarks, type Redaction } from './redact.js';
import { mayHaveCopiedSecrets } from './secret-keys.js';
import { sameKeys } from './shapes.js';
import type { ObjectNode, Snapshot } from './snapshot.js';
import type { Walk } from './walk.js';

/*
 * Most lists are of flat records, and most of those are as they were at the last capture. A record that has the class,
 * keys and values of a shared node would be copied to just that node, so it need not be offered to the adapters again.
 */

/** Whether two objects that look alike are sure to be shown alike. */
export function isJudgedByLooks(): boolean {
  return !hasMarks() && !mayHaveCopiedSecrets() && !mayHaveDisguises();
}

/** The leaf that a member of `row` would be copied to, if any. The walk has not entered `row`. */
function leafOf(member: unknown, walk: Walk, redaction: Redaction): Snapshot | undefined {
  return isObject(member) ? walk.circular(member, 1) : capturePrimitive(member, redaction);
}

/** Whether a list's item would be copied to this very node. It runs no code of the app's. */
export function looksLike(row: unknown, node: ObjectNode, walk: Walk, redaction: Redaction): boolean {
  if (typeof row !== 'object' || row === null || proxyRecordOf(row) !== undefined) return false;
  const { type, keys, values } = node;
  if (type !== 'object') return false;
  try {
    if (Object.getPrototypeOf(row) !== node.prototype || walk.circular(row) !== undefined) return false;
    if (!sameKeys(Object.keys(row), keys)) return false;
    for (let index = 0; index < keys.length; index++) {
      // A plain read is faster, but would run the `get` trap of a proxy that is older than the runtime.
      const descriptor = realDescriptor(row, keys[index]!)!;
      if (descriptor.get !== undefined || leafOf(descriptor.value, walk, redaction) !== values[index])
        return false;
    }
    // Libraries keep their bookkeeping under symbols.
    return Object.getOwnPropertySymbols(row).length === 0;
  } catch {
    // A proxy that is older than the runtime, which the copy will name.
    return false;
  }
}
