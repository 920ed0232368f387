import { realDescriptor } from './globals.js';
import { LIMITS } from './limits.js';
import { behindProxies } from './proxies.js';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** The getters that stand in for tracked fields. They are the only ones that are safe to run. */
export const fieldGetters: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isReadable(descriptor: PropertyDescriptor): boolean {
  return descriptor.get === undefined || fieldGetters.has(descriptor.get);
}

/** The value behind a descriptor, or undefined where only the app's getter knows it. */
export function readDescriptor(descriptor: PropertyDescriptor | undefined): unknown {
  if (descriptor === undefined || !isReadable(descriptor)) return undefined;
  return descriptor.get === undefined ? descriptor.value : descriptor.get();
}

export function peekOwn(target: object, key: PropertyKey): unknown {
  return readDescriptor(realDescriptor(behindProxies(target), key));
}

/** The object and its prototypes, nearest first. */
export function chainOf(target: object | null): object[] {
  const chain: object[] = [];
  for (let link = behindProxies(target); link !== null && chain.length < LIMITS.prototypeDepth;) {
    chain.push(link);
    link = Object.getPrototypeOf(link) as object | null;
  }
  return chain;
}

export function findDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  let link: object | null = behindProxies(target);
  for (let depth = 0; link !== null && depth < LIMITS.prototypeDepth; depth++) {
    const descriptor = realDescriptor(link, key);
    if (descriptor !== undefined) return descriptor;
    link = Object.getPrototypeOf(link) as object | null;
  }
  return undefined;
}

/** Reads an own or inherited property without running the app's getters. */
export function peek(target: object, key: PropertyKey): unknown {
  return readDescriptor(findDescriptor(target, key));
}

export function hasMethods(value: unknown, ...names: string[]): value is object {
  return isObject(value) && names.every((name) => typeof peek(value, name) === 'function');
}

export function functionName(value: unknown): string {
  const name = typeof value === 'function' ? peekOwn(value, 'name') : undefined;
  return typeof name === 'string' ? name : '';
}

/** The name of the class that a prototype belongs to. */
export function classNameOf(prototype: object): string {
  return functionName(peekOwn(prototype, 'constructor'));
}
