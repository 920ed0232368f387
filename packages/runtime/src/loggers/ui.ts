// RxJS's main entry is some 200 modules, which a dev server would have to bundle and Node to load.
import { BehaviorSubject } from 'rxjs/internal/BehaviorSubject';
import { Observable } from 'rxjs/internal/Observable';
import { LIMITS } from '../base/limits.js';
import type { DebugLogger, LogEntry } from '../log/entry.js';
import { FairBuffer } from './fair-buffer.js';
import { Ring } from './ring.js';

interface UiDebugLoggerOptions {
  /** How many entries are kept: 1 to 500,000. 1,000 by default. */
  readonly bufferSize?: number;
}

/** Each batch copies the ring, so a large one is published less often. */
function batchDelay(size: number): number {
  return 16 + size / 4000;
}

type Mute = (entry: LogEntry) => boolean;

/** `entry` has been added, or has got its outcome. There is none when the buffer is cleared. */
type BufferListener = (entry?: LogEntry) => void;

/** Keeps the entries that `mute` accepts out of a logger's buffer, until the returned function is called. */
export let addMute: (logger: UiDebugLogger, mute: Mute) => () => void;

/**
 * Calls `listener` at each change of a logger's buffer, until the returned function is called. Unlike `entries$`,
 * it copies nothing. The listener runs inside `log`, so it must do no more than take note.
 */
export let watchBuffer: (logger: UiDebugLogger, listener: BufferListener) => () => void;

/** The buffers that have a subscriber or a listener, as one that a viewer shows has. */
export const watchedBuffers = /* @__PURE__ */ new Set<UiDebugLogger>();

const buffers = /* @__PURE__ */ new Set<WeakRef<UiDebugLogger>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<UiDebugLogger>>((ref) =>
  buffers.delete(ref),
);

/** Every buffer that the program still has, whether a viewer shows it or not. */
export function allBuffers(): UiDebugLogger[] {
  return [...buffers].flatMap((ref) => ref.deref() ?? []);
}

/** Gives a logger a `FairBuffer` in place of its ring. */
export let shareFairly: (logger: UiDebugLogger, capacity: number) => void;

/** Keeps the latest entries in a ring buffer, for `<DebuggableLogViewer/>`. */
export class UiDebugLogger implements DebugLogger {
  /** The buffer as immutable lists: the current one at once, then in batches, never from inside `log`. */
  readonly entries$: Observable<readonly LogEntry[]>;
  #ring: Pick<Ring<LogEntry>, 'push' | 'toArray' | 'clear' | 'dropped'>;
  readonly #published = new BehaviorSubject<readonly LogEntry[]>([]);
  /** The ring as a list, until the ring changes. */
  #list: readonly LogEntry[] | undefined;
  #scheduled = false;
  #subscribers = 0;
  #mutes: readonly Mute[] = [];
  #listeners: readonly BufferListener[] = [];

  constructor({ bufferSize = LIMITS.defaultBufferSize }: UiDebugLoggerOptions = {}) {
    if (!Number.isInteger(bufferSize) || bufferSize < 1 || bufferSize > LIMITS.maxBufferSize) {
      throw new RangeError(
        `bufferSize must be a whole number from 1 to 500,000, but is ${String(bufferSize)}.`,
      );
    }
    this.#ring = new Ring(bufferSize);
    const ref = new WeakRef(this);
    buffers.add(ref);
    collected.register(this, ref);
    this.entries$ = new Observable((subscriber) => {
      if (this.#subscribers++ === 0) this.#published.next(this.entries);
      watchedBuffers.add(this);
      subscriber.add(() => {
        if (--this.#subscribers > 0) return;
        if (this.#listeners.length === 0) watchedBuffers.delete(this);
        // Nobody is told of later changes, so the last list must not outlive its entries.
        this.#published.next([]);
      });
      return this.#published.subscribe(subscriber);
    });
    shareFairly ??= (logger, capacity) => {
      const { entries, dropped } = logger;
      logger.#ring = Object.assign(new FairBuffer(capacity, entries), { dropped });
    };
    watchBuffer ??= (logger, listener) => {
      logger.#listeners = [...logger.#listeners, listener];
      watchedBuffers.add(logger);
      return () => {
        logger.#listeners = logger.#listeners.filter((other) => other !== listener);
        if (logger.#listeners.length + logger.#subscribers === 0) watchedBuffers.delete(logger);
      };
    };
    addMute ??= (logger, mute) => {
      logger.#mutes = [...logger.#mutes, mute];
      return () => void (logger.#mutes = logger.#mutes.filter((other) => other !== mute));
    };
  }

  /** Current at once, oldest first. */
  get entries(): readonly LogEntry[] {
    return (this.#list ??= Object.freeze(this.#ring.toArray()));
  }

  /** How many entries newer ones have pushed out since the last `clear`. */
  get dropped(): number {
    return this.#ring.dropped;
  }

  log(entry: LogEntry): void {
    if (this.#mutes.length > 0 && this.#mutes.some((mute) => mute(entry))) return;
    this.#ring.push(entry);
    this.#changed(entry);
  }

  settle(entry: LogEntry): void {
    this.#changed(entry);
  }

  clear(): void {
    this.#ring.clear();
    this.#changed();
  }

  #changed(entry?: LogEntry): void {
    this.#list = undefined;
    for (const listener of this.#listeners) listener(entry);
    if (this.#scheduled || this.#subscribers === 0) return;
    this.#scheduled = true;
    // A timer, since a hidden tab gets no animation frames.
    setTimeout(() => {
      this.#scheduled = false;
      if (this.#subscribers > 0) this.#published.next(this.entries);
    }, batchDelay(this.#published.value.length));
  }
}
