import { fieldGetters, functionName, peek } from '../base/peek.js';
import { reportFailure } from '../base/report.js';
import { ownerOf, setOwnerOfGetter } from '../owners/owner.js';
import type { Slot } from './slot.js';

/** Objects that the app has sealed. With accessors for fields, sealed and frozen look alike. */
const sealed = /* @__PURE__ */ new WeakSet<object>();

/** Sees what an instrumented file passes to `Object.seal`. */
export function sealing<T>(value: T): T {
  if (ownerOf(value) === undefined || Object.isFrozen(value)) return value;
  sealed.add(value as object);
  return value;
}

function isFrozen(target: object): boolean {
  return !Object.isExtensible(target) && Object.isFrozen(target) && !sealed.has(target);
}

/** In V8's words. */
function readOnlyError(target: object, key: string): TypeError {
  const name = functionName(peek(target, 'constructor')) || 'Object';
  return new TypeError(`Cannot assign to read only property '${key}' of object '#<${name}>'`);
}

/** Not `harmless`, whose one closure for all helpers would slow down every write. */
export function setSlot(slot: Slot, value: unknown): void {
  try {
    slot.set(value);
  } catch (error) {
    reportFailure(setSlot, error);
  }
}

/**
 * Turns a plain writable property into an accessor that reports to `slot`. Anything else is left as it
 * is: another library may own it. Returns whether it did.
 */
export function trackProperty(target: object, key: string, slot: Slot): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(target, key);
  if (descriptor?.writable !== true || descriptor.configurable !== true) return false;
  let value: unknown = descriptor.value;
  const get = (): unknown => value;

  function set(this: object, next: unknown): void {
    if (isFrozen(target)) throw readOnlyError(target, key);
    if (this !== target && !assignThrough(this, next)) return;
    value = next;
    setSlot(slot, next);
  }

  /**
   * Does to another receiver what assigning to a data property would. An heir or a copy gets a property
   * of its own. A proxy passes it on to the target, and then it is a write to the field.
   */
  function assignThrough(receiver: object, next: unknown): boolean {
    if (Object.getOwnPropertyDescriptor(receiver, key)?.configurable === false) return true;
    const attributes = Object.hasOwn(receiver, key) ? {} : { enumerable: true, configurable: true };
    Object.defineProperty(receiver, key, { value: next, writable: true, ...attributes });
    if (Object.getOwnPropertyDescriptor(target, key)?.get === get) return false;
    Object.defineProperty(target, key, { get, set });
    return true;
  }

  fieldGetters.add(get);
  setOwnerOfGetter(get, slot.source.place.owner);
  Object.defineProperty(target, key, { get, set });
  return true;
}

export function isTracked(target: object, key: string): boolean {
  const getter = Object.getOwnPropertyDescriptor(target, key)?.get;
  return getter !== undefined && fieldGetters.has(getter);
}

/** Makes a tracked field a plain property again. */
export function untrackProperty(target: object, key: string): void {
  if (!isTracked(target, key)) return;
  Reflect.defineProperty(target, key, { value: Reflect.get(target, key), writable: true });
}
