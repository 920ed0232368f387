/* The parts of TanStack Query 5 that the adapter reads. All of them are public members. */

export interface QueryState {
  readonly status: string;
  readonly fetchStatus: 'fetching' | 'paused' | 'idle';
  readonly data: unknown;
  readonly error: unknown;
  readonly isInvalidated: boolean;
  readonly errorUpdateCount: number;
  readonly fetchFailureCount: number;
  readonly fetchFailureReason: unknown;
}

export interface Query {
  readonly queryKey: unknown;
  readonly state: QueryState;
  readonly observers?: readonly QueryObserver[];
  /** The promise of the latest fetch. Early versions do not have it. */
  readonly promise?: unknown;
  options: object;
  setState(state: Partial<QueryState>): void;
}

export interface QueryObserver {
  readonly options: { readonly refetchInterval?: unknown };
  getCurrentQuery(): Query | undefined;
}

export interface FetchOptions {
  readonly initialPromise?: unknown;
  readonly meta?: { readonly fetchMore?: { readonly direction?: string } };
}

export interface MutationState {
  readonly status: string;
  readonly variables: unknown;
  readonly data: unknown;
  readonly error: unknown;
  readonly isPaused: boolean;
  readonly failureCount: number;
  readonly failureReason: unknown;
}

export interface Mutation {
  readonly mutationId: number;
  readonly state: MutationState;
  options: { readonly mutationKey?: unknown };
}

export interface Cache<Item> {
  /** The callbacks that the app has given the whole cache. */
  config: object;
  getAll(): Item[];
}

export interface CacheEvent {
  readonly type: string;
  readonly query?: Query;
  readonly mutation?: Mutation;
  readonly observer?: object;
}

export interface Client {
  getQueryCache(): Cache<Query>;
  getMutationCache(): Cache<Mutation>;
}
