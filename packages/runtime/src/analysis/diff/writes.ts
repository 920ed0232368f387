import { groupBy, otherSide, pairUp, SIDES, type Comparison, type Pair, type Side } from './comparison.js';
import type { Moment } from './run.js';
import { cameTooLate, isFurtherTick, isTick, mayShareCommit } from './timing.js';

/** The writes, or the events, of one source of one instance. */
type History = readonly Moment[];

/** Writes of one source within which two runs must be back in step. */
const WINDOW = 100;
/** Values in a row that may be missing from one run because they shared a commit. */
const MERGED = 20;

/** Walks two histories of one source side by side, as far as their first real difference. */
class HistoryWalk {
  readonly #comparison: Comparison;
  readonly #histories: Pair<History>;
  readonly #at: [number, number] = [0, 0];

  constructor(comparison: Comparison, histories: Pair<History>) {
    this.#comparison = comparison;
    this.#histories = histories;
  }

  walk(): void {
    const comparison = this.#comparison;
    for (;;) {
      const [a, b] = [this.#next(0), this.#next(1)];
      if (a === undefined || b === undefined) return this.#finish(a === undefined ? 1 : 0);
      if (this.#areSame(a, b)) {
        comparison.match(a, b);
        for (const side of SIDES) this.#at[side]++;
        continue;
      }
      const windows = this.#reordered();
      if (windows !== undefined && this.#endAlike(windows)) {
        for (const side of SIDES) this.#at[side] += windows[side].length;
        continue;
      }
      if (SIDES.some((side) => this.#skipTick(side))) continue;
      if (windows !== undefined) return this.#reportOrder(windows);
      if (!this.#skipMerged()) return comparison.report('value', a, b);
    }
  }

  #next(side: Side, ahead = 0): Moment | undefined {
    return this.#histories[side][this.#at[side] + ahead];
  }

  #areSame(a: Moment, b: Moment): boolean {
    return this.#comparison.agree(a.likeness, b.likeness) && this.#comparison.agree(a.changes, b.changes);
  }

  /** The shortest stretches from here in which the same pieces of work write, if they do so in another order. */
  #reordered(): Pair<History> | undefined {
    const windows: Pair<Moment[]> = [[], []];
    /** How many more writes each origin has in the first window than in the second. */
    const balance = new Map<string, number>();
    for (let side: Side | undefined = 0; side !== undefined;) {
      const moment = this.#next(side, windows[side].length);
      if (moment === undefined || windows[side].push(moment) > WINDOW) return undefined;
      for (const origin of moment.origins) {
        const count = (balance.get(origin) ?? 0) + (side === 0 ? 1 : -1);
        if (count === 0) balance.delete(origin);
        else balance.set(origin, count);
      }
      const [owed] = balance.values();
      side = owed === undefined ? undefined : owed > 0 ? 1 : 0;
    }
    const moments = windows.flat();
    return moments.length > 2 && moments.some(({ isLate }) => isLate) ? windows : undefined;
  }

  /** Whether the order made no difference: state ends with one value, and a stream has had the same events. */
  #endAlike([first, second]: Pair<History>): boolean {
    const isState = first[0]!.entry.kind === 'state';
    const texts = (window: History): string =>
      String(window.flatMap((it) => (isState ? it.changes : it.likeness)?.text ?? []).sort());
    if (texts(first) !== texts(second)) return false;
    return !isState || this.#comparison.agree(first.at(-1)!.likeness, second.at(-1)!.likeness);
  }

  /** The last writes are shown, since they decide the value. If one piece of work made both, their order is not to blame. */
  #reportOrder([first, second]: Pair<History>): void {
    const [a, b] = [first.at(-1)!, second.at(-1)!];
    if (String(a.origins) === String(b.origins)) return this.#comparison.report('value', a, b);
    const like = (window: History, { origins }: Moment): Moment | undefined =>
      window.findLast((it) => String(it.origins) === String(origins));
    this.#comparison.report('order', a, b, [like(first, b), like(second, a)]);
  }

  #skipTick(side: Side): boolean {
    const { runs, unmatched } = this.#comparison;
    const moment = this.#next(side)!;
    if (!isFurtherTick(moment, runs[side], runs[otherSide(side)], this.#next(otherSide(side)))) return false;
    unmatched[side].push(moment);
    this.#at[side]++;
    return true;
  }

  /** The next value of one run, and those after it that the other run may have reached in the same commit. */
  #reachable(side: Side): Moment[] {
    const other = otherSide(side);
    const { runs } = this.#comparison;
    const theirGap = this.#next(other)!.entry.time - (this.#next(other, -1)?.entry.time ?? runs[other].start);
    const moments = [this.#next(side)!];
    for (let next; moments.length <= MERGED && (next = this.#next(side, moments.length)); moments.push(next))
      if (!mayShareCommit(moments.at(-1)!, next, runs[side], theirGap)) break;
    return moments;
  }

  /** Skips values that were committed in one run, and replaced before their commit in the other. */
  #skipMerged(): boolean {
    const comparison = this.#comparison;
    const [first, second] = [this.#reachable(0), this.#reachable(1)];
    // If both runs have a value of their own, they differ, unless each has dropped another tick of one timer.
    const bothMaySkip = isTick(first[0]!, comparison.runs[0]) && isTick(second[0]!, comparison.runs[1]);
    for (const [ahead, a] of first.entries()) {
      const theirAhead = second.findIndex((b) => comparison.agree(a.likeness, b.likeness));
      if (theirAhead < 0 || ahead + theirAhead === 0 || (ahead > 0 && theirAhead > 0 && !bothMaySkip))
        continue;
      comparison.match(a, second[theirAhead]!);
      this.#at[0] += ahead + 1;
      this.#at[1] += theirAhead + 1;
      return true;
    }
    return false;
  }

  /** Deals with the writes that one run has after the other's last. */
  #finish(side: Side): void {
    const { runs, unmatched } = this.#comparison;
    const [own, other] = [runs[side], runs[otherSide(side)]];
    for (const moment of this.#histories[side].slice(this.#at[side])) {
      if (!isFurtherTick(moment, own, other) && !cameTooLate(moment, own, other))
        return this.#comparison.reportExtra(side, moment);
      unmatched[side].push(moment);
    }
  }
}

function compareInstances(comparison: Comparison, instances: Pair<readonly History[]>): void {
  const isAmbiguous = instances[0].length > 1;
  function walk(a: History, b: History): void {
    if (isAmbiguous) for (const moment of a) comparison.ambiguous.add(moment);
    new HistoryWalk(comparison, [a, b]).walk();
  }
  // Ids are given out in the order of first use, so instances are told apart by what happens to them.
  const keys: ((history: History) => string)[] = [
    (history) => history.map(({ likeness }) => likeness.text).join(),
    (history) => String(history.find(({ entry }) => entry.previous)?.origins),
  ];
  let left = instances;
  if (isAmbiguous || instances[1].length > 1) for (const key of keys) left = pairUp(left, key, walk);
  left = pairUp(left, () => '', walk);
  for (const side of SIDES) {
    for (const history of left[side]) {
      // An instance may be made in a render that is then thrown away.
      const isUnused =
        history.length === 1 && history[0]!.entry.kind === 'state' && !history[0]!.entry.previous;
      if (isUnused && !history[0]!.parent && instances[otherSide(side)].length > 0) continue;
      new HistoryWalk(comparison, side === 0 ? [history, []] : [[], history]).walk();
    }
  }
}

/** Compares each source's writes in their order. How the writes of different sources interleave plays no part. */
export function compareWrites(comparison: Comparison, writes: Pair<readonly Moment[]>): void {
  const [first, second] = writes.map((moments) => groupBy(moments, ({ subject }) => subject));
  const instancesOf = (moments: readonly Moment[] = []): History[] => [
    ...groupBy(moments, ({ entry }) => entry.owner.id).values(),
  ];
  for (const subject of new Set([...first!.keys(), ...second!.keys()]))
    compareInstances(comparison, [instancesOf(first!.get(subject)), instancesOf(second!.get(subject))]);
}
