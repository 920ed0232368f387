import type { LogEntry } from 'debuggable';
import { LIMITS } from '../limits.js';
import { endOf, type LogWindow, type Row } from './log-window.js';
import { indexFrom, type Matches, type Rows } from './matches.js';

/**
 * The rows of a reader who has scrolled up. None is ever taken away, even when the buffer drops it, so
 * nothing moves. New rows are added below, up to a limit and for as long as they leave no gap.
 */
export class HeldRows implements Rows {
  /** How many rows a search that was still running has put above the first. */
  prepended = 0;
  /** `Matches.arrivals` when the holding began. */
  readonly arrivals: number;
  #positions: number[] = [];
  #entries: LogEntry[] = [];
  #room: number;
  /** The end of the last window that rows were taken from. */
  #end: number;

  constructor(matches: Matches, window: LogWindow) {
    for (let index = 0; index < matches.count; index++) this.#add(matches.at(index));
    this.arrivals = matches.arrivals;
    this.#end = endOf(window);
    // Rows are not added past the height cap, where each would change the list's scale and move the others.
    this.#room = Math.min(LIMITS.heldGrowth, LIMITS.scrollHeight / LIMITS.rowHeight - this.count - 1);
  }

  get count(): number {
    return this.#positions.length;
  }

  at(index: number): Row {
    return { position: this.#positions[index]!, entry: this.#entries[index]! };
  }

  extend(matches: Matches, window: LogWindow): void {
    this.#prepend(matches);
    if (window.first > this.#end) return;
    this.#end = endOf(window);
    const next = indexFrom(matches, (this.#positions.at(-1) ?? -1) + 1);
    for (let index = next; index < matches.count && this.#room > 0; index++, this.#room--) {
      this.#add(matches.at(index));
    }
  }

  #add({ position, entry }: Row): void {
    this.#positions.push(position);
    this.#entries.push(entry);
  }

  #prepend(matches: Matches): void {
    const length = indexFrom(matches, this.#positions[0] ?? 0);
    if (length === 0) return;
    const older = Array.from({ length }, (_, index) => matches.at(index));
    this.#positions = older.map((row) => row.position).concat(this.#positions);
    this.#entries = older.map((row) => row.entry).concat(this.#entries);
    this.prepended += length;
  }
}
