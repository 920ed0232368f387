import { nodeOf } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import { isAborted, statusOf } from './request.js';

export const KINDS = ['state', 'event', 'call'] as const;

const FIRST_ERROR_STATUS = 400;

export function isPending(entry: LogEntry): boolean {
  return entry.kind === 'call' && entry.outcome === undefined;
}

/** A call that threw, a request that failed, an uncaught error, a stream that errored, or a value that is an Error. */
export function isError(entry: LogEntry): boolean {
  const { role, outcome, ended, value } = entry;
  if (role === 'error') return true;
  if (role === 'request')
    return outcome?.status === 'threw' ? !isAborted(entry) : (statusOf(entry) ?? 0) >= FIRST_ERROR_STATUS;
  const node = value && nodeOf(value);
  return (
    outcome?.status === 'threw' || ended === 'errored' || (typeof node === 'object' && node.type === 'error')
  );
}

/** What changed, by path. A value that was replaced whole is one change, with an empty path. */
export function changesOf({ changes, previous, value }: LogEntry): LogEntry['changes'] {
  return changes ?? (previous && [{ path: [], before: previous, after: value }]);
}

/** The entry that this one is drawn under: the call around it or, for an effect, the latest change that it answers. */
export function nearestCause({ parent, causes }: LogEntry): number | undefined {
  return parent ?? causes?.at(-1);
}
