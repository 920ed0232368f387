import { fieldGetters, peek } from '../base/peek.js';

/*
 * An effect or subscription would force a lazy computed, make a signal count as watched, and run late in a
 * batch. So the signal sources listen where the library stores each change, which its graph cannot notice.
 */

type Listener = () => void;

const listenersByGetter = /* @__PURE__ */ new WeakMap<object, Set<Listener>>();

function listenersOf(target: object, key: string): Set<Listener> | undefined {
  return listenersByGetter.get(Object.getOwnPropertyDescriptor(target, key)?.get as object);
}

function intercept(target: object, key: string): Set<Listener> {
  const listeners = new Set<Listener>();
  let value = peek(target, key);
  const get = (): unknown => value;
  const set = (next: unknown): void => {
    value = next;
    for (const listener of listeners) listener();
  };
  fieldGetters.add(get);
  listenersByGetter.set(get, listeners);
  Object.defineProperty(target, key, { get, set, enumerable: true, configurable: true });
  return listeners;
}

export function isWatchedProperty(target: object, key: string): boolean {
  return listenersOf(target, key) !== undefined;
}

/** Calls `listener` after each assignment to a data property, until the returned function is called. */
export function watchProperty(target: object, key: string, listener: Listener): () => void {
  const listeners = listenersOf(target, key) ?? intercept(target, key);
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    // The app may have deleted the property since.
    if (listenersOf(target, key) !== listeners) return;
    Reflect.defineProperty(target, key, { value: peek(target, key), writable: true });
  };
}
