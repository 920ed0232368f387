import { isObject, peekOwn } from '../../base/peek.js';
import { innermost } from '../../base/proxies.js';
import { NotRestorable } from '../../rewind/restorable.js';
import { isCollection } from './collections.js';

const HAS_COLLECTION = 'a copy of its proxyMap or proxySet would not be followed by Valtio';

/** Whether `next` has a plain Map or Set where `present` has one of Valtio's. */
function replacesCollection(present: unknown, next: unknown, seen = new Set<object>()): boolean {
  if (!isObject(present) || !isObject(next) || present === next || seen.has(next)) return false;
  if (next instanceof Map || next instanceof Set) return isCollection(innermost(present));
  seen.add(next);
  return Object.keys(innermost(next)).some((key) =>
    replacesCollection(peekOwn(present, key), peekOwn(next, key), seen),
  );
}

/** Assigns only what differs, through the proxy, so that the library tells its subscribers. */
export function write(proxy: object, next: unknown): void {
  const target = innermost(proxy);
  if (isCollection(target)) throw new NotRestorable(HAS_COLLECTION);
  if (!isObject(next)) throw new NotRestorable('only its members can be set');
  let isWhole = true;
  for (const key of Object.keys(target)) if (!Object.hasOwn(next, key)) Reflect.deleteProperty(proxy, key);
  for (const key of Object.keys(next)) {
    const [present, value] = [peekOwn(target, key), peekOwn(next, key)];
    const isGetter = Object.getOwnPropertyDescriptor(target, key)?.get !== undefined;
    if (isGetter || (Object.hasOwn(target, key) && Object.is(value, present))) continue;
    if (replacesCollection(present, value)) isWhole = false;
    else Reflect.set(proxy, key, value);
  }
  if (Array.isArray(target)) Reflect.set(proxy, 'length', peekOwn(next, 'length'));
  if (!isWhole) throw new NotRestorable(HAS_COLLECTION);
}
