import { why, type LogEntry } from 'debuggable';
import { indexOfSequence, plural } from 'debuggable/internal/analysis';
import type { Line } from './answer.js';
import { entryJson } from './json.js';
import { rowsOf } from './rows.js';
import { Tree } from './tree.js';

/** Some entries and all that led to them, oldest first. A long chain keeps its start and its end. */
export class Chain {
  readonly shown: readonly LogEntry[];
  /** How many entries of its middle are left out. */
  readonly omitted: number;
  /** It goes on to entries that the log does not have. */
  readonly isBroken: boolean;
  readonly #tree: Tree;
  readonly #ends: readonly number[];
  /** How many entries come before those that are left out. */
  readonly #head: number;

  /** `ends` are sequences, in rising order. */
  constructor(entries: readonly LogEntry[], ends: readonly number[], limit: number) {
    // `why` reads from the end of what it is given.
    const past = indexOfSequence(entries.length, (ends.at(-1) ?? 0) + 1, (index) => entries[index]!.sequence);
    const earlier = entries.slice(0, past);
    const links = new Set(ends.slice(-limit).flatMap((sequence) => why(earlier, sequence)));
    const all = [...links].sort((a, b) => a.sequence - b.sequence);
    const tree = (this.#tree = new Tree(entries));
    this.#ends = ends;
    this.#head = Math.floor(limit / 3);
    this.omitted = Math.max(0, all.length - limit);
    this.shown = all.toSpliced(this.#head, this.omitted);
    this.isBroken = all.some(({ parent, causes = [] }) =>
      [parent, ...causes].some((link) => link !== undefined && tree.at(link) === undefined),
    );
  }

  lines(full: boolean): Line[] {
    const rows = (some: readonly LogEntry[]): Line[] =>
      rowsOf(this.#tree, this.#tree.inOrder(some), { full, places: true, marked: this.#ends });
    if (this.omitted === 0) return rows(this.shown);
    const gap: Line = [{ text: `  ⋮ ${plural(this.omitted, 'entry', 'entries')} left out`, style: 'dim' }];
    return [...rows(this.shown.slice(0, this.#head)), gap, ...rows(this.shown.slice(this.#head))];
  }

  data(): { chain: object[]; omitted: number } {
    return { chain: this.shown.map(entryJson), omitted: this.omitted };
  }
}
