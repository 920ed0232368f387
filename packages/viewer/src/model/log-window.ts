import type { LogEntry } from 'debuggable';

/**
 * What a buffer held at one moment. Each entry has a *position*, which stays the same as older entries
 * are dropped and is never reused. Sequences cannot serve: they repeat from one run to the next.
 */
export interface LogWindow {
  readonly entries: readonly LogEntry[];
  /** The position of `entries[0]`. */
  readonly first: number;
  readonly dropped: number;
  /** How many times the buffer has been cleared. */
  readonly clears: number;
  /** Whether the buffer has had an input since it was last cleared. */
  readonly hasInputs: boolean;
  /** The positions after `first` at which a new run starts, rising. */
  readonly runStarts: readonly number[];
}

export interface Row {
  readonly position: number;
  readonly entry: LogEntry;
}

export const EMPTY_WINDOW: LogWindow = {
  entries: [],
  first: 0,
  dropped: 0,
  clears: 0,
  hasInputs: false,
  runStarts: [],
};

export function endOf(window: LogWindow): number {
  return window.first + window.entries.length;
}

export function rowAt(window: LogWindow, position: number): Row | undefined {
  const entry = window.entries[position - window.first];
  return entry && { position, entry };
}

/** The row with a sequence. If several runs have one, it is the latest run's. */
export function latestRow(window: LogWindow, sequence: number): Row | undefined {
  return rowAt(window, window.first + window.entries.findLastIndex((entry) => entry.sequence === sequence));
}

/** The first index in `[from, to)` at which `reached` holds, or `to`. It must hold from there on. */
export function bisect(from: number, to: number, reached: (index: number) => boolean): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An entry's row. One that the window no longer has gets the position before the first. */
export function locate({ entries, first, runStarts }: LogWindow, entry: LogEntry): Row {
  const index =
    runStarts.length > 0
      ? entries.lastIndexOf(entry)
      : bisect(0, entries.length, (at) => entries[at]!.sequence >= entry.sequence);
  return { position: first + (entries[index] === entry ? index : -1), entry };
}

function startsRun(before: LogEntry, entry: LogEntry): boolean {
  return entry.sequence <= before.sequence;
}

/** The window for a buffer's next list. Its cost follows the new entries, not the buffer's size. */
export function advance(previous: LogWindow, entries: readonly LogEntry[], dropped: number): LogWindow {
  const shift = dropped - previous.dropped;
  const kept = previous.entries.length - shift;
  const continues =
    shift >= 0 &&
    (kept <= 0 || (entries[0] === previous.entries[shift] && entries[kept - 1] === previous.entries.at(-1)));
  const first = continues ? previous.first + shift : endOf(previous) + dropped;
  const runStarts = previous.runStarts.filter((start) => start > first);
  for (let index = Math.max(1, endOf(previous) - first); index < entries.length; index++) {
    if (startsRun(entries[index - 1]!, entries[index]!)) runStarts.push(first + index);
  }
  // A buffer that has dropped entries from its middle gets new positions too, but it has not been cleared.
  const isCleared = !continues && shift <= 0;
  let hasInputs = previous.hasInputs && !isCleared;
  for (let index = Math.max(0, endOf(previous) - first); index < entries.length && !hasInputs; index++)
    hasInputs = entries[index]!.role === 'input';
  return { entries, first, dropped, clears: previous.clears + Number(isCleared), hasInputs, runStarts };
}

/** The positions of the run that `position` is in. Sequences and owner ids hold only within it. */
export function runAround(window: LogWindow, position: number): { start: number; end: number } {
  const { runStarts } = window;
  const next = bisect(0, runStarts.length, (index) => runStarts[index]! > position);
  return { start: runStarts[next - 1] ?? window.first, end: runStarts[next] ?? endOf(window) };
}

/** The row of an entry before `position`, if it is still in the window. */
export function earlierRow(window: LogWindow, position: number, sequence: number): Row | undefined {
  const { start, end } = runAround(window, position);
  const before = Math.min(position, end);
  const found = bisect(start, before, (at) => window.entries[at - window.first]!.sequence >= sequence);
  const row = found < before ? rowAt(window, found) : undefined;
  return row?.entry.sequence === sequence ? row : undefined;
}
