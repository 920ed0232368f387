import type { LogEntry, Snapshot } from 'debuggable';
import type { LiveOwner, LiveSource } from 'debuggable/internal/inspect';

function recordedSource([name, value]: [string, Snapshot]): LiveSource {
  return {
    name,
    writable: false,
    read: () => value,
    write(): never {
      throw new Error('an imported log is read-only');
    },
  };
}

/** The owners in a log, each with the last value that was logged for each source. */
export function recordedOwners(entries: readonly LogEntry[]): LiveOwner[] {
  const owners = new Map<
    number,
    { owner: LogEntry['owner']; values: Map<string, Snapshot>; lastChange: number }
  >();
  for (const { sequence, kind, owner, name, value } of entries) {
    if (kind !== 'state') continue;
    if (!owners.has(owner.id)) owners.set(owner.id, { owner, values: new Map(), lastChange: 0 });
    const { values } = Object.assign(owners.get(owner.id)!, { lastChange: sequence });
    if (value === undefined) values.delete(name);
    else values.set(name, value);
  }
  return [...owners.values()].map(({ owner, values, lastChange }) => ({
    ...owner,
    used: true,
    lastChange: () => lastChange,
    isAutomatic: () => false,
    sources: () => [...values].map(recordedSource),
  }));
}
