import type { AnyFunction } from '../../base/peek.js';

/* The parts of SWR 2 that the adapter reads. */

/** What a cache holds for one key. */
export interface State {
  readonly data?: unknown;
  readonly error?: unknown;
  readonly isValidating?: boolean;
  /** The key as the app has written it. */
  readonly _k?: unknown;
  /** The data that an optimistic update has replaced. */
  readonly _c?: unknown;
}

export interface Cache {
  keys(): Iterable<string>;
  get(key: string): State | undefined;
}

export type Table<T> = Record<string, T | undefined>;

/** SWR's private record of one cache. It makes a new one whenever the cache's provider mounts. */
export type Tables = [
  revalidators: Table<AnyFunction[]>,
  mutations: Table<[startedAt: number, endedAt: number]>,
  requests: Table<object>,
  preloads: unknown,
  mutate: unknown,
  set: (key: string, value: State, previous: State) => void,
];

export interface Config {
  readonly cache: Cache;
  readonly refreshInterval?: unknown;
  readonly suspense?: boolean;
  readonly [option: string]: unknown;
}

/** The exports of `swr/_internal`. */
export interface Exports {
  readonly SWRGlobalState: WeakMap<object, Tables>;
}
