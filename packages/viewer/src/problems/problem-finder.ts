import { findProblems, type LogEntry, type Problem } from 'debuggable';
import { messageOf } from 'debuggable/internal/analysis';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';
import type { Clock, LogFrame, LogView } from '../model/log-view.js';

export interface Findings {
  readonly problems: readonly Problem[];
  /** Why the log could not be checked. */
  readonly failure?: string;
}

const NONE: Findings = { problems: [] };

function check(entries: readonly LogEntry[]): Findings {
  try {
    const problems = findProblems(entries);
    return problems.length > 0 ? { problems } : NONE;
  } catch (error) {
    return { problems: [], failure: messageOf(error) };
  }
}

/**
 * Keeps the problems of one log up to date. Each check reads the whole log, so it waits until the log is quiet. In a
 * log that never is, checks are so far apart that they take a fixed, small share of the time.
 */
export class ProblemFinder {
  readonly store: StoreApi<Findings> = createStore(() => NONE);
  readonly #clock: Clock;
  #view: LogView | undefined;
  #unsubscribe: (() => void) | undefined;
  #changedAt = 0;
  /** When the oldest change that has not been checked came. */
  #waitingSince: number | undefined;
  /** The milliseconds that the last check took. */
  #cost = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Follows a log or, with none, rests. */
  watch(view: LogView | undefined): void {
    if (view === this.#view) return;
    this.#unsubscribe?.();
    this.#view = view;
    this.#unsubscribe = view?.store.subscribe((frame, before) => this.#onFrame(frame, before));
    this.store.setState(NONE, true);
    if (view?.store.getState().window.entries.length) this.#noteChange();
  }

  #onFrame({ window, query }: LogFrame, before: LogFrame): void {
    // A check of a long log would hold up the user's typing.
    if (query !== before.query) this.#changedAt = this.#clock.now();
    if (window.clears !== before.window.clears) this.store.setState(NONE, true);
    if (window !== before.window && window.entries.length > 0) this.#noteChange();
  }

  #noteChange(): void {
    this.#changedAt = this.#clock.now();
    if (this.#waitingSince !== undefined) return;
    this.#waitingSince = this.#changedAt;
    this.#wait();
  }

  #wait(): void {
    this.#clock.nextFrame(() => {
      const now = this.#clock.now();
      const waited = now - this.#waitingSince!;
      const isQuiet =
        now - this.#changedAt >= LIMITS.problemsQuiet && waited >= this.#cost * LIMITS.searchRest;
      const isOverdue = waited >= Math.max(LIMITS.problemsWait, this.#cost * LIMITS.problemsRest);
      if (this.#view !== undefined && !isQuiet && !isOverdue) return this.#wait();
      this.#waitingSince = undefined;
      if (this.#view === undefined) return;
      const findings = check(this.#view.store.getState().window.entries);
      this.#cost = this.#clock.now() - now;
      this.store.setState(findings, true);
    }, LIMITS.problemsQuiet);
  }
}
