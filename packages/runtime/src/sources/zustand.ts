import { functionName, hasMethods, isObject, peek, peekOwn, type AnyFunction } from '../capture/peek.js';
import type { InternalEmitter, SourceDefinition } from './definition.js';

interface Storage {
  getItem(name: string): unknown;
}

interface Store {
  getState(): unknown;
  getInitialState?(): unknown;
  setState(state: unknown, replace: boolean): void;
  subscribe(listener: () => void): () => void;
  readonly persist?: {
    getOptions(): { storage?: Storage };
    setOptions(options: { storage: Storage }): void;
  };
}

/** Who watches each store, by its `getState`, which a hook shares with the store behind it. */
const watchers = /* @__PURE__ */ new WeakMap<object, Set<InternalEmitter>>();

/** A component or class kept in the state is data: a wrapper would change its identity for nothing. */
function isAction(value: unknown): value is AnyFunction {
  return typeof value === 'function' && !/^[A-Z]/.test(functionName(value)) && !hasMethods(value, 'getState');
}

/**
 * Wraps the actions that the transform has not seen, such as a slice's from another file. The state is
 * changed in place before the app has read it, since `setState` would notify subscribers and storage.
 */
function wrapActions(store: Store, emit: InternalEmitter, emitters: Set<InternalEmitter>): void {
  const state = store.getState();
  const initial = store.getInitialState?.();
  if (!isObject(state)) return;
  for (const key of Object.keys(state)) {
    const action = peekOwn(state, key);
    if (!isAction(action) || !emit.wraps(key)) continue;
    const wrapper = new Proxy(action, {
      apply(target, self, args: unknown[]): unknown {
        const latest = [...emitters].at(-1);
        return latest ? latest.invoke(key, target, self, args) : Reflect.apply(target, self, args);
      },
    });
    if (Reflect.set(state, key, wrapper) && isObject(initial) && peekOwn(initial, key) === action) {
      Reflect.set(initial, key, wrapper);
    }
  }
}

export const zustandSource: SourceDefinition<Store> = {
  test: (value) => hasMethods(value, 'getState', 'setState', 'subscribe'),
  observe(store, emit: InternalEmitter) {
    const identity = peek(store, 'getState') as object;
    const emitters = watchers.get(identity) ?? new Set();
    if (!watchers.has(identity)) wrapActions(store, emit, emitters);
    watchers.set(identity, emitters.add(emit));
    emit.keys(store.getState());
    const unsubscribe = store.subscribe(() => emit.keys(store.getState()));
    return () => {
      emitters.delete(emit);
      unsubscribe();
    };
  },
  write: (store, next) => store.setState(next, true),
  unwrap: (store) => store.getState(),
  pauseSaving({ persist }) {
    const storage = persist?.getOptions().storage;
    if (persist === undefined || storage === undefined) return undefined;
    const readOnly = { getItem: (name: string) => storage.getItem(name), setItem() {}, removeItem() {} };
    persist.setOptions({ storage: readOnly });
    return () => persist.setOptions({ storage });
  },
};
