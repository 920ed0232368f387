import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import type { InternalEmitter } from '../../adapters/source-definition.js';
import { hasMethods, isObject, peek, peekOwn, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { currentSequence } from '../../log/recorded-entry.js';
import { standInsFor, withStandIns, type Runner } from './actions.js';
import { beginNotification, followSubscribers, forgetNotification } from './subscribers.js';

interface Storage {
  getItem(name: string): unknown;
}

interface Store {
  getState(): unknown;
  getInitialState?(): unknown;
  setState(state: unknown, replace: boolean): void;
  subscribe(listener: (state?: unknown, previous?: unknown) => void): () => void;
  readonly persist?: {
    getOptions(): { storage?: Storage };
    setOptions(options: { storage: Storage }): void;
  };
}

interface Watcher {
  readonly emit: InternalEmitter;
  /** The state that was last logged. */
  state: unknown;
}

/** Who watches each store, by its `getState`, which a hook shares with the store behind it. */
const watchers = /* @__PURE__ */ new WeakMap<object, Set<Watcher>>();

/*
 * The log's listener comes after those that the store's creator adds, and they may answer a change with
 * another. So the log catches up as an action starts, while the first change's cause is still running.
 */
const catchUp = /* @__PURE__ */ harmless((store: Store, all: ReadonlySet<Watcher>) => {
  const state = store.getState();
  for (const watcher of all)
    if (!Object.is(watcher.state, state)) watcher.emit.missed((watcher.state = state));
});

/** The stores whose actions have been looked at, by their `getState`. */
const prepared = /* @__PURE__ */ new WeakSet<object>();

function watchersOf(store: Store): Set<Watcher> {
  const identity = peek(store, 'getState') as object;
  const all = watchers.get(identity) ?? new Set();
  watchers.set(identity, all);
  return all;
}

/** `isChosen`: the first watcher has asked for the stand-in. Otherwise it was made before there was one. */
function runnerFor(store: Store, isChosen: boolean): Runner {
  const all = watchersOf(store);
  return (key, action, self, args) => {
    catchUp(store, all);
    const latest = [...all].findLast(({ emit }) => isChosen || emit.wraps(key))?.emit;
    return latest ? latest.invoke(key, action, self, args) : Reflect.apply(action, self, args);
  };
}

/**
 * Wraps the actions that the transform has not seen, such as a slice's from another file. The state is
 * changed in place before the app has read it, since `setState` would notify subscribers and storage.
 */
function wrapActions(store: Store, emit: InternalEmitter): void {
  const state = store.getState();
  const initial = store.getInitialState?.();
  if (!isObject(state)) return;
  for (const [key, standIn] of standInsFor(state, runnerFor(store, true))) {
    const action = peekOwn(state, key);
    if (
      emit.wraps(key) &&
      Reflect.set(state, key, standIn) &&
      isObject(initial) &&
      peekOwn(initial, key) === action
    )
      Reflect.set(initial, key, standIn);
  }
}

/** Takes the function that makes a store's first state. */
function wrapCreator(creator: unknown): unknown {
  if (typeof creator !== 'function') return creator;
  return new Proxy(creator as AnyFunction, {
    apply(target, self, args: unknown[]): unknown {
      const state = Reflect.apply(target, self, args);
      const store = args[2];
      return hasMethods(store, 'getState') ? withStandIns(state, runnerFor(store as Store, false)) : state;
    },
  });
}

/** Other libraries have stores of the same shape, and the `setState` of some takes only an updater. */
function write(store: Store, next: unknown): void {
  const before = store.getState();
  for (const argument of [next, () => next]) {
    try {
      store.setState(argument, true);
    } catch {
      // Either the store does not take this form, or it has and a subscriber has thrown.
    }
    if (!Object.is(store.getState(), before)) return;
  }
  throw new Error("its store's setState takes neither a state nor a function that returns one");
}

const zustandSource: ContainerDefinition<Store> = {
  test: (value) => hasMethods(value, 'getState', 'setState', 'subscribe'),
  observe(store, emit) {
    const identity = peek(store, 'getState') as object;
    const isFirst = !prepared.has(identity);
    if (isFirst) wrapActions(store, emit);
    prepared.add(identity);
    const watcher: Watcher = { emit, state: store.getState() };
    const all = watchersOf(store).add(watcher);
    emit.keys(watcher.state);
    const unsubscribe = store.subscribe((_, previous) => {
      const state = store.getState();
      const isMissed =
        previous !== undefined && ![state, previous].some((it) => Object.is(it, watcher.state));
      // An earlier listener has answered that state with another, and not through an action.
      if (isMissed) emit.missed(previous);
      const sequence = currentSequence();
      emit.keys((watcher.state = state));
      beginNotification(store, sequence);
    });
    if (isFirst && emit.wraps('subscribe')) followSubscribers(store);
    return () => {
      forgetNotification(store);
      all.delete(watcher);
      unsubscribe();
    };
  },
  catchUp(store) {
    const all = watchers.get(peek(store, 'getState') as object);
    if (all !== undefined) catchUp(store, all);
  },
  write,
  maySetMutated: true,
  unwrap: (store) => store.getState(),
  pauseSaving({ persist }) {
    if (!hasMethods(persist, 'getOptions', 'setOptions')) return undefined;
    const { storage } = persist.getOptions();
    if (storage === undefined) return undefined;
    const readOnly = { getItem: (name: string) => storage.getItem(name), setItem() {}, removeItem() {} };
    persist.setOptions({ storage: readOnly });
    return () => persist.setOptions({ storage });
  },
};

export const zustand: Adapter = {
  containers: [zustandSource],
  handOvers: { 'zustand/creator': wrapCreator },
};
