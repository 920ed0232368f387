import type { Announcement } from '../../calls/announcements.js';
import { recorder } from '../../log/recorder.js';
import { isUnloggedChange } from '../links.js';
import { ABSENT, type Source, type Writer } from '../source.js';

/** What the log shows of one key: the fields of the library's record that matter, without those that are unset. */
export type KeyState = Readonly<Record<string, unknown>>;

/** How to write one key of a library's cache. */
export interface KeyAccess {
  /** Whether the key was being fetched in this state. */
  isFetching(state: KeyState): boolean;
  /** Sets the key's data and error, and starts no fetch. `isPast` is true for a state that must not be saved. */
  put(state: KeyState, isPast: boolean): void;
}

function isSame(a: KeyState, b: KeyState): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.is(a[key], b[key]));
}

/** One key of a cache, as a source. */
export class CachedKey implements Writer {
  readonly source: Source;
  #access: KeyAccess | undefined;
  /** While the app is rewound: the state that it had in the present, and the one to give it back. */
  #present: { readonly left: KeyState; latest: KeyState } | undefined;
  #isWriting = false;
  #isRemoved = false;

  constructor(source: Source, access: KeyAccess | undefined) {
    this.source = source;
    this.#access = access;
    source.removable = true;
    source.writer = access && this;
  }

  get isRemoved(): boolean {
    return this.#isRemoved;
  }

  /** Logs a state, unless it is the one that the key has. */
  set(state: KeyState): void {
    const { source } = this;
    if (source.value !== ABSENT && isSame(source.value as KeyState, state)) return;
    if (this.#isRemoved || !source.place.site.module.observeFlow) return;
    const present = this.#present;
    // The answer to a fetch of the present must survive the return, or the key would be left loading for good.
    if (present !== undefined && !this.#isWriting && this.#access?.isFetching(present.latest))
      present.latest = state;
    source.place.owner.use();
    source.set(state);
  }

  /** Like `set`. Returns what the cache's subscribers are about to be told of. */
  change(state: KeyState): Announcement {
    const { source } = this;
    const before = source.link;
    this.set(state);
    const { name, link } = source;
    const isLogged = link !== before && !isUnloggedChange(link);
    return isLogged ? [{ name, sequence: link }] : [];
  }

  /** Logs that the key has left the cache, and lets go of all that it held. */
  remove(): void {
    this.#isRemoved = true;
    this.#access = this.#present = undefined;
    const { source } = this;
    const { owner, site } = source.place;
    if (owner.ended || !site.module.observeFlow) source.skip(ABSENT);
    else source.set(ABSENT);
    source.close();
  }

  write(values: ReadonlyMap<Source, unknown>): void {
    const access = this.#access;
    const value = values.get(this.source);
    if (access === undefined) throw new Error('it has left the cache');
    if (value === ABSENT) throw new Error('it was not in the cache yet, and removing it could start a fetch');
    if (typeof value !== 'object' || value === null) throw new Error('the state of a key must be an object');
    const present = this.#present;
    const isReturn = value === present?.left;
    const state = isReturn ? present.latest : (value as KeyState);
    if (!isReturn && state.data === undefined && (this.source.value as KeyState).data !== undefined)
      throw new Error('it would have no data, which could start a fetch');
    this.#isWriting = true;
    try {
      access.put(state, recorder.rewound && !isReturn);
    } finally {
      this.#isWriting = false;
    }
  }

  /** Time travel calls this as it leaves the present, and the result once it is back. */
  pauseSaving(): () => void {
    const { value } = this.source;
    if (value !== ABSENT) this.#present = { left: value as KeyState, latest: value as KeyState };
    return () => (this.#present = undefined);
  }
}
