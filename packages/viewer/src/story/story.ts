import type { LogEntry } from 'debuggable';
import type { Query } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import type { LogWindow } from '../model/log-window.js';
import type { Matches } from '../model/matches.js';
import { Folds } from './folds.js';
import { Outline, type Lines } from './outline.js';
import { Plot } from './plot.js';
import type { Line } from './section.js';

/** What the story looks like in one frame. */
export interface StoryFrame {
  readonly lines: Lines;
  /** The index of the row that the keys move from, or -1. */
  readonly cursor: number;
  /** The index of the last row to bring into view with the cursor, which is further down just after unfolding. */
  readonly through: number;
}

interface Cursor {
  /** It leads to the row's chapter. */
  readonly entry: LogEntry;
  /** Undefined until the row has been found, which may have to wait for a search. */
  readonly key?: string;
  readonly hasUnfolded?: boolean;
}

/** A log as one row for each gesture, with what the user has unfolded. */
export class Story {
  #plot = new Plot();
  #outline = new Outline(this.#plot);
  /** What the outline was made from. */
  #source: { readonly matches: Matches; readonly revision: number } | undefined;
  /** The plot's size when the reader scrolled up. */
  #heldAt: number | undefined;
  /** Each search has folds of its own, and these come back after it. */
  readonly #usualFolds = new Folds(false);
  #folds = this.#usualFolds;
  #cursor: Cursor | undefined;

  /** For a reader who has scrolled up, no row is taken away, and only so many entries are added. */
  update(window: LogWindow, matches: Matches, query: Query, isHeld: boolean): void {
    const isNewQuery = matches !== this.#source?.matches;
    if (isNewQuery) this.#folds = query.isSearch ? new Folds(true) : this.#usualFolds;
    this.#heldAt = isHeld ? (this.#heldAt ?? this.#plot.size) : undefined;
    if (this.#heldAt === undefined || this.#plot.size - this.#heldAt < LIMITS.heldGrowth)
      this.#plot.extend(window);
    if (!isHeld) this.#plot.trim(window);
    // Entries that were dropped from a chapter that goes on leave in batches, since the plot is made anew each time.
    const isStale = !isHeld && this.#plot.size > window.entries.length * LIMITS.storySlack;
    if (isStale) (this.#plot = new Plot()).extend(window);
    // So is the outline when a search finds older matches, which is why it waits until they have doubled.
    const isBehind =
      matches.revision !== this.#source?.revision &&
      (!matches.searching || matches.count >= 2 * this.#outline.taken);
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
  show(entry: LogEntry): void {
    this.#cursor = { entry };
  }

  /** Puts the cursor on a row and, with `open`, folds or unfolds it. */
  moveTo({ key, entry, chapter }: Line, open?: boolean): void {
    this.#folds.keepShown();
    this.#cursor = { entry, key, hasUnfolded: open === true };
    if (open !== undefined) this.#folds.set(chapter, key, open);
  }

  frame(): StoryFrame {
    const folds = this.#folds;
    const beat = this.#cursor && this.#plot.beatOf(this.#cursor.entry);
    const section = beat && this.#outline.sectionOf(beat.chapter);
    if (beat === undefined || section === undefined)
      return { lines: this.#outline.lines(folds), cursor: -1, through: -1 };
    const path = this.#cursor!.key === undefined ? section.pathTo(beat, folds) : undefined;
    if (path !== undefined) {
      this.#cursor = { entry: beat.entry, key: path.key };
      folds.show(beat.chapter, path.within);
    }
    const { key, hasUnfolded } = this.#cursor!;
    const [lines, own] = [this.#outline.lines(folds), section.lines(folds)];
    const index = own.findIndex((line) => line.key === key);
    if (index < 0) return { lines, cursor: -1, through: -1 };
    let last = index;
    if (hasUnfolded) while ((own[last + 1]?.depth ?? 0) > own[index]!.depth) last++;
    const start = lines.startOf(beat.chapter);
    return { lines, cursor: start + index, through: start + last };
  }
}
