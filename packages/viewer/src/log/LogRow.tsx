import type { LogEntry } from 'debuggable';
import { oneLine } from 'debuggable/internal/inspect';
import { memo, useState, type ReactElement } from 'react';
import type { Query } from '../filter/query.js';
import { LIMITS } from '../limits.js';
import { depthOf } from '../model/causes.js';
import { changeSummary } from '../model/change-summary.js';
import { clip, formatTime, isError } from '../model/describe.js';
import type { LogView } from '../model/log-view.js';
import { messageTokens } from '../model/tokens.js';
import { Boundary } from '../ui/Boundary.js';
import { rowProps } from '../ui/RowList.js';
import { Tokens } from '../ui/Tokens.js';
import { Flags, Kind, Outcome } from './EntryParts.js';

interface Props {
  readonly view: LogView;
  readonly position: number;
  readonly entry: LogEntry;
  /** Set on the entry later, so it is a prop of its own for `memo` to see. */
  readonly outcome: LogEntry['outcome'];
  readonly query: Query;
  readonly selected: boolean;
  /** The app has been rewound to before this entry. */
  readonly undone: boolean;
}

function Cells({ view, position, entry, query }: Props): ReactElement {
  // Kept, so that the row does not shift when its causes are dropped.
  const [depth] = useState(() => depthOf(view.store.getState().window, { position, entry }, LIMITS.indent));
  const owner = oneLine(clip(entry.owner.name, LIMITS.preview));
  const change = changeSummary(entry);
  return (
    <>
      <span className="time">{formatTime(entry.time)}</span>
      <Kind entry={entry} />
      <span className="owner" title={`${owner} #${entry.owner.id}`}>
        <Tokens tokens={[{ text: owner, tone: 'plain' }]} finders={query.inOwner} />
      </span>
      <span className="what">
        {depth > 0 && <span className="indent" style={{ width: `${depth}em` }} />}
        <span className="message" data-depth={depth}>
          <Tokens tokens={messageTokens(entry)} finders={query.inMessage} />
        </span>
        <Flags entry={entry} />
        {change && <span className="change">{change}</span>}
      </span>
      {entry.kind === 'call' && <Outcome entry={entry} />}
    </>
  );
}

export const LogRow = /* @__PURE__ */ memo(function LogRow(props: Props): ReactElement {
  const { entry, selected, undone } = props;
  const className = `row${isError(entry) ? ' error' : ''}${undone ? ' undone' : ''}`;
  return (
    <div className={className} data-sequence={entry.sequence} {...rowProps(selected)}>
      <Boundary what="This entry" fallback={<span className="t-mark">This entry is malformed.</span>}>
        <Cells {...props} />
      </Boundary>
    </div>
  );
});
