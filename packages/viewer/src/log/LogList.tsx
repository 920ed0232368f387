import { useEffect, useRef, type ReactElement } from 'react';
import { selectedIndex, type LogView } from '../model/log-view.js';
import { useFrame, useIsLive, useRewind, useView } from '../ui/hooks.js';
import { NoRows } from '../ui/NoRows.js';
import { RowList } from '../ui/RowList.js';
import { useScroller } from '../ui/use-scroller.js';
import { LogRow } from './LogRow.js';

/**
 * When the list unmounts its scroll position is lost, so the rows held for a reader are let go. This is a
 * hook of its own, since a lasting closure in the list would keep the first render's entries alive.
 */
function useFollowOnUnmount(view: LogView): void {
  useEffect(() => () => view.setFollowing(true), [view]);
}

export function LogList(): ReactElement {
  const view = useView();
  const frame = useFrame((it) => it);
  const rewind = useRewind();
  const rewoundTo = (useIsLive() && rewind?.sequence) || Infinity;
  const { rows, query, following, prepended, reveals } = frame;
  const selected = selectedIndex(frame);
  useFollowOnUnmount(view);
  const element = useRef<HTMLDivElement>(null);
  const onFollow = (next: boolean): void => view.setFollowing(next);
  const scroller = useScroller(element, {
    count: rows.count,
    following,
    onFollow,
    prepended,
    selected,
    reveals,
  });
  const { start, end } = scroller.slice;
  return (
    <RowList
      element={element}
      scroller={scroller}
      role="log"
      label="Log entries"
      unseen={frame.unseen}
      onSelect={(index) => view.select(rows.at(index))}
      empty={<NoRows />}
    >
      {Array.from({ length: end - start }, (_, offset) => {
        const { position, entry } = rows.at(start + offset);
        return (
          <LogRow
            key={position}
            view={view}
            position={position}
            entry={entry}
            query={query}
            selected={start + offset === selected}
            undone={entry.sequence > rewoundTo && !entry.whileRewound}
          />
        );
      })}
    </RowList>
  );
}
