import type { LogEntry } from 'debuggable';
import { isError, isPending, narrows, type Query, type Test } from 'debuggable/internal/analysis';
import { secretsEdition } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { bisect, earlierRow, endOf, type LogWindow, type Row } from './log-window.js';

/** Rows in rising order of position. */
export interface Rows {
  readonly count: number;
  at(index: number): Row;
}

/** The index of the first row at or after `position`. */
export function indexFrom(rows: Rows, position: number): number {
  return bisect(0, rows.count, (index) => rows.at(index).position >= position);
}

/** What the search for a wider filter has found: from `low` up to `high`, only the `candidates` can pass. */
interface Sieve {
  readonly low: number;
  readonly high: number;
  /** Rising. Each is taken out as it is tested. */
  readonly candidates: number[];
}

/**
 * The rows of a moving window that pass a query. Each entry is tested once, in slices of time: new
 * entries as they come, and the backlog from its newest end, where the user is looking.
 */
export class Matches implements Rows {
  /** How many rows have been added by new entries, dropped ones included. */
  arrivals = 0;
  /** Rises whenever the rows change in any other way than by growing at the end or losing their start. */
  revision = 0;
  /** Single entries took so long that the search was given up. */
  tooSlow = false;
  readonly #query: Query;
  readonly #now: () => number;
  #window: LogWindow;
  #positions: number[] = [];
  /** Running calls, to be tested again when they end. */
  #undecided: number[] = [];
  /** The calls that something has happened beneath, if the query hides the others. */
  readonly #fruitful = new WeakSet<LogEntry>();
  /** `#high` when the present update began. */
  #published = 0;
  /** The positions from `#low` up to `#high` have been tested. */
  #low: number;
  #high: number;
  #sieve: Sieve | undefined;
  /** A text that has become known as a secret no longer reads as it did. */
  readonly #secretsEdition = secretsEdition;
  #deadline = 0;
  #lastReading = 0;
  #untimed = 0;
  #quickReadings = 0;
  #slowSlice = false;
  #slowSlices = 0;

  constructor(query: Query, window: LogWindow, now: () => number) {
    this.#query = query;
    this.#window = window;
    this.#now = now;
    this.#low = this.#high = endOf(window);
  }

  /** The matches of the user's next query. If that only narrows this one, what has failed here is not tested again. */
  followedBy(query: Query, window: LogWindow): Matches {
    const next = new Matches(query, window, this.#now);
    const isKnown = this.#query.test !== undefined && this.#secretsEdition === secretsEdition;
    if (!isKnown || !narrows(query.filter, this.#query.filter)) return next;
    // A sieve that this search has not got through yet still holds.
    const rest = this.#sieve !== undefined && this.#sieve.high >= this.#low ? this.#sieve : undefined;
    const tested = this.#positions.concat(this.#undecided);
    if (this.#undecided.length > 0) tested.sort((a, b) => a - b);
    const candidates = rest?.candidates.concat(tested) ?? tested;
    next.#sieve = { low: Math.min(this.#low, rest?.low ?? Infinity), high: this.#high, candidates };
    return next;
  }

  get count(): number {
    return this.#query.test ? this.#positions.length : this.#window.entries.length;
  }

  get searching(): boolean {
    if (this.#query.test === undefined || this.tooSlow) return false;
    return this.#low > this.#window.first || this.#high < endOf(this.#window);
  }

  at(index: number): Row {
    const { entries, first } = this.#window;
    const position = this.#query.test ? this.#positions[index]! : first + index;
    return { position, entry: entries[position - first]! };
  }

  /** Moves to `window`, and searches it for one slice of time. */
  update(window: LogWindow): void {
    const { test } = this.#query;
    if (test === undefined) this.arrivals += endOf(window) - endOf(this.#window);
    this.#window = window;
    if (test === undefined) return;
    this.#positions.splice(0, this.#indexOf(window.first));
    this.#lastReading = this.#now();
    this.#deadline = this.#lastReading + LIMITS.filterSlice;
    this.#slowSlice = false;
    this.#published = this.#high;
    this.#decide(test);
    if (!this.tooSlow && this.#searchNew(test)) this.#searchBacklog(test);
    // One slow slice may be due to a garbage collection or a breakpoint, so only a run of them stops the search.
    this.#slowSlices = this.#slowSlice ? this.#slowSlices + 1 : 0;
    this.tooSlow ||= this.#slowSlices >= LIMITS.slowFrames;
  }

  #indexOf(position: number): number {
    return bisect(0, this.#positions.length, (index) => this.#positions[index]! >= position);
  }

  #passes(test: Test, position: number): boolean {
    const entry = this.#window.entries[position - this.#window.first]!;
    if (this.#query.readsOutcome && isPending(entry)) this.#undecided.push(position);
    return this.#isWanted(test, position, entry) && test(entry);
  }

  /** Whether an entry is anything but an idle call that is to be hidden. If so, the calls around it are wanted too. */
  #isWanted(test: Test, position: number, entry: LogEntry): boolean {
    if (!this.#query.hidesIdle || this.#fruitful.has(entry)) return true;
    if (entry.kind === 'call' && entry.role !== 'request' && !isError(entry)) return false;
    for (let row: Row | undefined = { position, entry }; row.entry.parent !== undefined;) {
      row = earlierRow(this.#window, row.position, row.entry.parent);
      if (row === undefined || this.#fruitful.has(row.entry)) break;
      this.#fruitful.add(row.entry);
      if (row.position >= this.#low) this.#setListed(row.position, test(row.entry));
    }
    return true;
  }

  /** Changes the verdict on an entry that has been tested. */
  #setListed(position: number, passes: boolean): void {
    const index = this.#indexOf(position);
    if (passes === (this.#positions[index] === position)) return;
    if (passes) this.#positions.splice(index, 0, position);
    else this.#positions.splice(index, 1);
    if (passes) this.arrivals++;
    if (position < this.#published) this.revision++;
  }

  /** Reading the clock costs as much as testing a simple entry, so after many quick ones a few are timed together. */
  #hasTime(): boolean {
    const batch = this.#quickReadings < LIMITS.quickReadings ? 1 : LIMITS.timedTogether;
    if (++this.#untimed < batch) return true;
    const now = this.#now();
    const each = (now - this.#lastReading) / batch;
    this.#untimed = 0;
    this.#quickReadings = each < LIMITS.quickEntry ? this.#quickReadings + 1 : 0;
    this.#slowSlice = each > LIMITS.slowEntry;
    this.#lastReading = now;
    return now < this.#deadline;
  }

  /** Returns whether there is time left. */
  #searchNew(test: Test): boolean {
    this.#high = Math.max(this.#high, this.#window.first);
    while (this.#high < endOf(this.#window)) {
      const position = this.#high++;
      if (this.#passes(test, position)) {
        this.#positions.push(position);
        this.arrivals++;
      }
      if (!this.#hasTime()) return false;
    }
    return true;
  }

  /** Moves `#low` to the next position that needs a test. Returns false if there is none. */
  #stepBack(): boolean {
    const { first } = this.#window;
    if (this.#low <= first) return false;
    let next = this.#low - 1;
    const sieve = this.#sieve;
    if (sieve !== undefined && next >= sieve.low && next < sieve.high) {
      next = sieve.candidates.at(-1) ?? sieve.low - 1;
      // A running call that has passed is listed twice.
      while (sieve.candidates.at(-1) === next) sieve.candidates.pop();
    }
    this.#low = Math.max(next, first);
    return next >= first;
  }

  #searchBacklog(test: Test): void {
    const found: number[] = [];
    while (this.#stepBack()) {
      if (this.#passes(test, this.#low)) found.push(this.#low);
      if (!this.#hasTime()) break;
    }
    if (found.length === 0) return;
    this.#positions = found.reverse().concat(this.#positions);
    this.revision++;
  }

  #decide(test: Test): void {
    const { entries, first } = this.#window;
    this.#undecided = this.#undecided.filter((position) => {
      const entry = entries[position - first];
      if (entry === undefined || isPending(entry)) return entry !== undefined;
      this.#setListed(position, this.#isWanted(test, position, entry) && test(entry));
      return false;
    });
  }
}
