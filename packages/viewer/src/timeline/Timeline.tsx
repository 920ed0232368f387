import { useMemo, useRef, useState, type ReactElement } from 'react';
import { useFrame, useView } from '../ui/hooks.js';
import { NoRows } from '../ui/NoRows.js';
import { RowList } from '../ui/RowList.js';
import { usePolled } from '../ui/use-polled.js';
import { useScroller } from '../ui/use-scroller.js';
import { Axis } from './Axis.js';
import { LaneRow } from './LaneRow.js';
import { laneHolding, spanOf, subtreeOf } from './lanes.js';
import { pictureReader, type Picture } from './picture.js';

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
    <Axis span={span} omitted={omitted} zoomed={zoomed} canZoom={selected >= 0} onZoom={setZoomed} />
  );

  const drawn: ReactElement[] = [];
  for (let index = start; index < end; index++) {
    const lane = lanes[index]!;
    drawn.push(
      <LaneRow
        key={lane.row.position}
        lane={lane}
        span={span}
        selected={index === selected}
        onOpen={(mark) => view.select(mark)}
      />,
    );
  }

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
      {drawn}
    </RowList>
  );
}
