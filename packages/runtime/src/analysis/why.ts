import type { LogEntry } from '../log/entry.js';

/**
 * The entry of that sequence and all that led to it through parents and causes, oldest first, so the entry itself
 * comes last. `entries` are oldest first too. A chain ends where the log no longer has its next link, and an entry
 * that the log does not have gives an empty list.
 */
export function why(entries: readonly LogEntry[], sequence: number): LogEntry[] {
  const chain: LogEntry[] = [];
  const wanted = new Set([sequence]);
  // A cause is logged before its effect, so one pass from the end meets every link.
  for (let index = entries.length - 1; index >= 0 && wanted.size > 0; index--) {
    const entry = entries[index]!;
    if (!wanted.delete(entry.sequence)) continue;
    chain.push(entry);
    if (entry.parent !== undefined) wanted.add(entry.parent);
    for (const cause of entry.causes ?? []) wanted.add(cause);
  }
  return chain.reverse();
}
