import { isPending } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import { runAround, type LogWindow, type Row } from '../model/log-window.js';
import type { Rows } from '../model/matches.js';

/** One row of the timeline: a call with the changes it made, or changes of one source that no call made. */
export interface Lane {
  readonly row: Row;
  readonly depth: number;
  readonly marks: readonly Row[];
}

/** Epoch milliseconds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Branch extends Lane {
  readonly marks: Row[];
  readonly children: Branch[];
}

const RUNNING_SHARE = 0.25;

function continues({ row: { entry: first } }: Branch, { entry }: Row): boolean {
  return first.kind !== 'call' && first.owner.id === entry.owner.id && first.name === entry.name;
}

/** The latest rows as lanes, each call followed by the calls inside it. */
export function lanesOf(rows: Rows, window: LogWindow): Lane[] {
  const roots: Branch[] = [];
  const calls = new Map<number, Branch>();
  let runEnd = -1;
  let loose: Branch | undefined;
  for (let index = Math.max(0, rows.count - LIMITS.timelineEntries); index < rows.count; index++) {
    const row = rows.at(index);
    if (row.position >= runEnd) {
      runEnd = runAround(window, row.position).end;
      calls.clear();
      loose = undefined;
    }
    const { kind, parent, sequence } = row.entry;
    const cause = parent === undefined ? undefined : calls.get(parent);
    if (kind === 'call') {
      const branch: Branch = { row, depth: cause ? cause.depth + 1 : 0, marks: [], children: [] };
      calls.set(sequence, branch);
      (cause?.children ?? roots).push(branch);
      if (cause === undefined) loose = undefined;
    } else if (cause !== undefined) cause.marks.push(row);
    else if (loose !== undefined && continues(loose, row)) loose.marks.push(row);
    else roots.push((loose = { row, depth: 0, marks: [row], children: [] }));
  }

  // The walk uses a stack in place of recursion, because calls can nest thousands deep.
  const lanes: Lane[] = [];
  for (const stack = roots.reverse(); stack.length > 0;) {
    const branch = stack.pop()!;
    lanes.push(branch);
    stack.push(...branch.children.reverse());
  }
  return lanes;
}

/** A call that is still running has no end. */
export function barOf({ entry }: Row): Span {
  return {
    start: entry.time,
    end: isPending(entry) ? Infinity : entry.time + (entry.outcome?.duration ?? 0),
  };
}

/**
 * The time that some lanes cover: at least a millisecond, which is what entries are timed to. A running
 * call gets a share at the end, since its true length would in time squeeze all the others flat.
 */
export function spanOf(lanes: readonly Lane[]): Span {
  const start = lanes.length === 0 ? 0 : Math.min(...lanes.map((lane) => lane.row.entry.time));
  let end = start + 1;
  for (const { row, marks } of lanes) {
    end = Math.max(end, row.entry.time + (row.entry.outcome?.duration ?? 0), marks.at(-1)?.entry.time ?? end);
  }
  const running = lanes.some((lane) => isPending(lane.row.entry));
  return { start, end: running ? end + (end - start) * RUNNING_SHARE : end };
}

/** The lane at `index`, with those of all the calls inside it. */
export function subtreeOf(lanes: readonly Lane[], index: number): readonly Lane[] {
  let end = index + 1;
  while (end < lanes.length && lanes[end]!.depth > lanes[index]!.depth) end++;
  return lanes.slice(index, end);
}

/** Round offsets from the start of a span, at most `most` of them. The last has room for its label. */
export function ticksOf({ start, end }: Span, most: number): number[] {
  const least = (end - start) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((it) => it >= least) ?? least;
  return Array.from({ length: Math.round((end - start) / step) }, (_, index) => index * step);
}

/** At most `LIMITS.timelineMarks` marks, evenly picked, with the first and last among them. */
export function thinned(marks: readonly Row[]): readonly Row[] {
  const length = LIMITS.timelineMarks;
  if (marks.length <= length) return marks;
  return Array.from(
    { length },
    (_, index) => marks[Math.round((index * (marks.length - 1)) / (length - 1))]!,
  );
}

/** The index of the lane that has a row as its bar or as a mark, or -1. */
export function laneHolding(lanes: readonly Lane[], { position }: Row): number {
  return lanes.findIndex(
    ({ row, marks }) => row.position === position || marks.some((mark) => mark.position === position),
  );
}

/** A length of time as a share of a span, for CSS. */
export function percentOf({ start, end }: Span, duration: number): string {
  return `${Math.max(-1, Math.min(102, (duration / (end - start)) * 100))}%`;
}
