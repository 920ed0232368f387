import { fieldGetters, functionName, isReadable, peek, readDescriptor } from '../capture/peek.js';
import { LIMITS } from '../limits.js';
import { DefaultDebugLogger } from '../loggers/default.js';
import { harmless, reportFailure } from '../report.js';
import { keepFast } from './fast-access.js';
import { ownerOf, setOwnerOfGetter } from './owner.js';
import { admitToRest, wakeFieldsOf } from './resting.js';
import type { Slot } from './slot.js';
import { ABSENT } from './source.js';

/** Objects that the app has sealed. With accessors for fields, sealed and frozen look alike. */
const sealed = /* @__PURE__ */ new WeakSet<object>();

/** Sees what an instrumented file passes to `Object.seal`. */
export function sealing<T>(value: T): T {
  if (ownerOf(value) === undefined || Object.isFrozen(value)) return value;
  wakeFieldsOf(value);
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
  let unloggedWrites = 0;
  const get = (): unknown => value;

  function set(this: object, next: unknown): void {
    if (isFrozen(target)) throw readOnlyError(target, key);
    if (this !== target && !assignThrough(this, next)) return;
    value = next;
    setSlot(slot, next);
    if (DefaultDebugLogger.enabled) unloggedWrites = 0;
    else if (++unloggedWrites === LIMITS.writesBeforeRest) rest(target, key, slot);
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

const rest = /* @__PURE__ */ harmless((target: object, key: string, slot: Slot) => {
  const { owner } = slot.source.place;
  const wake = (): void => {
    // A local's scope may have ended meanwhile.
    if (owner.members.get(key) !== slot) return;
    if (trackProperty(target, key, slot)) keepFast(target);
    const descriptor = Object.getOwnPropertyDescriptor(target, key);
    slot.set(descriptor !== undefined && isReadable(descriptor) ? readDescriptor(descriptor) : ABSENT);
  };
  // Fields are woken by their owner's receiver, and a container that is replaced must be let go of at once.
  const mayRest = target === owner.receiver && !slot.holdsContainer && Object.isExtensible(target);
  if (!mayRest || !admitToRest(target, key, wake)) return;
  untrackProperty(target, key);
  keepFast(target);
});
