import { hookMethods } from '../../base/stand-in.js';
import { frameForNow } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { runUnder } from '../../calls/open-calls.js';
import type { CacheLog } from '../../state/caches/cache-log.js';
import type { KeyState } from '../../state/caches/cached-key.js';
import type { Watch } from '../../state/caches/watches.js';
import { KeyLog, type Reason } from './key-log.js';
import type { Cache, Config, State, Table, Tables } from './shapes.js';

/** The events that SWR sends to a key's hooks, by their numbers. */
const EVENTS = ['focus', 'reconnect', 'mutate', 'retry', 'unload'];

/** The watch that logs each cache. */
export const cacheWatches: WeakMap<object, CacheWatch> = /* @__PURE__ */ new WeakMap();

/** Logs one cache. It subscribes to nothing. */
export class CacheWatch implements Watch {
  readonly log: CacheLog;
  /** SWR's latest record of the cache. */
  tables: Tables | undefined;
  /** The `mutate` that has just ended, and is about to ask for a revalidation if it wants one. */
  endedMutation: Frame | undefined;
  readonly #cache: Cache;
  readonly #keys = new Map<string, KeyLog>();
  /** Why the code that is running would revalidate. */
  #reason: Reason | undefined;
  /** The key that was written last. SWR marks a key as validating just before it calls the fetcher. */
  #written: KeyLog | undefined;
  /** The key's change is a revalidation's first, and is logged once its call is open. */
  #heldBack: string | undefined;
  #mounting: { readonly id: string; readonly isAlone: boolean } | undefined;

  constructor(cache: Cache, log: CacheLog) {
    this.log = log;
    this.#cache = cache;
    cacheWatches.set(cache, this);
    for (const id of cache.keys()) this.keyLog(id).begin(cache.get(id) ?? {});
    hookCache(cache);
  }

  /** `written` is the key as the app has written it, of which `id` is a hash. */
  keyLog(id: string, written: unknown = this.#cache.get(id)?._k): KeyLog {
    let key = this.#keys.get(id);
    if (key === undefined) {
      // Any other cache may save what it is given.
      const isWritable = Object.getPrototypeOf(this.#cache) === Map.prototype;
      const put = isWritable ? (state: KeyState) => this.#put(id, state) : undefined;
      const name = typeof written === 'object' && written !== null ? written : id;
      this.#keys.set(id, (key = new KeyLog(id, name, this.log, () => this.#cache.get(id), put)));
    }
    return key;
  }

  /** Runs a write of SWR's, which stores the state and then tells the hooks. */
  write(id: string, state: State, previous: State, requests: Table<object>, proceed: () => unknown): void {
    const key = this.keyLog(id, state._k);
    const mount = this.#mounting;
    this.#mounting = undefined;
    if (mount?.id === id) key.mounted(mount.isAlone);
    if (state.isValidating && !previous.isValidating) this.#heldBack = id;
    try {
      runUnder(key.causeOfWrite(state, previous, requests), proceed);
    } finally {
      this.#heldBack = undefined;
      this.#written = key;
    }
  }

  /** A hook has begun to listen for a key. Its next write has the key as the app has written it. */
  mounting(id: string, isAlone: boolean): void {
    this.#mounting = { id, isAlone };
  }

  /** Runs a hook's answer to one of SWR's events. */
  event(id: string, type: number, proceed: () => unknown): void {
    const text = EVENTS[type];
    const earlier =
      text === 'mutate' ? this.endedMutation : text === 'retry' ? this.keyLog(id).failure : undefined;
    this.endedMutation = undefined;
    this.because({ text, cause: earlier ?? frameForNow() }, proceed);
  }

  because(reason: Reason, proceed: () => unknown): void {
    const outer = this.#reason;
    this.#reason = reason;
    try {
      proceed();
    } finally {
      this.#reason = outer;
    }
  }

  /** Runs the fetcher of a hook with this configuration. */
  fetch(config: Config, proceed: () => unknown): void {
    const key = this.#written;
    if (key !== undefined) runUnder(key.start(this.#reason ?? key.ownReason(config)), proceed);
  }

  /** SWR has noted a request. One that was preloaded has called no fetcher. */
  requested(id: string, requests: Table<object>, note: object): void {
    const key = this.keyLog(id);
    if (key.requested(requests, note)) return;
    key.start(this.#reason ?? key.ownReason(undefined));
    key.requested(requests, note);
  }

  stored(id: string): void {
    if (id !== this.#heldBack) this.keyLog(id).catchUp();
  }

  deleted(ids: Iterable<string> = this.#keys.keys()): void {
    for (const id of ids) {
      this.#keys.get(id)?.removed();
      this.#keys.delete(id);
    }
    this.#written = undefined;
  }

  close(): void {
    cacheWatches.delete(this.#cache);
  }

  #put(id: string, { data, error }: KeyState): void {
    const previous = this.#cache.get(id) ?? {};
    this.tables?.[5](id, { ...previous, data, error }, previous);
  }
}

/** The app may use a cache's own methods, as it does to empty it. */
function hookCache(cache: Cache): void {
  const after =
    (log: (watch: CacheWatch, id: string) => void) =>
    (proceed: () => unknown, _: unknown, [id]: unknown[]): void => {
      proceed();
      const watch = cacheWatches.get(cache);
      if (watch !== undefined) log(watch, id as string);
    };
  hookMethods(cache, {
    set: after((watch, id) => watch.stored(id)),
    delete: after((watch, id) => watch.deleted([id])),
    clear: after((watch) => watch.deleted()),
  });
}
