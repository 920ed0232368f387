import type { LogEntry } from 'debuggable';
import { liveOwners } from 'debuggable/internal/inspect';
import { useMemo, useState, type ReactElement } from 'react';
import { TimeSlider } from '../log/TimeSlider.js';
import { plural } from '../model/describe.js';
import { useIsLive, usePolled, useView } from '../ui/hooks.js';
import { SearchBox } from '../ui/SearchBox.js';
import { OwnerList } from './OwnerList.js';
import { recordedOwners } from './owners.js';
import { seriesOf } from './series.js';

export function StateTab(): ReactElement {
  const view = useView();
  const isLive = useIsLive();
  const [search, setSearch] = useState('');
  // Polled, because an owner may log elsewhere, be muted, or be collected, and none of that reaches this log.
  const [{ owners, series }, refresh] = usePolled(
    useMemo(() => {
      const entries = (): readonly LogEntry[] => view.store.getState().window.entries;
      if (isLive) return () => ({ owners: liveOwners(), series: seriesOf(entries()) });
      const recorded = { owners: recordedOwners(entries()), series: seriesOf(entries()) };
      return () => recorded;
    }, [view, isLive]),
  );
  return (
    <>
      <div className="toolbar">
        <SearchBox label="Filter owners" placeholder="Filter owners" value={search} onChange={setSearch} />
      </div>
      <OwnerList owners={owners} series={series} search={search} onWritten={refresh} />
      <div className="status">
        <span className="counts clip">{plural(owners.length, isLive ? 'live owner' : 'owner')}</span>
        {isLive ? <TimeSlider /> : <span>Last logged values, read-only</span>}
      </div>
    </>
  );
}
