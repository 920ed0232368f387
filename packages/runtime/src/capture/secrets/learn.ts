import { descriptionOf, findUnwrapper } from '../../adapters/registry.js';
import { LIMITS } from '../../base/limits.js';
import { isObject, isPlainObject, peekOwn } from '../../base/peek.js';
import { classInfo } from '../kinds.js';
import { seeThrough } from '../see-through.js';
import { rememberSecret } from './known.js';

/** The keys that say what sort of thing a secret object is, as in `{ type: 'Identifier' }`. */
const DESCRIPTIVE_KEY = /(?:^|_)(?:type|kind|status|state|scope)$|(?:Type|Kind|Status)$/;

function first(items: Iterable<unknown>, count: number): unknown[] {
  const taken: unknown[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Up to `count` of the values that an object holds. An error in a secret's place tells of a failure, and has none. */
function membersOf(outer: object, count: number): readonly unknown[] {
  const value = seeThrough(outer, false);
  const isPlain = isPlainObject(value);
  const unwrap = findUnwrapper(value, isPlain);
  if (unwrap !== undefined) return [unwrap(value)];
  if (typeof value === 'function' || descriptionOf(value, isPlain) !== undefined) return [];
  if (Array.isArray(value)) {
    const length = Math.min(count, peekOwn(value, 'length') as number);
    return Array.from({ length }, (_, index) => peekOwn(value, index));
  }
  const info = isPlain ? undefined : classInfo(Object.getPrototypeOf(value) as object);
  if (info?.kind === 'map') return first(Map.prototype.values.call(value), count);
  if (info?.kind === 'set') return first(Set.prototype.values.call(value), count);
  if (info?.view !== undefined) {
    const listing = info.view.read(value, count);
    return typeof listing === 'string' ? [] : listing.values;
  }
  if (info !== undefined && info.kind !== 'instance') return [];
  const keys = Object.keys(value).slice(0, count);
  return keys.filter((key) => !DESCRIPTIVE_KEY.test(key)).map((key) => peekOwn(value, key));
}

/** Remembers a value that is known to be a secret, or the texts near the top of it if it is an object. */
export function learnSecret(value: unknown): void {
  if (typeof value === 'string') return rememberSecret(value);
  if (typeof value === 'bigint' || Number.isInteger(value)) return rememberSecret(String(value));
  if (!isObject(value)) return;
  let left: number = LIMITS.secretMembers;
  const queue = [{ object: value, depth: 1 }];
  for (const { object, depth } of queue) {
    try {
      for (const member of left > 0 ? membersOf(object, left) : []) {
        left--;
        if (typeof member === 'string') rememberSecret(member);
        else if (isObject(member) && depth < LIMITS.secretDepth)
          queue.push({ object: member, depth: depth + 1 });
      }
    } catch {
      // A revoked proxy, or a trap that throws.
    }
  }
}
