import type { LogEntry, Outcome } from '../log/entry.js';
import { currentSequence } from '../log/recorded-entry.js';
import { addListener } from '../log/switch.js';
import { sharedBuffer } from '../loggers/platform.js';
import { allBuffers, watchBuffer } from '../loggers/ui.js';
import { countEntries, inBatches, warning } from './batches.js';
import { heldLog } from './held-log.js';
import type { Part } from './protocol.js';

/** How many entries may wait for a reader that is slower than the page. Further ones are counted and left out. */
const BACKLOG = 100_000;

/** The answer to `follow`: what the page holds, and then each new entry and outcome, whatever its logger. */
export class Follower {
  readonly #held = heldLog();
  readonly #onNews: () => void;
  readonly #stops: (() => void)[];
  #lastHeard = currentSequence();
  #waiting: LogEntry[] = [];
  #leftOut = 0;
  /** The outcome that each call had when it was last sent. A request gets a second one with its body. */
  readonly #sentOutcomes = new WeakMap<LogEntry, Outcome | undefined>();
  readonly #settled = new Set<LogEntry>();

  /** `onNews` runs inside the app's own code, so it must do no more than take note. */
  constructor(onNews: () => void) {
    this.#onNews = onNews;
    const hear = (entry?: LogEntry): void => entry && this.#hear(entry);
    // The entries of workers reach only a buffer.
    const buffers = new Set([sharedBuffer(), ...allBuffers()]);
    this.#stops = [
      addListener({ log: hear, settle: hear }),
      ...[...buffers].map((it) => watchBuffer(it, hear)),
    ];
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  /** It never ends, and yields undefined while there is nothing to send. */
  *parts(): Generator<Part | undefined> {
    yield* this.#held.warnings;
    yield* this.#send('entries', this.#held.entries);
    yield { type: 'caught-up' };
    for (;;) {
      const settled = [...this.#settled].sort((a, b) => a.sequence - b.sequence);
      const waiting = this.#waiting;
      const leftOut = this.#leftOut;
      this.#settled.clear();
      this.#waiting = [];
      this.#leftOut = 0;
      if (settled.length + waiting.length === 0) yield undefined;
      yield* this.#send('entries', waiting);
      yield* this.#send('settled', settled);
      if (leftOut > 0)
        yield warning(
          `The page logged faster than it could be read, and left out ${countEntries(leftOut)} here.`,
        );
    }
  }

  /** An entry may be heard several times, through the listener and through each buffer that has it. */
  #hear(entry: LogEntry): void {
    if (entry.sequence > this.#lastHeard) {
      this.#lastHeard = entry.sequence;
      if (this.#waiting.length < BACKLOG) this.#waiting.push(entry);
      else this.#leftOut++;
    } else if (this.#hasNewOutcome(entry)) this.#settled.add(entry);
    else return;
    this.#onNews();
  }

  #hasNewOutcome(entry: LogEntry): boolean {
    return this.#sentOutcomes.has(entry) && this.#sentOutcomes.get(entry) !== entry.outcome;
  }

  #send(type: 'entries' | 'settled', entries: readonly LogEntry[]): Generator<Part> {
    return inBatches(entries, (batch) => {
      for (const entry of batch.entries) {
        if (entry.kind !== 'call') continue;
        this.#sentOutcomes.set(entry, entry.outcome);
        this.#settled.delete(entry);
      }
      return { type, text: batch.text };
    });
  }
}
