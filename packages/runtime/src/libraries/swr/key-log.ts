import { Described } from '../../adapters/described.js';
import { peekOwn } from '../../base/peek.js';
import { causeOf, frameForNow } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { closeCall, runUnder } from '../../calls/open-calls.js';
import { epochNow } from '../../log/clock.js';
import type { CacheLog } from '../../state/caches/cache-log.js';
import type { CachedKey, KeyState } from '../../state/caches/cached-key.js';
import { MutateCall } from './mutate-call.js';
import { closeWith } from './promises.js';
import type { Config, State, Table } from './shapes.js';

/** Why a key is revalidated, and the call that this goes on from. */
export interface Reason {
  readonly text: string | undefined;
  readonly cause: Frame | undefined;
}

interface Revalidation {
  readonly call: Frame;
  /** Where SWR has noted the request. It takes the note away if the request fails. */
  requests?: Table<object>;
  note?: object;
  /** A `mutate` overlaps it, so SWR will throw its answer away. */
  isOverruled: boolean;
}

function shown({ data, error, isValidating }: State): KeyState {
  return {
    ...(isValidating && { isValidating }),
    ...(error !== undefined && { error }),
    ...(data !== undefined && { data }),
  };
}

/** Logs one key of a cache: its state, its revalidations and its mutations. */
export class KeyLog {
  /** The first of a run of failed revalidations, which the retries go on from. */
  failure: Frame | undefined;
  mutation: MutateCall | undefined;
  readonly #id: string;
  readonly #log: CacheLog;
  readonly #key: CachedKey;
  readonly #read: () => State | undefined;
  #revalidation: Revalidation | undefined;
  /** The call whose answer the next write brings. */
  #answered: Frame | undefined;
  /** A hook has mounted, and no revalidation has followed yet. */
  #mount: { readonly cause: Frame; readonly time: number; readonly isAlone: boolean } | undefined;

  constructor(
    id: string,
    written: unknown,
    log: CacheLog,
    read: () => State | undefined,
    put: ((state: KeyState) => void) | undefined,
  ) {
    this.#id = id;
    this.#log = log;
    this.#read = read;
    const access = put && { put, isFetching: ({ isValidating }: KeyState) => isValidating === true };
    this.#key = log.add(log.nameOf(written), log.namesSecret(written), access);
    this.#key.source.begin({});
  }

  /** Takes a state that the key had before the log began. */
  begin(state: State): void {
    this.#key.source.begin(shown(state));
  }

  /** Logs the key's state under the running call. */
  catchUp(): void {
    this.#key.set(shown(this.#read() ?? {}));
  }

  mounted(isAlone: boolean): void {
    this.#mount = { cause: frameForNow(), time: epochNow(), isAlone };
  }

  /** Why a revalidation that no event has asked for begins. SWR starts those on a mount and on an interval. */
  ownReason(config: Config | undefined): Reason {
    const mount = this.#mount;
    const interval = config?.refreshInterval;
    if (mount === undefined) return { text: interval ? 'interval' : undefined, cause: undefined };
    // With data, a mount's revalidation waits for the next frame, and the timer of any hook may come first.
    const isMount =
      this.#read()?.data === undefined ||
      (config !== undefined && !interval) ||
      (mount.isAlone && typeof interval === 'number' && epochNow() - mount.time < interval);
    return isMount
      ? { text: 'mount', cause: mount.cause }
      : { text: interval ? 'mount or interval' : undefined, cause: undefined };
  }

  /** Opens a revalidation. SWR gives up on the one before. */
  start({ text, cause }: Reason): Frame {
    this.#leaveRevalidation();
    const call = runUnder(cause, () => this.#open('revalidate', text));
    causeOf(call);
    if (text !== 'retry') this.failure = undefined;
    this.#mount = undefined;
    this.#revalidation = { call, isOverruled: this.mutation !== undefined };
    runUnder(call, () => this.catchUp());
    return call;
  }

  /** SWR has noted a request. Returns false if no revalidation is open for it, since its fetcher was not seen. */
  requested(requests: Table<object>, note: object): boolean {
    const revalidation = this.#revalidation;
    if (revalidation === undefined || revalidation.note !== undefined) return false;
    Object.assign(revalidation, { requests, note });
    return true;
  }

  /** Runs `onSuccess` or `onError`, which SWR calls just before it writes the answer. */
  answer(end: 'returned' | 'threw', result: unknown, tell: () => unknown): void {
    const revalidation = this.#revalidation;
    // The failure of an earlier request leaves the note of the latest in place.
    const isLatest = end === 'returned' || revalidation?.requests?.[this.#id] === undefined;
    const call = isLatest ? this.#end(end, result) : undefined;
    try {
      runUnder(call, tell);
    } finally {
      this.#answered = call;
    }
  }

  /** The call that a write of SWR's belongs to. `requests` is the table of the code that writes. */
  causeOfWrite(state: State, previous: State, requests: Table<object>): Frame | undefined {
    const answered = this.#answered;
    this.#answered = undefined;
    if (answered !== undefined && !state.isValidating) return answered;
    if (previous.isValidating && !state.isValidating) return this.#endUnannounced(state, requests);
    if (this.mutation === undefined || (state.data === previous.data && state._c === previous._c))
      return frameForNow();
    this.mutation.wrote(state);
    return this.mutation.call;
  }

  /** Opens a `mutate`. SWR writes only what the latest one brings. */
  startMutation(): MutateCall {
    this.mutation?.leave();
    if (this.#revalidation !== undefined) this.#revalidation.isOverruled = true;
    const call = this.#open('mutate');
    return (this.mutation = new MutateCall(call, this.#read()));
  }

  removed(): void {
    this.#leaveRevalidation();
    this.#log.remove(this.#key);
  }

  /** SWR will not tell how the open revalidation ends, but its note has the promise. */
  #leaveRevalidation(): void {
    const { call, note } = this.#revalidation ?? {};
    if (call !== undefined) closeWith(call, note && peekOwn(note, 0));
  }

  #open(name: string, reason?: string): Frame {
    const { source } = this.#key;
    const key = new Described(source.name);
    return this.#log.open(name, reason ? [key, reason] : [key], { isSecret: source.secret });
  }

  #end(end: 'returned' | 'threw' | 'unknown', result?: unknown): Frame | undefined {
    const call = this.#revalidation?.call;
    if (end === 'unknown') this.#leaveRevalidation();
    this.#revalidation = undefined;
    if (call === undefined) return undefined;
    if (end === 'threw') this.failure ??= call;
    if (end !== 'unknown') closeCall(call, end, result);
    return call;
  }

  /** SWR calls no callback if the hook has moved on to another key, or if it throws the answer away. */
  #endUnannounced({ data, error }: State, requests: Table<object>): Frame | undefined {
    const revalidation = this.#revalidation;
    if (revalidation?.requests !== requests) return undefined;
    if (requests[this.#id] === undefined) return this.#end(error === undefined ? 'unknown' : 'threw', error);
    if (requests[this.#id] !== revalidation.note || error !== undefined) return undefined;
    return this.#end(revalidation.isOverruled ? 'unknown' : 'returned', data);
  }
}
