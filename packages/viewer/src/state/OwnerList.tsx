import { useVirtualizer } from '@tanstack/react-virtual';
import { formatCount, plural } from 'debuggable/internal/analysis';
import { useCallback, useMemo, useRef, useState, type ReactElement, type Ref } from 'react';
import type { LiveOwner } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { Empty } from '../ui/Empty.js';
import { withToggled } from '../ui/toggled.js';
import { useAfterMove } from '../ui/use-after-move.js';
import { listOwners, type OwnerItem } from './owners.js';
import { OwnerValues, type OnHistory } from './OwnerValues.js';
import type { Recency } from './recency.js';
import type { SearchResult } from './search.js';
import type { Series } from './series.js';

interface Props {
  readonly owners: readonly LiveOwner[];
  readonly listRef: Ref<HTMLDivElement>;
  readonly recency: Recency;
  readonly series: Series;
  readonly search: string;
  readonly result: SearchResult | undefined;
  readonly isSearching: boolean;
  readonly onWritten: () => void;
  readonly onHistory: OnHistory;
}

/** Owners differ in height, so each is measured once it is drawn. */
export function OwnerList(props: Props): ReactElement {
  const { owners, listRef, recency, series, search, result, isSearching, onWritten, onHistory } = props;
  const [showsUnchanged, setShowsUnchanged] = useState<boolean>();
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [unfolded, setUnfolded] = useState<ReadonlySet<string>>(new Set());
  const items = useMemo(
    () =>
      listOwners(owners, { search, holders: result?.owners, collapsed, unfolded, recency, showsUnchanged }),
    [owners, search, result, collapsed, unfolded, recency, showsUnchanged],
  );
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- The viewer is not built with React Compiler.
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => items[index]!.key, [items]),
    estimateSize: (index) => LIMITS.rowHeight * (items[index]!.type === 'owner' ? 2 : 1),
    overscan: 2,
    // Measuring inside a ResizeObserver's callback would raise its loop error in the app's window.
    useAnimationFrameWithResizeObserver: true,
  });

  useAfterMove(scroller, (element) => element.scrollTo({ top: virtualizer.scrollOffset ?? 0 }));

  function renderItem(item: OwnerItem): ReactElement {
    if (item.type === 'unchanged') {
      return (
        <div className="group unchanged">
          <button
            type="button"
            className="group-name"
            aria-expanded={item.isOpen}
            onClick={() => setShowsUnchanged(!item.isOpen)}
          >
            <span className="twisty" />
            <span className="clip">Never changed</span>{' '}
            <span className="label">{plural(item.owners, 'owner')}</span>
          </button>
        </div>
      );
    }
    if (item.type === 'owner') {
      const found = result?.owners.get(item.owner.id);
      return (
        <div className="instance">
          <span className="instance-id">#{item.owner.id}</span>
          <div className="grow">
            {/* Each search starts with its own matches open. */}
            <OwnerValues
              key={found && result?.text}
              found={found}
              owner={item.owner}
              series={series}
              onWritten={onWritten}
              onHistory={onHistory}
            />
          </div>
        </div>
      );
    }
    const { name, instances, unused } = item;
    return (
      <div className="group">
        <button
          type="button"
          className="group-name"
          aria-expanded={!collapsed.has(name)}
          onClick={() => setCollapsed(withToggled(collapsed, name))}
        >
          <span className="twisty" />
          <b className="clip">{name}</b> <span className="label">{plural(instances, 'instance')}</span>
        </button>
        {unused > 0 && (
          <button
            type="button"
            className="link"
            title="Instances with no call or change, such as StrictMode's twin"
            onClick={() => setUnfolded(withToggled(unfolded, name))}
          >
            {unfolded.has(name) ? 'Hide' : 'Show'} {formatCount(unused)} unused
          </button>
        )}
      </div>
    );
  }

  return (
    <div ref={listRef} className="list">
      <div ref={scroller} className="scroller">
        <div className="extent" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ key, index, start }) => (
            <div
              key={key}
              ref={virtualizer.measureElement}
              className="rows"
              data-index={index}
              style={{ top: start }}
            >
              {renderItem(items[index]!)}
            </div>
          ))}
        </div>
      </div>
      {items.length === 0 &&
        (owners.length > 0 ? (
          <Empty title={isSearching ? 'Searching…' : 'No owner has that name or value'} />
        ) : (
          <Empty title="No state to show">
            <p>
              Classes, stores and components marked <code>@Debuggable</code> appear here while they live.
            </p>
          </Empty>
        ))}
    </div>
  );
}
