import type { LogEntry } from 'debuggable';
import { oneLine } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { clip, formatDuration, formatPath, isPending } from '../model/describe.js';
import { literalTokens } from '../model/tokens.js';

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

function brief(value: NonNullable<LogEntry['value']>): string {
  return literalTokens(value, LIMITS.changeText)
    .map((token) => token.text)
    .join('');
}

/** Old → new in a few words: of the whole value, or of the first path that changed. For a failure, the error. */
export function changeSummary({ value, previous, changes, changesCut, outcome }: LogEntry): string {
  if (outcome?.status === 'threw' && outcome.value) return brief(outcome.value);
  const change = changes ? changes[0] : previous && { path: [], before: previous, after: value };
  if (change === undefined) return '';
  const { path, before, after } = change;
  const place = oneLine(clip(formatPath(path).replace(/^\./, ''), LIMITS.changeText));
  const others = changes && changes.length > 1 ? ` +${changes.length - 1}${changesCut ? '…' : ''} more` : '';
  if (before && after) return `${place && `${place}: `}${brief(before)} → ${brief(after)}${others}`;
  const side = before ?? after;
  return `${before ? '−' : '+'} ${place && `${place}: `}${side ? brief(side) : ''}${others}`;
}

export function Flags({ entry }: { readonly entry: LogEntry }): ReactElement {
  return (
    <>
      {entry.afterDispose && <span className="flag">after dispose</span>}
      {entry.whileRewound && <span className="flag">while rewound</span>}
    </>
  );
}
