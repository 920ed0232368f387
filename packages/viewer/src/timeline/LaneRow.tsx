import {
  clip,
  formatCount,
  formatTime,
  isError,
  isPending,
  messageTokens,
  outcomeLabel,
} from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import type { Row } from '../model/log-window.js';
import { rowProps } from '../ui/RowList.js';
import { Tag } from '../ui/Tag.js';
import { Tokens } from '../ui/Tokens.js';
import { barOf, percentOf, thinned, type Lane, type Span } from './lanes.js';

interface Props {
  readonly lane: Lane;
  readonly span: Span;
  readonly selected: boolean;
  readonly onOpen: (row: Row) => void;
}

export function LaneRow({ lane, span, selected, onOpen }: Props): ReactElement {
  const { entry } = lane.row;
  const isCall = entry.kind === 'call';
  const bar = barOf(lane.row);
  const start = Math.max(bar.start, span.start);
  return (
    <div
      className={isError(entry) ? 'row lane error' : 'row lane'}
      data-sequence={entry.sequence}
      {...rowProps(selected)}
    >
      <span className="lane-label">
        {lane.depth > 0 && (
          <span className="indent" style={{ width: `${Math.min(lane.depth, LIMITS.indent)}em` }} />
        )}
        <span className="clip" data-depth={lane.depth}>
          <span className="label">{oneLine(entry.owner.name)} </span>
          {isCall || lane.marks.length === 1 ? (
            <Tokens tokens={messageTokens(entry)} />
          ) : (
            `${oneLine(entry.name)} ×${formatCount(lane.marks.length)}`
          )}
        </span>
      </span>
      <span className="track">
        {isCall && bar.end >= span.start && (
          <span
            className={isPending(entry) ? 'bar running' : 'bar'}
            style={{ left: percentOf(span, start - span.start), width: percentOf(span, bar.end - start) }}
          />
        )}
        {thinned(lane.marks).map((mark) => (
          <span
            key={mark.position}
            className={`point kind-${mark.entry.kind}`}
            title={`${formatTime(mark.entry.time)} ${clip(mark.entry.message, LIMITS.preview)}`}
            style={{ left: percentOf(span, mark.entry.time - span.start) }}
            hidden={mark.entry.time < span.start || mark.entry.time > span.end}
            onMouseDown={(event) => {
              event.stopPropagation();
              onOpen(mark);
            }}
          />
        ))}
      </span>
      <Tag label={outcomeLabel(entry)} />
    </div>
  );
}
