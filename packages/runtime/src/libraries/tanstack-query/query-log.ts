import { Described } from '../../adapters/described.js';
import { isObject, peekOwn } from '../../base/peek.js';
import type { Announcement } from '../../calls/announcements.js';
import { causeOf, frameForNow } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { closeCall, runUnder } from '../../calls/open-calls.js';
import type { CacheLog } from '../../state/caches/cache-log.js';
import type { CachedKey, KeyState } from '../../state/caches/cached-key.js';
import { withHooks, withoutHooks } from './callbacks.js';
import { Operation } from './operation.js';
import type { Query, QueryState } from './shapes.js';

class Fetch extends Operation {
  hasStarted = false;
  /** Tells whether a cancellation came in time. Reading the `signal` that the app gets would change what is cancelled. */
  signal: AbortSignal | undefined;
}

function shown(state: QueryState): KeyState {
  const { status, fetchStatus, data, error, fetchFailureCount } = state;
  return {
    status,
    ...(fetchStatus === 'fetching' && { isFetching: true }),
    ...(fetchStatus === 'paused' && { isPaused: true }),
    // Every error invalidates the query.
    ...(state.isInvalidated && status !== 'error' && { isInvalidated: true }),
    ...(fetchStatus !== 'idle' &&
      fetchFailureCount > 0 && { failureCount: fetchFailureCount, failureReason: state.fetchFailureReason }),
    ...(error !== null && { error }),
    ...(data !== undefined && { data }),
  };
}

function signalIn(context: unknown): AbortSignal | undefined {
  if (!isObject(context)) return undefined;
  const values = Object.getOwnPropertySymbols(context).map((key) => peekOwn(context, key));
  return values.find((value) => value instanceof AbortSignal);
}

function isCancellation(error: unknown): boolean {
  return isObject(error) && peekOwn(error, 'message') === 'CancelledError' && Object.hasOwn(error, 'revert');
}

/** Logs one query: its state, and its fetches. */
export class QueryLog {
  latestChange: Announcement | undefined;
  /** The call that its latest change belongs to, under which the app is told of that change. */
  cause: Frame | undefined;
  /** Time travel is giving it a past state, which the cache's subscribers must not save. */
  isWritingPast = false;
  readonly #query: Query;
  readonly #log: CacheLog;
  readonly #key: CachedKey;
  #state: QueryState;
  /** The open fetches, oldest first. There are two when one has its answer, and the query is about to hear of it. */
  #fetches: Fetch[] = [];
  #cancelled: Frame | undefined;
  /** How many of the query's methods are running. A change made in one has the cause that is running. */
  #depth = 0;

  /** `isNew` is false for a query that was in the cache before the log began. */
  constructor(query: Query, log: CacheLog, isNew: boolean) {
    this.#query = query;
    this.#log = log;
    this.#state = query.state;
    this.#key = log.add(log.nameOf(query.queryKey), log.namesSecret(query.queryKey), {
      isFetching: ({ isFetching, isPaused }) => isFetching === true || isPaused === true,
      put: (state, isPast) => this.#put(state, isPast),
    });
    // A render makes a query just by naming its key, which is no change yet.
    if (isNew && query.state.data !== undefined) this.#key.set(shown(query.state));
    else this.#key.source.begin(shown(query.state));
  }

  /** Logs a change that the query has made, before anything else hears of it. */
  catchUp(): void {
    const before = this.#state;
    const { state } = this.#query;
    if (state === before) return;
    this.#state = state;
    const isOwn = this.#depth === 0;
    const hasFailed = isOwn && state.errorUpdateCount > before.errorUpdateCount;
    const fetch = !hasFailed
      ? this.#fetches.at(-1)
      : isCancellation(state.error)
        ? undefined
        : this.#fetches[0];
    const ownCause = hasFailed && isCancellation(state.error) ? this.#cancelled : fetch?.attempt;
    this.cause = isOwn ? ownCause : frameForNow();
    this.latestChange = runUnder(this.cause, () => this.#key.change(shown(state)));
    if (fetch === undefined || !isOwn) return;
    if (hasFailed) this.#end(fetch, 'threw', state.error);
    else if (state.fetchFailureCount > before.fetchFailureCount) fetch.failed(state.fetchFailureReason);
  }

  /** Runs a method by which the running code changes the query. */
  change(proceed: () => unknown): void {
    this.#depth++;
    try {
      proceed();
    } finally {
      this.#depth--;
    }
  }

  fetch(reason: string | undefined, proceed: () => unknown): void {
    const query = this.#query;
    const { promise, state } = query;
    const fetch = new Fetch(this.#open('fetch', reason), () => this.#open('fetch', 'retry'));
    this.#fetches.push(fetch);
    this.hookOptions();
    try {
      runUnder(fetch.call, () => this.change(proceed));
    } finally {
      // A query that is being fetched may only hand out the promise of that fetch.
      fetch.hasStarted ||=
        query.promise !== promise || (state.fetchStatus === 'idle' && query.state !== state);
      if (fetch.hasStarted) causeOf(fetch.call);
      else this.#drop(fetch);
    }
  }

  /** Runs `setData` for the answer of a fetch. */
  arrive(proceed: () => unknown): void {
    const [fetch] = this.#fetches;
    const data = runUnder(fetch?.attempt, () => {
      let result: unknown;
      this.change(() => (result = proceed()));
      return result;
    });
    if (fetch !== undefined) this.#end(fetch, 'returned', data);
  }

  /** Runs a method that cancels the latest fetch, if `hasCancelled` says so afterwards. */
  cancel(proceed: () => unknown, hasCancelled: () => boolean): void {
    const fetch = this.#fetches.findLast(({ hasStarted }) => hasStarted);
    this.change(proceed);
    if (fetch === undefined || !(fetch.signal?.aborted ?? hasCancelled())) return;
    this.#cancelled = fetch.call;
    this.#end(fetch, 'threw', Object.assign(new Error('The fetch was cancelled.'), { name: 'AbortError' }));
  }

  /** Runs the method by which the cache lets go of a query that nothing has used for `gcTime`. */
  expire(proceed: () => unknown): void {
    // The timers of a client that a hot reload has replaced are no sign that it is in use again.
    if (this.#log.owner.ended) return;
    const call = this.#open('expire');
    runUnder(call, proceed);
    closeCall(call, 'returned');
  }

  /** While a fetch is open, lets its `queryFn` run under it. The query makes its options anew at each render. */
  hookOptions(): void {
    const query = this.#query;
    const fetch = this.#fetches.at(-1);
    if (fetch === undefined) return void (query.options = withoutHooks(query.options));
    query.options = withHooks(query.options, {
      queryFn(proceed, _, [context]) {
        fetch.hasStarted = true;
        fetch.signal ??= signalIn(context);
        fetch.run(proceed);
      },
    });
  }

  removed(): void {
    this.#log.remove(this.#key);
  }

  #open(name: string, reason?: string): Frame {
    const { source } = this.#key;
    const key = new Described(source.name);
    return this.#log.open(name, reason ? [key, reason] : [key], { isSecret: source.secret });
  }

  #end(fetch: Fetch, end: 'returned' | 'threw', result: unknown): void {
    fetch.end(end, result);
    this.#drop(fetch);
  }

  #drop(fetch: Fetch): void {
    this.#fetches = this.#fetches.filter((other) => other !== fetch);
    this.hookOptions();
  }

  #put({ status, data, error = null, isInvalidated }: KeyState, isPast: boolean): void {
    if (status !== 'pending' && status !== 'success' && status !== 'error')
      throw new Error('its status must be "pending", "success" or "error"');
    this.isWritingPast = isPast;
    try {
      this.#query.setState({
        status,
        data,
        error,
        isInvalidated: isInvalidated === true || status === 'error',
      });
    } finally {
      this.isWritingPast = false;
    }
  }
}
