/** Called for each place where two lists differ. A missing side is -1. Returning false stops the walk. */
type Visit = (before: number, after: number) => boolean;

/** The positions of `long` that `short` lacks, if `short` is `long` with items taken out. */
function extraPositions<T>(
  short: readonly T[],
  long: readonly T[],
  from: number,
  longEnd: number,
  same: (a: T, b: T) => boolean,
): number[] | undefined {
  const count = long.length - short.length;
  const extra: number[] = [];
  for (let index = from; index < longEnd; index++) {
    const other = index - extra.length;
    if (other < longEnd - count && same(short[other]!, long[index]!)) continue;
    if (extra.push(index) > count) return undefined;
  }
  return extra;
}

/**
 * Finds what differs between two lists, so that an insertion or removal is one change and not a shift
 * of all later items. One list never has both. Insertions count in `after`, removals in `before`.
 */
export function alignLists<T>(
  before: readonly T[],
  after: readonly T[],
  same: (a: T, b: T) => boolean,
  visit: Visit,
): void {
  const grew = after.length > before.length;
  const [short, long] = grew ? [before, after] : [after, before];
  const count = long.length - short.length;
  const visitExtra = (index: number): boolean => (grew ? visit(-1, index) : visit(index, -1));

  let from = 0;
  let end = short.length;
  if (count > 0) {
    while (from < end && same(short[from]!, long[from]!)) from++;
    while (end > from && same(short[end - 1]!, long[end - 1 + count]!)) end--;
    const extra = extraPositions(short, long, from, end + count, same);
    if (extra !== undefined) {
      extra.every(visitExtra);
      return;
    }
  }
  for (let index = from; index < end; index++) {
    const a = before[index]!;
    const b = after[index]!;
    // `!==` settles most pairs without a call; only 0 and -0 are equal to it yet not the same.
    if ((a !== b || a === 0) && !same(a, b) && !visit(index, index)) return;
  }
  for (let index = end; index < end + count; index++) if (!visitExtra(index)) return;
}
