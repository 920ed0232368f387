import type { LogEntry } from 'debuggable';
import type { Query } from 'debuggable/internal/analysis';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';
import type { Line } from '../story/section.js';
import { Story, type StoryFrame } from '../story/story.js';
import { HeldRows } from './held-rows.js';
import { advance, EMPTY_WINDOW, endOf, locate, type LogWindow, type Row } from './log-window.js';
import { indexFrom, Matches, type Rows } from './matches.js';

export interface Clock {
  now(): number;
  /** Runs `task` before the next paint or, with a `delay`, before the first paint after so many milliseconds. */
  nextFrame(task: () => void, delay: number): void;
}

/** What a log looks like in one frame. */
export interface LogFrame {
  readonly window: LogWindow;
  readonly query: Query;
  /** The rows of the window that pass the filter. Valid until the next frame is published. */
  readonly matches: Rows;
  /** What the list draws: `matches`, or the rows held for a reader who has scrolled up. */
  readonly rows: Rows;
  /** The story, while that is drawn in place of `rows`. */
  readonly story: StoryFrame | undefined;
  readonly prepended: number;
  readonly following: boolean;
  /** Rows that have come since the user scrolled up. */
  readonly unseen: number;
  readonly paused: boolean;
  /** Entries recorded since the pause. */
  readonly waiting: number;
  readonly searching: boolean;
  readonly tooSlow: boolean;
  readonly selected: Row | undefined;
  /** Rises each time the selected row is to be scrolled into view. */
  readonly reveals: number;
}

const NO_ROWS: Rows = { count: 0, at: () => undefined as never };

let lastId = 0;

/**
 * One log, live or imported, with its filtering, following and selection. What comes after a quiet spell is
 * published in the next frame. The view then rests, and longer while the log keeps changing, since each draw takes
 * time from the app and nobody can read rows that last one frame.
 */
export class LogView {
  readonly id: number = ++lastId;
  readonly store: StoreApi<LogFrame>;
  readonly #clock: Clock;
  #latest = EMPTY_WINDOW;
  /** `#latest` as of the last frame or, while paused, as of the pause. */
  #window = EMPTY_WINDOW;
  #query: Query;
  #matches: Matches;
  #held: HeldRows | undefined;
  #story = new Story();
  #wantsStory = false;
  #paused = false;
  #selected: Row | undefined;
  #reveals = 0;
  #revealWhenSearched = false;
  #collapsed = false;
  /** The frame that has been asked for. Asking for an earlier one replaces it. */
  #request: { readonly delay: number } | undefined;
  /** New entries wait until this time. */
  #restsUntil = 0;
  /** The milliseconds of the last rest. */
  #rest = 0;

  constructor(query: Query, clock: Clock) {
    this.#clock = clock;
    this.#query = query;
    this.#matches = new Matches(query, this.#window, clock.now);
    // Zustand never lets go of a store's first state, so that state must not refer to any entries.
    this.store = createStore<LogFrame>(() => ({ ...this.#frame(), matches: NO_ROWS, rows: NO_ROWS }));
  }

  /** The milliseconds until new entries would be published. */
  get restLeft(): number {
    return Math.max(0, this.#restsUntil - this.#clock.now());
  }

  receive(entries: readonly LogEntry[], dropped: number): void {
    this.#latest = advance(this.#latest, entries, dropped);
    this.#schedule(this.restLeft);
  }

  /** Shows what has been received without waiting for a frame, and even while paused. */
  flush(): void {
    this.#catchUp();
    this.#search();
  }

  setQuery(query: Query): void {
    // People clear the filter to see what happened around the selected row, so that row is kept in view.
    this.#revealWhenSearched = query.test === undefined && this.#selected !== undefined;
    this.#query = query;
    this.#matches = this.#matches.followedBy(query, this.#window);
    this.#held = undefined;
    if (this.#selected !== undefined) this.#story.show(this.#selected.entry);
    this.#search();
  }

  /** Says whether the log is to be told as a story, which only one with inputs can be. */
  setStory(wanted: boolean): void {
    if (wanted === this.#wantsStory) return;
    this.#wantsStory = wanted;
    this.#held = undefined;
    if (this.#selected !== undefined) this.#story.show(this.#selected.entry);
    this.#publish();
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    if (paused) this.#publish();
    else this.flush();
  }

  /** A collapsed viewer shows only a count, so nothing is filtered, and the count is published seldom. */
  setCollapsed(collapsed: boolean): void {
    if (collapsed === this.#collapsed) return;
    this.#collapsed = collapsed;
    this.#restsUntil = 0;
    if (collapsed) return;
    if (!this.#paused) this.#catchUp();
    this.setQuery(this.#query);
  }

  setFollowing(following: boolean): void {
    if (following === (this.#held === undefined)) return;
    this.#held = following ? undefined : new HeldRows(this.#matches, this.#window);
    this.#publish();
  }

  select(row: Row | undefined): void {
    this.#selected = row;
    if (row !== undefined) {
      this.#story.show(row.entry);
      this.#reveals++;
    }
    this.#publish();
  }

  /** Selects a row of the story and, with `open`, folds or unfolds it. */
  choose(line: Line, open?: boolean): void {
    this.#selected = locate(this.#window, line.entry);
    this.#story.moveTo(line, open);
    this.#reveals++;
    this.#publish();
  }

  /** Folds or unfolds a row of the story. Details follows if it is open, and otherwise stays closed. */
  fold(line: Line, open: boolean): void {
    if (this.#selected !== undefined) return this.choose(line, open);
    this.#story.moveTo(line, open);
    this.#reveals++;
    this.#publish();
  }

  #schedule(delay: number): void {
    if (this.#request !== undefined && (this.#request.delay === 0 || delay > 0)) return;
    const request = (this.#request = { delay });
    this.#clock.nextFrame(() => {
      if (this.#request !== request) return;
      this.#request = undefined;
      const shown = this.#window;
      const hasNews = this.#latest !== shown;
      if (!this.#paused) this.#catchUp();
      const restForEntries = (endOf(this.#window) - endOf(shown)) * LIMITS.restPerEntry;
      if (hasNews) this.#startRest(restForEntries);
      this.#search();
      // React holds the frame before the latest, which after a flood has many entries that the buffer has dropped.
      if (restForEntries >= LIMITS.longestRest && !this.#held) this.#schedule(this.#rest);
    }, delay);
  }

  #startRest(restForEntries: number): void {
    const now = this.#clock.now();
    this.#rest = this.#nextRest(restForEntries, now);
    this.#restsUntil = now + this.#rest;
  }

  #nextRest(restForEntries: number, now: number): number {
    if (this.#collapsed) return LIMITS.pollInterval;
    // A reader's rows are not redrawn, and a rest could let the buffer drop entries before they join them.
    if (this.#held) return 0;
    const keepsChanging = now < this.#restsUntil + this.#rest;
    const wanted = Math.max(restForEntries, LIMITS.shortestRest, keepsChanging ? 2 * this.#rest : 0);
    return Math.min(LIMITS.longestRest, wanted);
  }

  #catchUp(): void {
    if (this.#latest.clears !== this.#window.clears) {
      this.#held = this.#selected = undefined;
      this.#story = new Story();
    }
    this.#window = this.#latest;
    // A buffer that has dropped entries from its middle has given the others new positions.
    if (this.#selected === undefined || this.#selected.position >= this.#window.first) return;
    const row = locate(this.#window, this.#selected.entry);
    if (row.position >= this.#window.first) this.#selected = row;
  }

  #search(): void {
    if (this.#collapsed) {
      // The old matches would keep their window's entries alive.
      this.#matches = new Matches(this.#query, this.#window, this.#clock.now);
      return this.#publish();
    }
    this.#matches.update(this.#window);
    this.#held?.extend(this.#matches, this.#window);
    if (this.#matches.searching) this.#schedule(0);
    else if (this.#revealWhenSearched) {
      this.#revealWhenSearched = false;
      this.#reveals++;
    }
    this.#publish();
  }

  #publish(): void {
    this.store.setState(this.#frame(), true);
  }

  #tell(): StoryFrame | undefined {
    if (!this.#wantsStory || this.#collapsed || !this.#window.hasInputs) return void this.#story.release();
    this.#story.update(this.#window, this.#matches, this.#query, this.#held !== undefined);
    return this.#story.frame();
  }

  #frame(): LogFrame {
    const matches = this.#matches;
    const held = this.#held;
    return {
      window: this.#window,
      query: this.#query,
      matches,
      rows: held ?? matches,
      story: this.#tell(),
      prepended: held?.prepended ?? 0,
      following: held === undefined,
      unseen: held ? matches.arrivals - held.arrivals : 0,
      paused: this.#paused,
      waiting: this.#paused ? endOf(this.#latest) - endOf(this.#window) : 0,
      searching: matches.searching,
      tooSlow: matches.tooSlow,
      selected: this.#selected,
      reveals: this.#reveals,
    };
  }
}

/** Where the selected row is in the list, or -1. */
export function selectedIndex({ rows, selected }: LogFrame): number {
  if (selected === undefined) return -1;
  const index = indexFrom(rows, selected.position);
  return index < rows.count && rows.at(index).position === selected.position ? index : -1;
}
