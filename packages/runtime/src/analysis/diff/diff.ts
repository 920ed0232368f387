import { diffSnapshots, type Change } from '../../capture/diff.js';
import type { Snapshot } from '../../capture/snapshot.js';
import type { LogEntry } from '../../log/entry.js';
import type { ParsedLog } from '../../log/file/parse.js';
import { compareCalls, reportExtraCalls } from './calls.js';
import { Comparison, type Mismatch, type Pair } from './comparison.js';
import { checkIds, checkOrder } from './consistency.js';
import { likenessOf, textOf } from './likeness.js';
import { isStep, readRun, ROUNDING, type Moment, type Run } from './run.js';
import { sharedTrigger } from './timing.js';
import { collectWords, Masker } from './volatile.js';
import { compareWrites } from './writes.js';

export interface Difference {
  /** With `extra`, only one of the runs has the entry. */
  readonly type: Mismatch['type'];
  /** The entry of the first run, and that of the second. */
  readonly entries: Pair<LogEntry | undefined>;
  /**
   * With `order`, each run's entry that has changed places with the one in `entries`. With `extra`, the run that lacks
   * the entry has here the last link of the chain to it that both runs share.
   */
  readonly related: Pair<LogEntry | undefined>;
  /** Where their values or results differ, apart from times and ids. `before` is of the first run. */
  readonly changes: readonly Change[];
}

export interface RunDiff {
  /** The first difference. What follows it is mostly its consequence. */
  readonly difference: Difference | undefined;
  /** For each run, the entries that the other had no time for: further ticks of a timer, or work under way at its end. */
  readonly unmatched: Pair<readonly LogEntry[]>;
}

function wordsInBoth(logs: Pair<ParsedLog>): Set<string> {
  const [first, second] = logs.map(({ entries }) => {
    const words = new Set<string>();
    for (const { message } of entries) collectWords(message, words);
    return words;
  });
  return new Set([...first!].filter((word) => second!.has(word)));
}

/** How often the page commits, and so runs effects, depends on timing. What an effect does is compared, and so is its failure. */
function isCompared({ entry }: Moment): boolean {
  if (entry.role === 'effect') return entry.outcome?.status === 'threw';
  return entry.role === 'input' ? isStep(entry) : entry.role !== 'render';
}

function isWrite({ entry, parent }: Moment): boolean {
  return entry.kind !== 'call' && entry.role !== 'error' && parent?.body?.entry !== entry;
}

/** A call's outcome comes after all that was logged while it ran. An outer call ends after the calls in it. */
function placeOfOutcome(call: Moment, { moments }: Run): number {
  const { time, outcome, role } = call.entry;
  const end = time + (outcome?.duration ?? 0);
  const inside = new Set([call]);
  let last = call.index;
  for (const moment of moments.slice(call.index + 1)) {
    if (moment.entry.time > end + ROUNDING || (role === 'request' && moment.trigger === call)) break;
    const isInside = moment.parent !== undefined && inside.has(moment.parent);
    if (isInside) inside.add(moment);
    if (isInside || moment.entry.time < end - ROUNDING) last = moment.index;
  }
  return last + 0.25 + 0.25 / (call.index + 1);
}

/** Outcomes whose place is worked out. Each takes a pass over the log, and the first difference is among the first. */
const PLACED_OUTCOMES = 200;

/** The mismatch that comes first, on the scale of the first run. */
function firstOf({ mismatches, runs }: Comparison): Mismatch | undefined {
  /** For each moment of the second run, the place just after the latest one before it that the first run has too. */
  let place = -0.5;
  const placesOfB = runs[1].moments.map(({ partner }) => (place = partner ? partner.index + 0.5 : place));
  const startOf = ({ moments: [a, b] }: Mismatch): number => a?.index ?? placesOfB[b!.index]!;
  let first: { mismatch: Mismatch; place: number } | undefined;
  let placed = 0;
  for (const mismatch of mismatches.toSorted((a, b) => startOf(a) - startOf(b))) {
    if (first !== undefined && startOf(mismatch) > first.place) break;
    const isOutcome = mismatch.type === 'outcome';
    if (isOutcome && placed++ >= PLACED_OUTCOMES) continue;
    const at = isOutcome ? placeOfOutcome(mismatch.moments[0]!, runs[0]) : startOf(mismatch);
    if (first === undefined || at < first.place) first = { mismatch, place: at };
  }
  return first?.mismatch;
}

function changesOf(mismatch: Mismatch, comparison: Comparison, fixed: ReadonlySet<string>): Change[] {
  const [a, b] = mismatch.moments;
  if (a === undefined || b === undefined || a.subject !== b.subject) return [];
  const [before, after] = [a, b].map(({ entry }) =>
    mismatch.type === 'outcome' ? entry.outcome?.value : entry.value,
  );
  if (before === undefined || after === undefined) return [];
  const changes = diffSnapshots(before, after);
  const real = changes.filter(({ path, before: here, after: there }) => {
    const [first, second] = [here, there].map((value: Snapshot | undefined, side) => {
      const masker = new Masker(comparison.runs[side]!.start, fixed);
      return value && likenessOf(textOf(value, String(path.at(-1) ?? ''), masker), masker);
    });
    return !comparison.agree(first, second);
  });
  // With none, the difference is which generated id stands where.
  return real.length > 0 ? real : changes;
}

function relatedTo({ type, moments: [a, b], rivals }: Mismatch): Difference['related'] {
  if (type !== 'extra') return [rivals?.[0]?.entry, rivals?.[1]?.entry];
  const shared = sharedTrigger((a ?? b)!)?.partner?.entry;
  return a === undefined ? [shared, undefined] : [undefined, shared];
}

/**
 * Finds where two runs of the same steps first part. Times, ids and the order of independent work are no difference.
 * Only the entries that pass `test` are compared, though the others still tell where those come from.
 */
export function diffRuns(logs: Pair<ParsedLog>, test: (entry: LogEntry) => boolean = () => true): RunDiff {
  const fixed = wordsInBoth(logs);
  const comparison = new Comparison([readRun(logs[0], fixed), readRun(logs[1], fixed)]);
  const [a, b] = comparison.runs.map(({ moments }) =>
    moments.filter((it) => isCompared(it) && test(it.entry)),
  );
  const isCall = (moment: Moment): boolean => !isWrite(moment);
  const extra = compareCalls(comparison, [a!.filter(isCall), b!.filter(isCall)]);
  compareWrites(comparison, [a!.filter(isWrite), b!.filter(isWrite)]);
  reportExtraCalls(comparison, extra);
  checkOrder(comparison);
  checkIds(comparison);

  const mismatch = firstOf(comparison);
  const entriesOf = (moments: Moment[]): LogEntry[] =>
    moments.sort((first, second) => first.index - second.index).map(({ entry }) => entry);
  return {
    difference: mismatch && {
      type: mismatch.type,
      entries: [mismatch.moments[0]?.entry, mismatch.moments[1]?.entry],
      related: relatedTo(mismatch),
      changes: changesOf(mismatch, comparison, fixed),
    },
    unmatched: [entriesOf(comparison.unmatched[0]), entriesOf(comparison.unmatched[1])],
  };
}
