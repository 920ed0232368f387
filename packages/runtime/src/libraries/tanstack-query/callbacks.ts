import type { AnyFunction } from '../../base/peek.js';
import { standIn, type Around } from '../../base/stand-in.js';

/*
 * The library calls the app's functions after `await`s of its own, where no cause is running. It reads them from an
 * object of options each time, so it is given a view of that object. The app's own object is never written to.
 */

const originals = /* @__PURE__ */ new WeakMap<object, object>();

/** The options behind a view, or else `options` itself. */
export function withoutHooks<T extends object>(options: T): T {
  return (originals.get(options) as T | undefined) ?? options;
}

/** A view of `options` whose functions of these names run inside their hooks. */
export function withHooks<T extends object>(options: T, hooks: Readonly<Record<string, Around<unknown>>>): T {
  const original = withoutHooks(options);
  // A proxy may not show another value for a frozen property.
  const target = Object.isFrozen(original) ? { ...original } : original;
  const view = new Proxy(target, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(original, key);
      const around = typeof value === 'function' && Object.hasOwn(hooks, key) && hooks[key as string];
      return around ? standIn(value as AnyFunction, around) : value;
    },
  });
  originals.set(view, original);
  return view;
}
