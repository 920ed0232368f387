import type { LogEntry } from 'debuggable';
import { restoreTo, returnToPresent, type RestoreReport } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';

export interface Rewind {
  /** The log as it was when the rewinding began. The slider runs over these. */
  readonly entries: readonly LogEntry[];
  /** The app is as it was just after this entry. */
  readonly target: LogEntry;
  readonly report: RestoreReport;
}

export class TimeTravel {
  readonly store: StoreApi<{ readonly rewind: Rewind | undefined }> = createStore(() => ({
    rewind: undefined as Rewind | undefined,
  }));
  readonly #currentEntries: () => readonly LogEntry[];

  constructor(currentEntries: () => readonly LogEntry[]) {
    this.#currentEntries = currentEntries;
  }

  restore(target: LogEntry): void {
    const entries = this.store.getState().rewind?.entries ?? this.#currentEntries();
    this.store.setState({ rewind: { entries, target, report: restoreTo(target.sequence, entries) } });
  }

  /** Returns what could not be put back. */
  returnToPresent(): RestoreReport['skipped'] {
    if (this.store.getState().rewind === undefined) return [];
    const { skipped } = returnToPresent();
    this.store.setState({ rewind: undefined });
    return skipped;
  }
}
