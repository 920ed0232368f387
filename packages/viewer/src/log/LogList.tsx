import { useEffect, type ReactElement } from 'react';
import { selectedIndex, type LogView } from '../model/log-view.js';
import { useFrame, useIsLive, useRewind, useView } from '../ui/hooks.js';
import { RowList } from '../ui/RowList.js';
import { LogRow } from './LogRow.js';
import { NoRows } from './NoRows.js';

/**
 * The scroll position goes with the element, so there is no reader left to hold rows for. A hook of its
 * own, since a lasting closure in the list would keep the first render's entries alive.
 */
function useFollowOnUnmount(view: LogView): void {
  useEffect(() => () => view.setFollowing(true), [view]);
}

export function LogList(): ReactElement {
  const view = useView();
  const frame = useFrame((it) => it);
  const rewind = useRewind();
  const rewoundTo = (useIsLive() && rewind?.sequence) || Infinity;
  const { rows, query } = frame;
  const selected = selectedIndex(frame);
  useFollowOnUnmount(view);
  return (
    <RowList
      role="log"
      label="Log entries"
      count={rows.count}
      following={frame.following}
      onFollow={(following) => view.setFollowing(following)}
      prepended={frame.prepended}
      unseen={frame.unseen}
      selected={selected}
      reveals={frame.reveals}
      onSelect={(index) => view.select(rows.at(index))}
      empty={<NoRows />}
    >
      {({ start, end }) =>
        Array.from({ length: end - start }, (_, offset) => {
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
        })
      }
    </RowList>
  );
}
