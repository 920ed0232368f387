import { isObject, isPlainObject, peekOwn, type AnyFunction } from '../../base/peek.js';
import { standIn } from '../../base/stand-in.js';
import { Batch } from './batches.js';
import { withThunksFollowed } from './async-thunks.js';

/*
 * The `dispatch` that thunks and middleware get must stay as it is, because RTK Query keys its tables by that
 * function's identity. Their actions are seen at the other end: between the last middleware and the reducer.
 */

interface BareStore {
  readonly dispatch: AnyFunction;
  readonly getState: object;
  readonly subscribe: AnyFunction;
}

type Creator = (...args: unknown[]) => BareStore;
type Enhancer = (create: Creator) => Creator;

export interface Tap {
  readonly batch: Batch;
  /** The batch stands in for the store's subscribers. */
  followsSubscribers?: true;
  /** Set once the store is watched. It must call `proceed`, which hands the action to the reducer. */
  listener?: (action: unknown, proceed: () => unknown) => unknown;
}

/** By `getState`, which enhancers pass on as they copy a store. */
const taps = /* @__PURE__ */ new WeakMap<object, Tap>();

export function tapOf(getState: unknown): Tap | undefined {
  return taps.get(getState as object);
}

/** Goes around all other enhancers, since one of them puts the subscribers off. */
const batchEnhancer: Enhancer =
  (create) =>
  (...args) => {
    const store = create(...args);
    const tap = tapOf(store?.getState);
    if (tap === undefined || typeof store.subscribe !== 'function') return store;
    const subscribe = standIn(store.subscribe, (_, __, given) => {
      if (typeof given[0] === 'function') given[0] = tap.batch.follow(given[0]);
    });
    Reflect.set(store, 'subscribe', subscribe);
    tap.followsSubscribers = true;
    return store;
  };

const tapEnhancer: Enhancer =
  (create) =>
  (...args) => {
    const store = create(...args);
    // With several sets of middleware, the tap that is nearest to the reducer is made first.
    if (!isObject(store?.getState) || taps.has(store.getState)) return store;
    const tap: Tap = { batch: new Batch() };
    taps.set(store.getState, tap);
    const reduce = standIn(store.dispatch, (proceed) => tap.listener && tap.batch.reduce(proceed));
    const dispatch = new Proxy(reduce, {
      apply(target, self, given: unknown[]): unknown {
        const proceed = (): unknown => Reflect.apply(target, self, given);
        return tap.listener && isPlainObject(given[0]) ? tap.listener(given[0], proceed) : proceed();
      },
    });
    return { ...store, dispatch };
  };

/** Takes the result of `applyMiddleware`. */
export function tapMiddleware(enhancer: unknown): unknown {
  return typeof enhancer === 'function'
    ? (create: Creator) => (enhancer as Enhancer)(tapEnhancer(create))
    : enhancer;
}

/** Takes the argument of Toolkit's `configureStore`. What Toolkit would reject is left for it to reject. */
export function tapOptions(options: unknown): unknown {
  if (!isPlainObject(options)) return options;
  const own = peekOwn(options, 'enhancers');
  if (typeof own !== 'function' && Object.hasOwn(options, 'enhancers') && options.enhancers !== undefined)
    return options;
  function enhancers(defaults: unknown): unknown {
    // Toolkit 1 passes the default enhancers themselves, and later versions a function that makes them.
    const list: unknown =
      typeof own === 'function' ? own(defaults) : typeof defaults === 'function' ? defaults() : defaults;
    return Array.isArray(list) ? [batchEnhancer, ...list, tapEnhancer] : list;
  }
  return { ...options, enhancers, middleware: withThunksFollowed(peekOwn(options, 'middleware')) };
}
