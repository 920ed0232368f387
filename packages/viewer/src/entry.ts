import type { LogEntry } from 'debuggable';
import { nodeOf } from 'debuggable/internal/inspect';

export const KINDS = ['state', 'event', 'call'] as const;

export function isPending(entry: LogEntry): boolean {
  return entry.kind === 'call' && entry.outcome === undefined;
}

/** A call that threw, a stream that errored, or a value that is an Error. */
export function isError({ outcome, ended, value }: LogEntry): boolean {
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
