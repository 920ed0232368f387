import type { LogEntry } from 'debuggable';
import type { ReactElement } from 'react';
import { formatDuration, isPending } from '../model/describe.js';

export function Kind({ entry }: { readonly entry: LogEntry }): ReactElement {
  return <span className={`kind kind-${entry.kind}`}>{entry.kind}</span>;
}

/** How a call ended, or that it has not. */
export function Outcome({ entry }: { readonly entry: LogEntry }): ReactElement {
  const { outcome } = entry;
  if (isPending(entry)) return <span className="outcome pending">pending</span>;
  if (outcome === undefined) return <span className="outcome" />;
  if (outcome.status === 'deferred') {
    return (
      <span className="outcome" title="It returned a promise whose end cannot be watched">
        deferred
      </span>
    );
  }
  return (
    <span className="outcome">
      {outcome.status === 'threw' && <b className="failed">failed </b>}
      {formatDuration(outcome.duration)}
    </span>
  );
}

export function Flags({ entry }: { readonly entry: LogEntry }): ReactElement {
  return (
    <>
      {entry.afterDispose && <span className="flag">after dispose</span>}
      {entry.whileRewound && <span className="flag">while rewound</span>}
    </>
  );
}
