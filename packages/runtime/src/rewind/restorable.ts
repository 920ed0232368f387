import { defineValue, thawedCopy } from '../base/copy.js';
import { chainOf, isObject, isPlainObject, peekOwn } from '../base/peek.js';
import { classInfo } from '../capture/kinds.js';
import { seeThrough } from '../capture/see-through.js';

/** A past value that cannot be had again. The message says why, in words for the viewer. */
export class NotRestorable extends Error {}

export const TOO_LARGE = 'it is too large to have been copied whole';

/** A copy of such an instance would throw as soon as a method touched its `#` members. */
export function hasPrivateState(prototype: object | null | undefined): boolean {
  return chainOf(prototype ?? null).some((link) => {
    const type = peekOwn(link, 'constructor');
    return (
      typeof type === 'function' &&
      /\.\s*#[\w$]|\b_*(?:classPrivateField|privateGet)/i.test(Function.prototype.toString.call(type))
    );
  });
}

/** A shallow copy of a plain collection. Throws for anything else, whose copy might not work. */
export function shallowCopy(outer: unknown): object {
  const value = typeof outer === 'object' && outer !== null ? seeThrough(outer, false) : outer;
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Map && value.constructor === Map) return new Map(value);
  const prototype = isObject(value) ? (Object.getPrototypeOf(value) as object | null) : undefined;
  if (
    typeof value !== 'object' ||
    value === null ||
    (prototype && classInfo(prototype).kind !== 'instance')
  ) {
    throw new NotRestorable('a part of it cannot be copied');
  }
  if (!isPlainObject(value) && hasPrivateState(prototype)) throw new NotRestorable('it has private fields');
  return thawedCopy(value);
}

export function readStep(target: object, step: string | number): unknown {
  return target instanceof Map ? target.get(step) : peekOwn(target, step);
}

export function writeStep(target: object, step: string | number, value: unknown): void {
  if (target instanceof Map) target.set(step, value);
  else defineValue(target, step, value);
}
