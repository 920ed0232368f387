import { findDescriptor } from '../base/peek.js';

/** `stack` and DOMException's members are the platform's accessors; an app's own getter stays unread. */
export function errorMember(error: object, key: string): PropertyDescriptor | undefined {
  // The first read of `stack` formats it, which reads these two.
  const blocker =
    key === 'stack'
      ? ['name', 'message'].map((it) => errorMember(error, it)).find((it) => it?.get)
      : undefined;
  if (blocker !== undefined) return blocker;
  const descriptor = findDescriptor(error, key);
  const getter = descriptor?.get;
  if (getter === undefined) return descriptor;
  const isPlatform =
    Function.prototype.toString.call(getter).includes('[native code]') ||
    (typeof DOMException === 'function' && getter === findDescriptor(DOMException.prototype, key)?.get);
  return isPlatform ? { value: getter.call(error) } : descriptor;
}

/** An error's keys: those that every error has first, though they are not enumerable. */
export function errorKeys(error: object, enumerable: readonly (string | symbol)[]): (string | symbol)[] {
  const extras = ['stack', 'cause', 'errors'].filter((key) => key in error);
  return [...new Set(['name', 'message', ...extras, ...enumerable])];
}
