import { bisect, rowAt, runAround, type LogWindow, type Row } from './log-window.js';

/** The call that caused a row, if it is still in the window. */
function causeOf(window: LogWindow, { position, entry: { parent } }: Row): Row | undefined {
  if (parent === undefined) return undefined;
  const { start, end } = runAround(window, position);
  const before = Math.min(position, end);
  const found = bisect(start, before, (at) => window.entries[at - window.first]!.sequence >= parent);
  const row = found < before ? rowAt(window, found) : undefined;
  return row?.entry.sequence === parent ? row : undefined;
}

interface Causes {
  /** Outermost first. */
  readonly rows: readonly Row[];
  /** The chain goes on above `rows`: past the limit, or to a call that the window does not hold. */
  readonly more: 'cut' | 'missing' | undefined;
}

export function causesOf(window: LogWindow, row: Row, limit: number): Causes {
  const rows: Row[] = [];
  for (let current = row; current.entry.parent !== undefined;) {
    if (rows.length === limit) return { rows, more: 'cut' };
    const cause = causeOf(window, current);
    if (cause === undefined) return { rows, more: 'missing' };
    rows.unshift((current = cause));
  }
  return { rows, more: undefined };
}

export function depthOf(window: LogWindow, row: Row, limit: number): number {
  const { rows, more } = causesOf(window, row, limit);
  return rows.length + (more === 'missing' ? 1 : 0);
}

interface Effects {
  readonly rows: readonly Row[];
  readonly count: number;
}

/** What a call caused directly: the first `limit` rows, and how many there are. */
export function effectsOf(window: LogWindow, { position, entry }: Row, limit: number): Effects {
  const rows: Row[] = [];
  let count = 0;
  const { start, end } = runAround(window, position);
  for (let at = Math.max(start, position + 1); at < end; at++) {
    const other = window.entries[at - window.first]!;
    if (other.parent === entry.sequence && count++ < limit) rows.push({ position: at, entry: other });
  }
  return { rows, count };
}
