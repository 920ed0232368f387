import type { Likeness } from './likeness.js';
import type { Moment, Run } from './run.js';
import { areAlike } from './volatile.js';

/** 0 is the first run, and 1 the second. */
export type Side = 0 | 1;
export type Pair<T> = readonly [T, T];
export const SIDES: Pair<Side> = [0, 1];

export function otherSide(side: Side): Side {
  return side === 0 ? 1 : 0;
}

export interface Mismatch {
  /** With `extra`, only one of the runs has the entry. */
  readonly type: 'value' | 'call' | 'outcome' | 'order' | 'extra';
  readonly moments: Pair<Moment | undefined>;
  /** With `order`: in each run, the entry that has changed places with the one in `moments`. */
  readonly rivals?: Pair<Moment | undefined>;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}

/** Candidates with one key that are tried for an item. The bound keeps a comparison linear. */
const CANDIDATES = 16;

/** Pairs items that have the same key and that `fit`, in their order, and returns those that are left. */
export function pairUp<Item>(
  [first, second]: Pair<readonly Item[]>,
  keyOf: (item: Item) => string,
  onPair: (a: Item, b: Item) => void,
  fit: (a: Item, b: Item) => boolean = () => true,
): Pair<readonly Item[]> {
  if (first.length === 0 || second.length === 0) return [first, second];
  // Reversed, so that the earliest candidate is taken from the end of its list.
  const candidates = groupBy(second.toReversed(), keyOf);
  const taken = new Set<Item>();
  const left = first.filter((a) => {
    const group = candidates.get(keyOf(a)) ?? [];
    for (let at = group.length - 1; at >= Math.max(0, group.length - CANDIDATES); at--) {
      if (!fit(a, group[at]!)) continue;
      const [b] = group.splice(at, 1);
      taken.add(b!);
      onPair(a, b!);
      return false;
    }
    return true;
  });
  return [left, second.filter((b) => !taken.has(b))];
}

/** Two runs, and what has been found out about them. */
export class Comparison {
  readonly runs: Pair<Run>;
  readonly mismatches: Mismatch[] = [];
  /** For each run, the entries that the other one had no time for. */
  readonly unmatched: Pair<Moment[]> = [[], []];
  /** The first run's moments whose partner could as well have been another, so that their ids prove nothing. */
  readonly ambiguous = new Set<Moment>();

  constructor(runs: Pair<Run>) {
    this.runs = runs;
  }

  /** `a` is of the first run, and `b` of the second. */
  agree(a: Likeness | undefined, b: Likeness | undefined): boolean {
    if (a === undefined || b === undefined) return a === b;
    return (
      a.text === b.text &&
      a.parts.length === b.parts.length &&
      a.parts.every((part, index) => areAlike(part, b.parts[index]!, ...this.runs))
    );
  }

  match(a: Moment, b: Moment): void {
    a.partner = b;
    b.partner = a;
  }

  report(type: Mismatch['type'], a: Moment, b: Moment, rivals?: Mismatch['rivals']): void {
    this.mismatches.push({ type, moments: [a, b], rivals });
  }

  reportExtra(side: Side, moment: Moment): void {
    this.mismatches.push({ type: 'extra', moments: side === 0 ? [moment, undefined] : [undefined, moment] });
  }
}
