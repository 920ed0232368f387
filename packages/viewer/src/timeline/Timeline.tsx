import { useMemo, useRef, useState, type ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { NoRows } from '../log/NoRows.js';
import { formatCount, formatTime } from '../model/describe.js';
import { useFrame, usePolled, useView } from '../ui/hooks.js';
import { RowList } from '../ui/RowList.js';
import { useScroller } from '../ui/use-scroller.js';
import { LaneRow, percentOf } from './LaneRow.js';
import { laneHolding, spanOf, subtreeOf, ticksOf, type Span } from './lanes.js';
import { pictureReader, type Picture } from './picture.js';

const TICKS = 5;

function formatOffset(milliseconds: number): string {
  return milliseconds < 1000 ? `+${Number(milliseconds.toFixed(1))} ms` : `+${milliseconds / 1000} s`;
}

function Axis({ span }: { readonly span: Span }): ReactElement {
  return (
    <span
      className="track"
      role="img"
      aria-label={`From ${formatTime(span.start)} to ${formatTime(span.end)}`}
    >
      {ticksOf(span, TICKS).map((offset) => (
        <span key={offset} className="tick" style={{ left: percentOf(span, offset) }}>
          {offset === 0 ? formatTime(span.start) : formatOffset(offset)}
        </span>
      ))}
    </span>
  );
}

/** A waterfall of calls. Its time axis fits the rows in view, or the selected call. */
export function Timeline(): ReactElement {
  const view = useView();
  const query = useFrame((frame) => frame.query);
  const row = useFrame((frame) => frame.selected);
  const reveals = useFrame((frame) => frame.reveals);
  const [zoomed, setZoomed] = useState(false);
  const [latest] = usePolled(useMemo(() => pictureReader(view, query), [view, query]));
  const [kept, setKept] = useState<Picture>();
  // A reader who has scrolled up keeps the picture, until the filter changes or the log is cleared.
  const held = kept?.query === query && kept.clears === latest.clears ? kept : undefined;
  if (kept !== held) setKept(undefined);
  const { lanes, omitted } = held ?? latest;
  const selected = useMemo(() => (row ? laneHolding(lanes, row) : -1), [lanes, row]);

  const element = useRef<HTMLDivElement>(null);
  const onFollow = (following: boolean): void => setKept(following ? undefined : (held ?? latest));
  const scroller = useScroller(element, {
    count: lanes.length,
    following: !held,
    onFollow,
    selected,
    reveals,
  });
  const { start, end, firstVisible, endVisible } = scroller.slice;
  const span = spanOf(
    zoomed && selected >= 0 ? subtreeOf(lanes, selected) : lanes.slice(firstVisible, endVisible),
  );

  const header = (
    <div className="row lane axis">
      <span className="lane-label">
        <button
          type="button"
          className="toggle"
          aria-pressed={zoomed}
          disabled={selected < 0}
          onClick={() => setZoomed(!zoomed)}
        >
          Zoom to selection
        </button>
        {omitted && (
          <span className="label clip" title="Filter the log to see earlier entries">
            Latest {formatCount(LIMITS.timelineEntries)} entries
          </span>
        )}
      </span>
      <Axis span={span} />
      <span className="outcome" />
    </div>
  );

  return (
    <RowList
      element={element}
      scroller={scroller}
      role="group"
      label="Calls over time"
      unseen={0}
      onSelect={(index) => view.select(lanes[index]!.row)}
      empty={<NoRows />}
      header={header}
    >
      {lanes.slice(start, end).map((lane, offset) => (
        <LaneRow
          key={lane.row.position}
          lane={lane}
          span={span}
          selected={start + offset === selected}
          onOpen={(mark) => view.select(mark)}
        />
      ))}
    </RowList>
  );
}
