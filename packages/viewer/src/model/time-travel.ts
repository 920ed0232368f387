import type { LogEntry } from 'debuggable';
import { clip } from 'debuggable/internal/analysis';
import {
  checkRewind,
  HOMECOMING_TIME,
  planRewind,
  restoreTo,
  returnToPresent,
  settleRewind,
} from 'debuggable/internal/inspect';
import type { RestoreReport, RewindPlan } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';
import { bisect } from './log-window.js';

/** Milliseconds until the app's effects are taken to have run, and then until those that answer them have. */
const SETTLING_STEPS = [40, 80];

/** An entry to rewind to. It does not hold the entry, since React keeps old props about. */
interface Destination extends Pick<LogEntry, 'sequence' | 'time' | 'message'> {
  /** The entry's place on the slider, which has `stops` places. */
  readonly stop: number;
  readonly stops: number;
}

/** The app is as it was just after one entry. */
export interface Rewind extends Destination {
  readonly report: RestoreReport;
}

/** A rewind that waits for the user's word, since it may unmount parts of the page. */
export interface Question extends Destination, RewindPlan {}

export interface TimeTravelState {
  readonly rewind?: Rewind;
  readonly question?: Question;
}

type Skipped = RestoreReport['skipped'];

function placeOn(entries: readonly LogEntry[], sequence: number): Pick<Destination, 'stop' | 'stops'> {
  return {
    stop: bisect(0, entries.length, (index) => entries[index]!.sequence >= sequence),
    stops: entries.length,
  };
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export class TimeTravel {
  readonly store: StoreApi<TimeTravelState> = createStore(() => ({}));
  readonly #currentEntries: () => readonly LogEntry[];
  /** The log as it was when the rewinding began, or when the open question was first asked. */
  #entries: readonly LogEntry[] | undefined;
  /** The user has accepted the risks, which holds until the return to the present. */
  #isAgreed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(currentEntries: () => readonly LogEntry[]) {
    this.#currentEntries = currentEntries;
  }

  /** The entry at a place on the slider. It is the buffer's, since a paused view may show what is long gone. */
  entryAt(stop: number): LogEntry | undefined {
    return (this.#entries ?? this.#currentEntries())[stop];
  }

  /** Rewinds to an entry, or first asks if that may unmount something. */
  restore({ sequence, time, message }: LogEntry): void {
    const entries = (this.#entries ??= this.#currentEntries());
    const destination = {
      sequence,
      time,
      message: clip(message, LIMITS.changeText),
      ...placeOn(entries, sequence),
    };
    const plan = this.#isAgreed ? undefined : planRewind(sequence, this.#history());
    if (plan?.risks.length) this.store.setState({ question: { ...destination, ...plan } });
    else this.#go(destination);
  }

  confirm(): void {
    const { question } = this.store.getState();
    if (question === undefined) return;
    this.#isAgreed = true;
    this.#go(question);
  }

  cancel(): void {
    if (this.store.getState().rewind === undefined) this.#entries = undefined;
    this.store.setState({ question: undefined });
  }

  /** `onMissing` hears what has not come back, and hears again whenever a slow component changes that. */
  returnToPresent(onMissing: (skipped: Skipped) => void = () => {}): void {
    const wasRewound = this.store.getState().rewind !== undefined;
    this.#entries = undefined;
    this.#isAgreed = false;
    if (wasRewound) returnToPresent();
    this.store.setState({ rewind: undefined, question: undefined });
    if (!wasRewound) return;
    let missing: Skipped = [];
    const deadline = Date.now() + HOMECOMING_TIME - LIMITS.pollInterval;
    this.#follow((step) => {
      // At the deadline the runtime forgets the rewind, and would report nothing missing.
      if (Date.now() >= deadline) return false;
      const { skipped } = checkRewind();
      if (!isSame(skipped, missing)) onMissing((missing = skipped));
      return step < SETTLING_STEPS.length || skipped.length > 0;
    });
  }

  /** The log to go by. The app goes on while a question is open, so it may have grown since the slider's. */
  #history(): readonly LogEntry[] {
    return this.store.getState().rewind === undefined ? this.#currentEntries() : this.#entries!;
  }

  #go({ sequence, time, message }: Destination): void {
    const entries = (this.#entries = this.#history());
    const report = restoreTo(sequence, entries);
    this.store.setState({
      rewind: { sequence, time, message, ...placeOn(entries, sequence), report },
      question: undefined,
    });
    // React applies the writes in a microtask that is already queued, so this comes after it and before the paint.
    queueMicrotask(() => this.#updateReport());
    this.#follow(() => this.#updateReport());
  }

  /** Returns whether the app is still rewound. */
  #updateReport(): boolean {
    const { rewind } = this.store.getState();
    if (rewind === undefined) return false;
    const report = checkRewind();
    if (!isSame(report, rewind.report)) this.store.setState({ rewind: { ...rewind, report } });
    return true;
  }

  /** Settles the latest rewind or return, and runs `check` after each step until that returns false. */
  #follow(check: (step: number) => boolean, step = 0): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!check(step)) return;
      settleRewind();
      this.#follow(check, step + 1);
    }, SETTLING_STEPS[step] ?? LIMITS.pollInterval);
  }
}
