import { useRef, type ReactElement } from 'react';
import { selectedIndex } from '../model/log-view.js';
import { useFollowOnUnmount, useFrame, useIsUndone, useView } from '../ui/hooks.js';
import { NoRows } from '../ui/NoRows.js';
import { RowList } from '../ui/RowList.js';
import { useScroller } from '../ui/use-scroller.js';
import { LogRow } from './LogRow.js';

export function LogList(): ReactElement {
  const view = useView();
  const frame = useFrame((it) => it);
  const isUndone = useIsUndone();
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
  const drawn: ReactElement[] = [];
  for (let index = scroller.slice.start; index < scroller.slice.end; index++) {
    const { position, entry } = rows.at(index);
    drawn.push(
      <LogRow
        key={position}
        view={view}
        position={position}
        entry={entry}
        query={query}
        selected={index === selected}
        undone={isUndone(entry)}
      />,
    );
  }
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
      {drawn}
    </RowList>
  );
}
