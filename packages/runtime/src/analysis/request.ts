import { nodeOf, type Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';

function fieldOf(snapshot: Snapshot | undefined, name: string): unknown {
  const node = snapshot && nodeOf(snapshot);
  if (typeof node !== 'object' || (node.type !== 'object' && node.type !== 'error')) return undefined;
  const field = node.values[node.keys.indexOf(name)];
  return field && nodeOf(field);
}

/** The HTTP status of a request that has had its answer. */
export function statusOf({ role, outcome }: LogEntry): number | undefined {
  const status =
    role === 'request' && outcome?.status === 'returned' ? fieldOf(outcome.value, 'status') : undefined;
  return typeof status === 'number' ? status : undefined;
}

/** A request or a query's fetch that was called off, or a call that passed that on. */
export function isAborted({ outcome }: LogEntry): boolean {
  return outcome?.status === 'threw' && fieldOf(outcome.value, 'name') === 'AbortError';
}
