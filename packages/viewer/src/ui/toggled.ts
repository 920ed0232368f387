/** A copy of the set with the item taken out, or put in if it was not there. */
export function withToggled<T>(set: ReadonlySet<T>, item: T): Set<T> {
  const next = new Set(set);
  if (!next.delete(item)) next.add(item);
  return next;
}
