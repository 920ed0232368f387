import { liveOwners, type LiveOwner, type LiveSource } from 'debuggable/internal/inspect';
import type { LogView } from '../model/log-view.js';
import { bisect } from '../model/log-window.js';
import type { Part } from '../tree/children.js';
import { recencyReader, type Recency } from './recency.js';
import { recordedOwners } from './recorded-owners.js';
import { seriesOf, type Series } from './series.js';

type StateReader = () => {
  readonly owners: readonly LiveOwner[];
  readonly series: Series;
  readonly recency: Recency;
};

/** A source's value as it is now. */
export function partOf(source: LiveSource): Part {
  const live = source.explore?.();
  return { value: live?.snapshot ?? source.read(), live };
}

/** Reads the app. The list of owners keeps its identity while they are the same, which spares a layout. */
export function liveStateReader(view: LogView, rewoundTo: number, isHeld: () => boolean): StateReader {
  const readRecency = recencyReader();
  let owners: readonly LiveOwner[] = [];
  return () => {
    const next = liveOwners();
    if (next.length !== owners.length || next.some((owner, index) => owner !== owners[index])) owners = next;
    const { entries } = view.store.getState().window;
    const end = bisect(0, entries.length, (index) => entries[index]!.sequence > rewoundTo);
    return { owners, series: seriesOf(entries, end), recency: readRecency(owners, isHeld()) };
  };
}

/** Reads an imported log, once. */
export function recordedStateReader(view: LogView): StateReader {
  const { entries } = view.store.getState().window;
  const owners = recordedOwners(entries);
  const state = { owners, series: seriesOf(entries), recency: recencyReader()(owners, false) };
  return () => state;
}
