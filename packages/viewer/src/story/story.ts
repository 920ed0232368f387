import type { LogEntry } from 'debuggable';
import { LIMITS } from '../limits.js';
import type { LogWindow } from '../model/log-window.js';
import type { Matches } from '../model/matches.js';
import { Outline, type Line } from './outline.js';
import { Plot } from './plot.js';

/** What the story looks like in one frame. */
export interface StoryFrame {
  readonly lines: readonly Line[];
  /** The index of the row that the keys move from, or -1. */
  readonly cursor: number;
  /** The index of the last row to bring into view with the cursor, which is further down just after unfolding. */
  readonly through: number;
}

/** A log as one row for each gesture, with what the user has unfolded. */
export class Story {
  #plot = new Plot();
  #outline = new Outline(this.#plot);
  /** What the outline was made from. */
  #source: { readonly matches: Matches; readonly revision: number } | undefined;
  #isSearch = false;
  /** The plot's size when the reader scrolled up. */
  #heldAt: number | undefined;
  /** The rows that the user has folded or unfolded, with no search and in the present one. */
  readonly #folds = new Map<string, boolean>();
  readonly #searchFolds = new Map<string, boolean>();
  /** Rows that are unfolded only to show the entry that something else has selected. */
  #shown = new Set<string>();
  /** That entry, until the search has reached it. */
  #wanted: LogEntry | undefined;
  #cursor: string | undefined;
  #hasUnfolded = false;

  /** For a reader who has scrolled up, no row is taken away, and only so many entries are added. */
  update(window: LogWindow, matches: Matches, isSearch: boolean, isHeld: boolean): void {
    const isNewQuery = matches !== this.#source?.matches;
    if (isNewQuery) this.#searchFolds.clear();
    this.#isSearch = isSearch;
    this.#heldAt = isHeld ? (this.#heldAt ?? this.#plot.size) : undefined;
    if (this.#heldAt === undefined || this.#plot.size - this.#heldAt < LIMITS.heldGrowth)
      this.#plot.extend(window);
    // Dropped entries leave the story in batches, since it is made anew each time.
    const isStale = !isHeld && this.#plot.size > window.entries.length * LIMITS.storySlack;
    if (isStale) (this.#plot = new Plot()).extend(window);
    // So is the outline when a search finds older matches, which is why it waits until they have doubled.
    const isBehind =
      matches.revision !== this.#source?.revision &&
      (!matches.searching || matches.count >= 2 * this.#outline.size);
    if (isStale || isNewQuery || isBehind) {
      this.#outline = new Outline(this.#plot);
      this.#source = { matches, revision: matches.revision };
    }
    this.#outline.extend(matches);
  }

  /** Lets go of the entries, and keeps the folds. */
  release(): void {
    if (this.#source === undefined) return;
    this.#plot = new Plot();
    this.#outline = new Outline(this.#plot);
    this.#source = this.#heldAt = undefined;
  }

  /** Puts the cursor on an entry, and unfolds the way to it until the next one is shown. */
  show(entry: LogEntry | undefined): void {
    this.#wanted = entry;
    this.#cursor = undefined;
    this.#hasUnfolded = false;
    if (entry === undefined) this.#keepShown();
  }

  /** Puts the cursor on a row and, with `open`, folds or unfolds it. */
  moveTo({ key }: Line, open?: boolean): void {
    this.#keepShown();
    this.#wanted = undefined;
    this.#cursor = key;
    this.#hasUnfolded = open === true;
    if (open !== undefined) this.#currentFolds.set(key, open);
  }

  frame(): StoryFrame {
    const path = this.#wanted && this.#outline.pathTo(this.#wanted);
    if (path !== undefined)
      [this.#cursor, this.#shown, this.#wanted] = [path.key, new Set(path.within), undefined];
    const [folds, shown, key] = [this.#currentFolds, this.#shown, this.#cursor];
    const lines = this.#outline.lines(
      (it, byDefault) => shown.has(it) || (folds.get(it) ?? byDefault),
      this.#isSearch,
    );
    const cursor = key === undefined ? -1 : lines.findLastIndex((line) => line.key === key);
    let through = cursor;
    if (this.#hasUnfolded && cursor >= 0)
      while ((lines[through + 1]?.depth ?? 0) > lines[cursor]!.depth) through++;
    return { lines, cursor, through };
  }

  get #currentFolds(): Map<string, boolean> {
    return this.#isSearch ? this.#searchFolds : this.#folds;
  }

  #keepShown(): void {
    for (const key of this.#shown) this.#currentFolds.set(key, true);
    this.#shown.clear();
  }
}
