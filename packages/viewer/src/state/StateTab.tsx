import { useMemo, useState, type ReactElement } from 'react';
import { plural } from '../text/format.js';
import { useIsLive, useRewind, useView } from '../ui/hooks.js';
import { SearchBox } from '../ui/SearchBox.js';
import { TimeSlider } from '../ui/TimeSlider.js';
import { usePolled } from '../ui/use-polled.js';
import { OwnerList } from './OwnerList.js';
import { liveStateReader, recordedStateReader } from './readers.js';
import { useStateSearch } from './use-state-search.js';

export function StateTab(): ReactElement {
  const view = useView();
  const isLive = useIsLive();
  const rewoundTo = useRewind()?.sequence ?? Infinity;
  const [search, setSearch] = useState('');
  // State is polled, because this log hears nothing of an owner that logs elsewhere, is muted or is collected.
  const [{ owners, series }, refresh] = usePolled(
    useMemo(
      () => (isLive ? liveStateReader(view, rewoundTo) : recordedStateReader(view)),
      [view, isLive, rewoundTo],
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
      <OwnerList
        owners={owners}
        series={series}
        search={search}
        result={result}
        isSearching={isSearching}
        onWritten={refresh}
      />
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
