import { chainOf, hasMethods, isObject, peekOwn } from '../../base/peek.js';
import type { Around } from '../../base/stand-in.js';
import { runUnder } from '../../calls/open-calls.js';
import type { CacheLog } from '../../state/caches/cache-log.js';
import type { Watch } from '../../state/caches/watches.js';
import { withHooks, withoutHooks } from './callbacks.js';
import {
  announce,
  hookMutationObservers,
  hookMutations,
  hookQueries,
  mutationLogs,
  observedMutations,
  queryLogs,
} from './items.js';
import { MutationLog } from './mutation-log.js';
import { QueryLog } from './query-log.js';
import type { Cache, CacheEvent, Client, Mutation, Query } from './shapes.js';

/** The library's own prototype that has a method, beneath any subclass of the app's. */
export function prototypeWith(instance: object, method: string): object {
  return chainOf(instance).findLast((link) => Object.hasOwn(link, method)) ?? Object.create(null);
}

function hasState(item: object, ...fields: string[]): boolean {
  const state = peekOwn(item, 'state');
  return isObject(state) && isObject(peekOwn(item, 'options')) && fields.every((field) => field in state);
}

function isKnownQuery(query: Query): boolean {
  return (
    hasMethods(query, 'fetch', 'setData', 'setState', 'invalidate', 'cancel') &&
    hasState(query, 'status', 'fetchStatus', 'data', 'error', 'errorUpdateCount', 'fetchFailureCount')
  );
}

function isKnownMutation(mutation: Mutation): boolean {
  return hasMethods(mutation, 'execute') && hasState(mutation, 'status', 'error', 'failureCount');
}

/** A callback of a whole cache is passed the query or mutation that it is about. */
const underItsItem: Around<unknown> = (proceed, _, args) => {
  const log = args
    .map((arg) => queryLogs.get(arg as object) ?? mutationLogs.get(arg as object))
    .findLast(Boolean);
  if (log !== undefined) runUnder(log.cause, proceed);
};

const CACHE_CALLBACKS = {
  onMutate: underItsItem,
  onSuccess: underItsItem,
  onError: underItsItem,
  onSettled: underItsItem,
};

/** The watch that logs each cache. Two clients may share one, and the first then logs it. */
export const cacheWatches: WeakMap<object, ClientWatch> = /* @__PURE__ */ new WeakMap();

/** Logs the two caches of one client. It subscribes to neither. */
export class ClientWatch implements Watch {
  readonly log: CacheLog;
  readonly #caches: readonly Cache<object>[];
  readonly #refuse: (what: string) => void;

  constructor(client: Client, log: CacheLog, refuse: (what: string) => void) {
    const queries = client.getQueryCache();
    const mutations = client.getMutationCache();
    this.log = log;
    this.#refuse = refuse;
    this.#caches = [queries, mutations].filter((cache) => !cacheWatches.has(cache));
    for (const cache of this.#caches) {
      cacheWatches.set(cache, this);
      if (Object.keys(CACHE_CALLBACKS).some((name) => name in cache.config))
        cache.config = withHooks(cache.config, CACHE_CALLBACKS);
    }
    if (this.#caches.includes(queries)) for (const query of queries.getAll()) this.#addQuery(query, false);
    if (this.#caches.includes(mutations))
      for (const mutation of mutations.getAll()) this.#addMutation(mutation);
  }

  /** Takes an event of a cache. `tell` hands it to the cache's subscribers. */
  hear({ type, query, mutation, observer }: CacheEvent, tell: () => unknown): void {
    const log = query ? queryLogs.get(query) : mutationLogs.get(mutation!);
    if (type === 'added') {
      if (query !== undefined) this.#addQuery(query, true);
      else if (mutation !== undefined) this.#addMutation(mutation);
    } else if (type === 'removed') {
      // The log stays, since a mutation runs to its end even once it has been removed.
      log?.removed();
    } else if (type === 'observerAdded' && mutation !== undefined && observer !== undefined) {
      hookMutationObservers(prototypeWith(observer, 'onMutationUpdate'));
      observedMutations.set(observer, mutation);
    } else if (type === 'updated') announce(log, tell);
  }

  close(): void {
    for (const cache of this.#caches) {
      cacheWatches.delete(cache);
      cache.config = withoutHooks(cache.config);
      for (const item of cache.getAll()) {
        queryLogs.delete(item);
        mutationLogs.delete(item);
      }
    }
  }

  #addQuery(query: Query, isNew: boolean): void {
    if (!isKnownQuery(query)) return this.#refuse('the shape of its queries');
    hookQueries(prototypeWith(query, 'fetch'));
    queryLogs.set(query, new QueryLog(query, this.log, isNew));
  }

  #addMutation(mutation: Mutation): void {
    if (!isKnownMutation(mutation)) return this.#refuse('the shape of its mutations');
    hookMutations(prototypeWith(mutation, 'execute'));
    mutationLogs.set(mutation, new MutationLog(mutation, this.log));
  }
}
