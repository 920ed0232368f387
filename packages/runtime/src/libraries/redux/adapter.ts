import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { hasMethods, isPlainObject, peek, peekOwn, type AnyFunction } from '../../base/peek.js';
import { notice } from '../../base/report.js';
import { standIn } from '../../base/stand-in.js';
import { changesSince } from '../../state/changes-since.js';
import { followListener } from '../../state/listeners.js';
import { dispatchLogger } from './dispatch-calls.js';
import { tapMiddleware, tapOf, tapOptions } from './tap.js';

interface Store {
  dispatch: AnyFunction;
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

interface StateStream {
  subscribe(observer: { next(): void }): { unsubscribe(): void };
}

interface Watcher {
  /** Logs a call of `dispatch`, with `run` as its body. */
  call(args: readonly unknown[], run: () => unknown): unknown;
  /** Logs the state if it is not the one that was last logged. */
  catchUp(): void;
}

/** Redux has no setter, so time travel asks the root reducer. */
const RESTORE = 'debuggable/restore';

const hooks = /* @__PURE__ */ new WeakMap<Store, { dispatch: AnyFunction; watchers: Set<Watcher> }>();

const UNSEEN_ACTIONS =
  'The actions that thunks and middleware dispatch are not logged, only their changes. To see them, put a marker ' +
  'in the file that calls configureStore or applyMiddleware.';

/** Logs each call of the store's own `dispatch`, and each other action that reaches the reducer. */
function hookDispatch(store: Store): Set<Watcher> {
  const { dispatch } = store;
  const watchers = new Set<Watcher>();
  hooks.set(store, { dispatch, watchers });
  /** The action whose call of `store.dispatch` is logged, and which is still on its way through the middleware. */
  let underWay: unknown;

  function logged(args: readonly unknown[], run: () => unknown): unknown {
    // An earlier subscriber may be dispatching before the log has heard of the change that it reacts to.
    for (const watcher of watchers) watcher.catchUp();
    const latest = [...watchers].at(-1);
    return latest ? latest.call(args, run) : run();
  }

  const tap = tapOf(peek(store, 'getState'));
  if (tap !== undefined) {
    tap.listener = (action, proceed) => {
      if (peekOwn(action as object, 'type') === RESTORE) return proceed();
      if (action !== underWay) return logged([action], proceed);
      underWay = undefined;
      return proceed();
    };
  }
  const wrapper = new Proxy(dispatch, {
    apply(target, self, args: unknown[]): unknown {
      if (tap === undefined && typeof args[0] === 'function' && watchers.size > 0) notice(UNSEEN_ACTIONS);
      const outer = underWay;
      underWay = args[0];
      try {
        return logged(args, () => Reflect.apply(target, self, args));
      } finally {
        underWay = outer;
      }
    },
  });
  Reflect.set(store, 'dispatch', wrapper);
  return watchers;
}

/** Lets what the app's subscribers change have the store's change as a cause. */
function followSubscribers(store: Store): void {
  const subscribe = standIn(store.subscribe, (_, __, args) => {
    if (typeof args[0] === 'function')
      args[0] = followListener(args[0], (sequence) => changesSince(store, sequence));
  });
  Reflect.set(store, 'subscribe', subscribe);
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
      call: dispatchLogger(store, emit),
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
    const isFollowed = hooks.has(store) || tapOf(peek(store, 'getState'))?.followsSubscribers;
    if (!isFollowed && emit.wraps('subscribe')) followSubscribers(store);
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

export const redux: Adapter = {
  containers: [reduxSource],
  handOvers: { 'redux/options': tapOptions, 'redux/middleware': tapMiddleware },
};
