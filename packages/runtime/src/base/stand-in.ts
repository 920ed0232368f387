import type { AnyFunction } from './peek.js';
import { reportFailure } from './report.js';

/** Runs around one call of a function. `proceed` makes the call, and returns or throws what the function does. */
export type Around<Self> = (proceed: () => unknown, self: Self, args: unknown[]) => void;

/**
 * A function that does what `original` does, with `around` around each call. Whatever `around` does or throws, the
 * original runs, and the caller gets its result or its error.
 */
export function standIn<Self, F extends object = AnyFunction>(original: F, around: Around<Self>): F {
  return new Proxy(original, {
    apply(target, self, args: unknown[]): unknown {
      let end: 'returned' | 'threw' | undefined;
      let result: unknown;
      function proceed(): unknown {
        try {
          result = Reflect.apply(target as AnyFunction, self, args);
          end = 'returned';
          return result;
        } catch (error) {
          end = 'threw';
          throw (result = error);
        }
      }
      try {
        around(proceed, self as Self, args);
      } catch (error) {
        if (end !== 'threw' || !Object.is(error, result)) reportFailure(standIn, error);
      }
      if (end === 'threw') throw result;
      return end === undefined ? proceed() : result;
    },
  });
}

const hooked = /* @__PURE__ */ new WeakSet<object>();

/** Puts a stand-in in the place of each of these methods that an object has, the first time that it is asked to. */
export function hookMethods<Self>(holder: object, hooks: Readonly<Record<string, Around<Self>>>): void {
  if (hooked.has(holder)) return;
  hooked.add(holder);
  for (const [name, around] of Object.entries(hooks)) {
    const method: unknown = Reflect.get(holder, name);
    if (typeof method !== 'function') continue;
    const attributes = Object.hasOwn(holder, name) ? {} : { writable: true, configurable: true };
    Reflect.defineProperty(holder, name, { value: standIn(method, around), ...attributes });
  }
}
