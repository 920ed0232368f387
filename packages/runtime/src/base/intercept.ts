import { defineReally, isReallyFrozen, realDescriptor } from './globals.js';
import { fieldGetters, functionName, peek } from './peek.js';
import { innermost } from './proxies.js';

/*
 * A data property is watched by turning it into an accessor, so that a write from any code is heard at once.
 * reflection.ts keeps up the appearance of a data property.
 */

export interface PropertyListener {
  /** Runs after each write, and must not throw. */
  written(value: unknown): void;
  /** Other code has put an accessor of its own in the property's place, so no more writes will be heard. */
  displaced?(): void;
}

const byTarget = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Interception>>();
const byGetter = /* @__PURE__ */ new WeakMap<object, Interception>();

/** Objects that the app has sealed and not frozen. With accessors for properties, the two look alike. */
export const sealed: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function isFrozen(target: object): boolean {
  return !Object.isExtensible(target) && isReallyFrozen(target) && !sealed.has(target);
}

/** The error that V8 throws for a write to a frozen object. */
function readOnlyError(target: object, key: string): TypeError {
  const name = functionName(peek(target, 'constructor')) || 'Object';
  return new TypeError(`Cannot assign to read only property '${key}' of object '#<${name}>'`);
}

/** The watching of one property of one object. */
export class Interception {
  readonly target: object;
  readonly key: string;
  value: unknown;
  listeners: readonly PropertyListener[] = [];
  readonly #accessor: { get(): unknown; set(next: unknown): void };

  constructor(target: object, key: string) {
    this.target = target;
    this.key = key;
    const write = (receiver: object, next: unknown): void => {
      if (isFrozen(target)) throw readOnlyError(target, key);
      if (receiver === target || this.#reaches(receiver, next)) this.store(next);
    };
    this.#accessor = {
      get: () => this.value,
      set(next) {
        write(this, next);
      },
    };
    fieldGetters.add(this.#accessor.get);
    byGetter.set(this.#accessor.get, this);
  }

  /** False once the property has been deleted or defined anew. */
  get isInPlace(): boolean {
    return realDescriptor(this.target, this.key)?.get === this.#accessor.get;
  }

  store(value: unknown): void {
    this.value = value;
    const { listeners } = this;
    for (let index = 0; index < listeners.length; index++) listeners[index]!.written(value);
  }

  /** Puts the accessor in place, unless the property is not an ordinary writable one. Returns whether it is in place. */
  install(): boolean {
    const descriptor = realDescriptor(this.target, this.key);
    if (descriptor?.writable !== true || descriptor.configurable !== true) return this.isInPlace;
    this.value = descriptor.value;
    return defineReally(this.target, this.key, this.#accessor);
  }

  /** Makes it a data property again. Returns false if it was not in place, or its object is sealed. */
  uninstall(): boolean {
    return this.isInPlace && defineReally(this.target, this.key, { value: this.value, writable: true });
  }

  /**
   * Does to another receiver what assigning to a data property would: an heir gets a property of its own, and a
   * proxy passes the definition on. Returns whether the write has arrived at the target and is yet to be stored.
   */
  #reaches(receiver: object, next: unknown): boolean {
    const { key } = this;
    const own = realDescriptor(receiver, key);
    if (own?.configurable === false) return true;
    const attributes = own === undefined ? { enumerable: true, configurable: true } : {};
    if (!defineReally(receiver, key, { value: next, writable: true, ...attributes }))
      throw readOnlyError(receiver, key);
    return !this.isInPlace && this.install();
  }
}

export function interceptionsOf(target: unknown): ReadonlyMap<PropertyKey, Interception> | undefined {
  return byTarget.get(innermost(target) as object);
}

export function interceptionBehind(getter: unknown): Interception | undefined {
  return byGetter.get(getter as object);
}

/** Tells `listener` of each write to a plain writable property. Any other property is left alone, and gives false. */
export function intercept(outer: object, key: string, listener: PropertyListener): boolean {
  const target = innermost(outer);
  const all = byTarget.get(target) ?? new Map<PropertyKey, Interception>();
  const interception = all.get(key) ?? new Interception(target, key);
  if (!interception.install()) return false;
  if (!interception.listeners.includes(listener))
    interception.listeners = [...interception.listeners, listener];
  byTarget.set(target, all.set(key, interception));
  return true;
}

/** Removes a listener. With the last one, the property is a data property again. */
export function stopIntercepting(target: object, key: string, listener: PropertyListener): void {
  const all = byTarget.get(innermost(target));
  const interception = all?.get(key);
  if (interception === undefined) return;
  interception.listeners = interception.listeners.filter((other) => other !== listener);
  if (interception.listeners.length === 0 && interception.uninstall()) all!.delete(key);
}

export function isIntercepted(target: object, key: string): boolean {
  return interceptionsOf(target)?.get(key)?.isInPlace ?? false;
}

/** Assigns to a property and tells no listener. It is for the tool's own writes, which are no changes of the app. */
export function writeUnheard<T extends object, Key extends keyof T>(
  target: T,
  key: Key,
  value: T[Key],
): void {
  const interception = byTarget.get(target)?.get(key);
  if (interception?.isInPlace) interception.value = value;
  else target[key] = value;
}
