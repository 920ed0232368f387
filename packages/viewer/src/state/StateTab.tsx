import { plural } from 'debuggable/internal/analysis';
import { useMemo, useState, type ReactElement } from 'react';
import { useIsLive, useRewind, useView } from '../ui/hooks.js';
import { SearchBox } from '../ui/SearchBox.js';
import { TimeSlider } from '../ui/TimeSlider.js';
import { usePolled } from '../ui/use-polled.js';
import { History, type Subject } from './History.js';
import { OwnerList } from './OwnerList.js';
import { liveStateReader, recordedStateReader } from './readers.js';
import { useStateSearch } from './use-state-search.js';

/** Rows must not move from under the pointer or the focus. */
function isInUse(list: HTMLElement | null): boolean {
  return list?.matches(':hover, :focus-within') ?? false;
}

export function StateTab(): ReactElement {
  const view = useView();
  const isLive = useIsLive();
  const rewoundTo = useRewind()?.sequence ?? Infinity;
  const [search, setSearch] = useState('');
  const [subject, setSubject] = useState<Subject>();
  const [list, setList] = useState<HTMLElement | null>(null);
  // State is polled, because this log hears nothing of an owner that logs elsewhere, is muted or is collected.
  const [{ owners, series, recency }, refresh] = usePolled(
    useMemo(
      () => (isLive ? liveStateReader(view, rewoundTo, () => isInUse(list)) : recordedStateReader(view)),
      [view, isLive, rewoundTo, list],
    ),
  );
  const text = search.trim();
  const result = useStateSearch(owners, text);
  const isSearching = text !== '' && result?.text !== text;
  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Filter owners"
          placeholder="Filter owners, keys and values"
          value={search}
          onChange={setSearch}
        />
      </div>
      {result !== undefined && result.unfinished > 0 && (
        <div className="banner warning" role="alert">
          The search stopped early in {plural(result.unfinished, 'large value')}, so there may be more
          matches.
        </div>
      )}
      <div className="state">
        <OwnerList
          listRef={setList}
          owners={owners}
          recency={recency}
          series={series}
          search={search}
          result={result}
          isSearching={isSearching}
          onWritten={refresh}
          onHistory={(owner, name, opener) => setSubject({ view, owner, name, opener })}
        />
        {subject?.view === view && (
          <History
            key={`${subject.owner.id} ${subject.name}`}
            subject={subject}
            onClose={() => setSubject(undefined)}
          />
        )}
      </div>
      <div className="status">
        <span className="counts clip">
          {plural(owners.length, isLive ? 'live owner' : 'owner')}
          {isSearching && ' · searching…'}
        </span>
        {isLive ? <TimeSlider /> : <span>Last logged values, read-only</span>}
      </div>
    </>
  );
}
