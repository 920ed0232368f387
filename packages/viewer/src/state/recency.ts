import type { LiveOwner } from 'debuggable/internal/inspect';

/** For each owner that has changed, by its id: a number that is higher for a later change. */
export type Recency = ReadonlyMap<number, number>;

/** Below any change that has a sequence, and above having none. */
const LAST_OF_THE_CHANGED = 0.1;

/**
 * Gives a function that reads how recently each owner has changed. While it is told to hold, each owner that it has
 * seen keeps its place, and a new one comes last. The result keeps its identity while it is the same.
 */
export function recencyReader(): (owners: readonly LiveOwner[], isHeld: boolean) => Recency {
  let recency: Recency = new Map();
  let newestSeen = -Infinity;
  return (owners, isAskedToHold) => {
    const isHeld = isAskedToHold && newestSeen > -Infinity;
    const next = new Map<number, number>();
    for (const owner of owners) {
      let rank = isHeld && owner.id <= newestSeen ? (recency.get(owner.id) ?? 0) : owner.lastChange();
      if (isHeld && owner.id > newestSeen) rank = Math.min(rank, LAST_OF_THE_CHANGED);
      if (rank > 0) next.set(owner.id, rank);
    }
    newestSeen = owners.reduce((newest, { id }) => Math.max(newest, id), newestSeen);
    if (next.size !== recency.size || [...next].some(([id, rank]) => recency.get(id) !== rank))
      recency = next;
    return recency;
  };
}
