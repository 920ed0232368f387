/** Called for each place where two lists differ. A missing side is -1. Returning false stops the walk. */
type Visit = (before: number, after: number) => boolean;

/** The first position from `from` on at which two lists hold different things, or `end`. */
export function endOfIdentical(
  a: readonly unknown[],
  b: readonly unknown[],
  from: number,
  end: number,
): number {
  let index = from;
  // Unlike `===`, this settles a pair of one object without reading it, which in a long list would miss the cache.
  while (index < end && Object.is(a[index], b[index])) index++;
  return index;
}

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
    from = endOfIdentical(short, long, from, end);
    while (from < end && same(short[from]!, long[from]!)) from++;
    while (end > from && same(short[end - 1]!, long[end - 1 + count]!)) end--;
    const extra = extraPositions(short, long, from, end + count, same);
    if (extra !== undefined) {
      extra.every(visitExtra);
      return;
    }
  }
  for (let index = from; (index = endOfIdentical(before, after, index, end)) < end; index++)
    if (!same(before[index]!, after[index]!) && !visit(index, index)) return;
  for (let index = end; index < end + count; index++) if (!visitExtra(index)) return;
}
