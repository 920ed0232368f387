import { hookMethods, type Around } from '../../base/stand-in.js';
import { announcing } from '../../calls/announcements.js';
import { runUnder } from '../../calls/open-calls.js';
import type { MutationLog } from './mutation-log.js';
import type { QueryLog } from './query-log.js';
import { because, reasonFor, withReason } from './reasons.js';
import type { FetchOptions, Mutation, Query, QueryObserver } from './shapes.js';

/* The hooks on queries, mutations and their observers. For one that is not logged, each only passes the call on. */

export const queryLogs: WeakMap<object, QueryLog> = /* @__PURE__ */ new WeakMap();
export const mutationLogs: WeakMap<object, MutationLog> = /* @__PURE__ */ new WeakMap();
/** The mutation that each observer follows, which the observer keeps to itself. */
export const observedMutations: WeakMap<object, Mutation> = /* @__PURE__ */ new WeakMap();

/** Logs an item's latest change, and lets `tell` pass it on to the app under the call that it belongs to. */
export function announce(log: QueryLog | MutationLog | undefined, tell: () => unknown): void {
  if (log === undefined) return;
  log.catchUp();
  withReason(undefined, () => announcing(log.latestChange, () => runUnder(log.cause, tell)));
}

export function hookQueries(prototype: object): void {
  const change: Around<Query> = (proceed, query) => queryLogs.get(query)?.change(proceed);
  hookMethods<Query>(prototype, {
    fetch(proceed, query, [options, given]) {
      const reason = reasonFor(query, options, given as FetchOptions | undefined);
      withReason(undefined, () => queryLogs.get(query)?.fetch(reason, proceed));
    },
    setData(proceed, query, [, options]) {
      const isManual = (options as { manual?: boolean } | undefined)?.manual;
      queryLogs.get(query)?.[isManual ? 'change' : 'arrive'](proceed);
    },
    setState: change,
    invalidate: change,
    setOptions(proceed, query) {
      proceed();
      queryLogs.get(query)?.hookOptions();
    },
    cancel: (proceed, query) => queryLogs.get(query)?.cancel(proceed, () => true),
    removeObserver: (proceed, query) =>
      queryLogs.get(query)?.cancel(proceed, () => query.state.fetchStatus === 'idle'),
    optionalRemove: (proceed, query) => queryLogs.get(query)?.expire(proceed),
    onFocus: because('focus'),
    onOnline: because('reconnect'),
  });
}

export function hookQueryObservers(prototype: object): void {
  hookMethods<QueryObserver>(prototype, {
    onSubscribe: because('mount'),
    fetchOptimistic: because('suspense'),
    fetch: because('refetch', 'focus', 'reconnect'),
    setOptions(proceed, observer) {
      const before = observer.getCurrentQuery();
      withReason((query) => (query === before ? 'enabled' : 'new key'), proceed);
    },
    onQueryUpdate: (proceed, observer) => announce(queryLogs.get(observer.getCurrentQuery()!), proceed),
  });
}

export function hookMutations(prototype: object): void {
  hookMethods<Mutation>(prototype, {
    execute: (proceed, mutation, [variables]) => mutationLogs.get(mutation)?.execute(variables, proceed),
    setOptions(proceed, mutation) {
      proceed();
      mutationLogs.get(mutation)?.hookOptions();
    },
  });
}

export function hookMutationObservers(prototype: object): void {
  hookMethods<object>(prototype, {
    onMutationUpdate: (proceed, observer) =>
      announce(mutationLogs.get(observedMutations.get(observer)!), proceed),
  });
}
