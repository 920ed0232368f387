import type { LogEntry } from 'debuggable';
import {
  clip,
  formatCount,
  formatTime,
  nearestCause,
  type Label,
  type Query,
} from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { cellsOf, span, tag } from '../log/cells.js';
import { causeOf, startersOf } from '../model/causes.js';
import { locate, type LogWindow, type Row } from '../model/log-window.js';
import type { Chapter } from './chapter.js';
import type { Line } from './section.js';

function twisty(): HTMLElement {
  return span('twisty');
}

function times(count: number): HTMLElement[] {
  return count > 1 ? [span('times', `×${formatCount(count)}`)] : [];
}

/** The cause that a row must name, since it is not the row that it hangs under. */
function causeToName(
  window: LogWindow,
  row: Row,
  under: LogEntry | undefined,
  depth: number,
): Row | 'missing' | undefined {
  const cause = nearestCause(row.entry);
  if (cause === undefined) return undefined;
  const isPlain =
    cause === under?.sequence || (row.entry.role === 'effect' && under?.causes?.includes(cause) === true);
  // Past the deepest indent, a row is level with what it hangs under.
  return isPlain && depth <= LIMITS.storyIndent ? undefined : (causeOf(window, row) ?? 'missing');
}

/** The row of a drag, or of entries with no input, for which no single entry can stand. */
function groupCells(chapter: Chapter, kind: Label, ...title: HTMLElement[]): HTMLElement[] {
  return [
    span('time', formatTime(chapter.first.time)),
    tag(kind),
    span('what', twisty(), span('message', ...title)),
  ];
}

function ownersOf({ owners }: Chapter): string {
  const names = [...owners].slice(0, LIMITS.namedOwners).join(', ');
  return oneLine(clip(owners.size > LIMITS.namedOwners ? `${names}, …` : names, LIMITS.preview));
}

function titleCells(line: Line, window: LogWindow, query: Query): HTMLElement[] {
  const { type, chapter, entry, depth, under } = line;
  const { gesture } = chapter;
  if (type === 'chapter' && gesture?.dragged !== undefined) {
    const target = span('', `(${oneLine(clip(gesture.dragged, LIMITS.rowText))})`);
    return groupCells(
      chapter,
      { text: 'input', className: 'kind kind-input' },
      span('t-name', 'drag'),
      target,
    );
  }
  if (type === 'chapter' && gesture === undefined && chapter.roots > 1) {
    const kind = { text: 'other', className: 'kind kind-idle' };
    return groupCells(chapter, kind, span('t-name', 'No input'), span('label', ` ${ownersOf(chapter)}`));
  }
  const row = locate(window, entry);
  const cause = causeToName(window, row, under, depth);
  return cellsOf(entry, query, {
    depth: Math.min(depth, LIMITS.storyIndent),
    cause,
    starters: startersOf(window, row),
    before: [twisty()],
    after: times(type === 'chapter' ? (gesture?.repeats ?? 1) : line.count),
    time: type === 'chapter' ? chapter.first.time : entry.time,
    ownerLast: true,
  });
}

export function storyCells(
  line: Line,
  summary: readonly Label[],
  window: LogWindow,
  query: Query,
): HTMLElement[] {
  const cells = titleCells(line, window, query);
  if (summary.length === 0) return cells;
  const parts = summary.flatMap((label, index) => (index > 0 ? [' · ', tag(label)] : tag(label)));
  const element = span('gist', ...parts);
  element.title = element.textContent;
  return [...cells.slice(0, 3), element];
}
