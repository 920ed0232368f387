import { why, type LogEntry } from 'debuggable';
import { nearestCause } from 'debuggable/internal/analysis';
import { earlierRow, runAround, type LogWindow, type Row } from './log-window.js';
import { indexFrom, type Rows } from './matches.js';

export function causeOf(window: LogWindow, { position, entry }: Row): Row | undefined {
  const sequence = nearestCause(entry);
  return sequence === undefined ? undefined : earlierRow(window, position, sequence);
}

/** The changes that started a render. It is undefined for any other entry. */
export function startersOf(window: LogWindow, { position, entry }: Row): LogEntry[] | undefined {
  if (entry.role !== 'render') return undefined;
  return entry.causes?.flatMap((sequence) => earlierRow(window, position, sequence)?.entry ?? []);
}

interface Causes {
  /** Outermost first. */
  readonly rows: readonly Row[];
  /** The chain goes on above `rows`: past the limit, or to a call that the window does not hold. */
  readonly more: 'cut' | 'missing' | undefined;
}

export function causesOf(window: LogWindow, row: Row, limit: number): Causes {
  const rows: Row[] = [];
  for (let current = row; nearestCause(current.entry) !== undefined;) {
    if (rows.length === limit) return { rows, more: 'cut' };
    const cause = causeOf(window, current);
    if (cause === undefined) return { rows, more: 'missing' };
    rows.unshift((current = cause));
  }
  return { rows, more: undefined };
}

/** All that has led to a row, through parents and causes: the latest `limit` entries of it, oldest first. */
export function chainOf(window: LogWindow, { position, entry }: Row, limit: number): Causes {
  const { start, end } = runAround(window, position);
  const earlier = window.entries.slice(
    start - window.first,
    Math.max(0, Math.min(position, end) - window.first),
  );
  const chain = why([...earlier, entry], entry.sequence);
  const rows = chain
    .slice(-limit - 1, -1)
    .flatMap(({ sequence }) => earlierRow(window, position, sequence) ?? []);
  if (chain.length > limit + 1) return { rows, more: 'cut' };
  const known = new Set(chain.map(({ sequence }) => sequence));
  const links = chain.flatMap(({ parent, causes = [] }) =>
    parent === undefined ? causes : [parent, ...causes],
  );
  return { rows, more: links.every((sequence) => known.has(sequence)) ? undefined : 'missing' };
}

export function depthOf(window: LogWindow, row: Row, limit: number): number {
  const { rows, more } = causesOf(window, row, limit);
  return rows.length + (more === 'missing' ? 1 : 0);
}

/** How many rows are searched for the call that a row is drawn under. One further up is out of sight. */
const ROWS_SEARCHED = 60;

/**
 * The cause that a row must name, because its indent alone would point at another call or at none.
 * It is `'missing'` if that call has left the buffer, and undefined if the list already shows the truth.
 */
export function causeToName(
  window: LogWindow,
  rows: Rows,
  row: Row,
  maxDepth: number,
): Row | 'missing' | undefined {
  const parent = nearestCause(row.entry);
  if (parent === undefined) return undefined;
  const depth = depthOf(window, row, maxDepth);
  const index = indexFrom(rows, row.position);
  for (let above = index - 1; above >= Math.max(0, index - ROWS_SEARCHED); above--) {
    const other = rows.at(above);
    if (other.entry.sequence === parent) return undefined;
    if (nearestCause(other.entry) === parent) continue;
    // At the deepest indent a call and its effects are level, so any other row there could pass for the cause.
    const looksLikeCause = depthOf(window, other, maxDepth) < depth || depth >= maxDepth;
    if (looksLikeCause) return causeOf(window, row) ?? 'missing';
  }
  return causeOf(window, row);
}

interface Effects {
  readonly rows: readonly Row[];
  readonly count: number;
}

/** What an entry caused directly: the first `limit` rows, and how many there are. */
export function effectsOf(window: LogWindow, { position, entry }: Row, limit: number): Effects {
  const rows: Row[] = [];
  let count = 0;
  const { start, end } = runAround(window, position);
  for (let at = Math.max(start, position + 1); at < end; at++) {
    const other = window.entries[at - window.first]!;
    const isEffect = other.parent === entry.sequence || other.causes?.includes(entry.sequence);
    if (isEffect && count++ < limit) rows.push({ position: at, entry: other });
  }
  return { rows, count };
}
