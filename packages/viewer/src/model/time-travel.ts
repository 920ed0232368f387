import type { LogEntry } from 'debuggable';
import { restoreTo, returnToPresent, type RestoreReport } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';
import { clip } from '../text/format.js';
import { bisect } from './log-window.js';

/** The app is as it was just after one entry. It holds no entries, since React keeps old props about. */
export interface Rewind extends Pick<LogEntry, 'sequence' | 'time' | 'message'> {
  /** The entry's place on the slider, which has `stops` places. */
  readonly stop: number;
  readonly stops: number;
  readonly report: RestoreReport;
}

export class TimeTravel {
  readonly store: StoreApi<{ readonly rewind?: Rewind }> = createStore(() => ({}));
  readonly #currentEntries: () => readonly LogEntry[];
  /** The log as it was when the rewinding began. */
  #entries: readonly LogEntry[] | undefined;

  constructor(currentEntries: () => readonly LogEntry[]) {
    this.#currentEntries = currentEntries;
  }

  /** The entry at a place on the slider. It is the buffer's, since a paused view may show what is long gone. */
  entryAt(stop: number): LogEntry | undefined {
    return (this.#entries ?? this.#currentEntries())[stop];
  }

  restore({ sequence, time, message }: LogEntry): void {
    const entries = (this.#entries ??= this.#currentEntries());
    const stop = bisect(0, entries.length, (index) => entries[index]!.sequence >= sequence);
    const report = restoreTo(sequence, entries);
    this.store.setState({
      rewind: {
        sequence,
        time,
        message: clip(message, LIMITS.changeText),
        stop,
        stops: entries.length,
        report,
      },
    });
  }

  /** Returns what could not be put back. */
  returnToPresent(): RestoreReport['skipped'] {
    if (this.#entries === undefined) return [];
    this.#entries = undefined;
    const { skipped } = returnToPresent();
    this.store.setState({ rewind: undefined });
    return skipped;
  }
}
