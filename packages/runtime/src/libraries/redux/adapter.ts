import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import type { SourceEmitter } from '../../adapters/source-definition.js';
import { hasMethods, isPlainObject, peek, type AnyFunction } from '../../base/peek.js';

interface Store {
  dispatch: AnyFunction;
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

interface StateStream {
  subscribe(observer: { next(): void }): { unsubscribe(): void };
}

interface Watcher {
  readonly emit: SourceEmitter;
  /** Logs the state if it is not the one that was last logged. */
  catchUp(): void;
}

/** Redux has no setter, so time travel asks the root reducer. */
const RESTORE = 'debuggable/restore';

const hooks = /* @__PURE__ */ new WeakMap<Store, { dispatch: AnyFunction; watchers: Set<Watcher> }>();

/**
 * The `dispatch` that thunks and middleware get is left as it is. RTK Query keys its tables by that
 * function's identity, so a logging stand-in would cut its thunks off from its middleware.
 */
function hookDispatch(store: Store): Set<Watcher> {
  const { dispatch } = store;
  const watchers = new Set<Watcher>();
  hooks.set(store, { dispatch, watchers });
  const wrapper = new Proxy(dispatch, {
    apply(target, self, args: unknown[]): unknown {
      // An earlier subscriber may be dispatching before the log has heard of the change that it reacts to.
      for (const watcher of watchers) watcher.catchUp();
      const run = (): unknown => Reflect.apply(target, self, args);
      const latest = [...watchers].at(-1);
      return latest ? latest.emit.call('dispatch', args, run) : run();
    },
  });
  Reflect.set(store, 'dispatch', wrapper);
  return watchers;
}

/** Toolkit's `subscribe` puts off some notifications to the next frame. The store's observable does not. */
function subscribeUnbatched(store: Store, listener: () => void): () => void {
  const observable = peek(store, (Symbol as { observable?: symbol }).observable ?? '@@observable');
  const interop = observable ?? peek(store, '@@observable');
  if (typeof interop !== 'function') return store.subscribe(listener);
  const subscription = (interop.call(store) as StateStream).subscribe({ next: listener });
  return () => subscription.unsubscribe();
}

const reduxSource: ContainerDefinition<Store> = {
  test: (value) => hasMethods(value, 'replaceReducer', 'dispatch', 'getState', 'subscribe'),
  observe(store, emit) {
    let state = store.getState();
    emit.keys(state);
    const watcher: Watcher = {
      emit,
      catchUp() {
        try {
          if (Object.is(state, store.getState())) return;
        } catch {
          // A reducer is dispatching, which Redux is about to refuse in its own words.
          return;
        }
        emit.keys((state = store.getState()));
      },
    };
    const unsubscribe = subscribeUnbatched(store, watcher.catchUp);
    const watchers = (hooks.get(store)?.watchers ?? hookDispatch(store)).add(watcher);
    return () => {
      watchers.delete(watcher);
      unsubscribe();
    };
  },
  write(store, next) {
    hooks.get(store)?.dispatch({ type: RESTORE, payload: next });
    if (!isSameState(store.getState(), next)) {
      throw new Error(`its root reducer does not return the payload of a "${RESTORE}" action`);
    }
  },
};

/** A reducer that wraps the root one may copy the top level. */
function isSameState(actual: unknown, wanted: unknown): boolean {
  if (!isPlainObject(actual) || !isPlainObject(wanted)) return Object.is(actual, wanted);
  return Object.keys(wanted).every((key) => Object.is(actual[key], wanted[key]));
}

export const redux: Adapter = { containers: [reduxSource] };
