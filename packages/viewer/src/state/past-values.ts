import type { LogEntry } from 'debuggable';
import { bisect } from '../model/log-window.js';

export interface PastValue {
  readonly entry: LogEntry;
  /** The call that made the change, or else the latest entry that led to it, if the log still has that. */
  readonly cause: LogEntry | undefined;
}

export interface PastValues {
  /** The latest first. */
  readonly values: readonly PastValue[];
  /** How many older ones the log has as well. */
  readonly older: number;
}

function entryAt(entries: readonly LogEntry[], sequence: number | undefined): LogEntry | undefined {
  if (sequence === undefined) return undefined;
  const entry = entries[bisect(0, entries.length, (index) => entries[index]!.sequence >= sequence)];
  return entry?.sequence === sequence ? entry : undefined;
}

/** The latest `most` entries of one owner's source. */
export function pastValuesOf(
  entries: readonly LogEntry[],
  ownerId: number,
  name: string,
  most: number,
): PastValues {
  const all = entries.filter((it) => it.owner.id === ownerId && it.name === name && it.kind === 'state');
  const values = all
    .slice(-most)
    .reverse()
    .map((entry) => ({ entry, cause: entryAt(entries, entry.parent ?? entry.causes?.at(-1)) }));
  return { values, older: all.length - values.length };
}
