import type { AnyFunction } from '../base/peek.js';

/**
 * Puts a stand-in in the place of a method, which `apply` is to call. It is a proxy, so that it keeps the name and
 * the properties of what it stands for, which may be a mock or another tool's wrapper.
 */
export function wrapMethod<Self>(
  holder: object,
  key: string,
  apply: (call: () => unknown, self: Self, args: readonly unknown[]) => unknown,
): void {
  const original = Reflect.get(holder, key) as unknown;
  if (typeof original !== 'function') return;
  const value = new Proxy(original as AnyFunction, {
    apply: (target, self: Self, args) => apply(() => Reflect.apply(target, self, args), self, args),
  });
  Reflect.set(holder, key, value);
}
