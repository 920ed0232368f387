import { formatSnapshot } from 'debuggable';
import type { LiveOwner } from 'debuggable/internal/inspect';
import { expect, test } from 'vitest';
import { listOwners, type OwnerListOptions } from '../src/state/owners.js';
import { recordedOwners } from '../src/state/recorded-owners.js';
import { seriesOf } from '../src/state/series.js';
import { entry, snapshot } from './support.js';

const owner = (name: string, id: number, used: boolean): LiveOwner => ({ name, id, used, sources: () => [] });
const OWNERS = [owner('Search', 1, false), owner('Cart', 2, false), owner('Search', 3, true)];

function listed(options: Partial<OwnerListOptions>): (string | number)[] {
  return listOwners(OWNERS, { search: '', collapsed: new Set(), unfolded: new Set(), ...options }).map(
    (item) =>
      item.type === 'group' ? `${item.name} ${item.instances}, ${item.unused} unused` : item.owner.id,
  );
}

test('an unused instance is folded away only while a sibling is used', () => {
  expect(listed({})).toEqual(['Search 1, 1 unused', 3, 'Cart 1, 0 unused', 2]);
  expect(listed({ unfolded: new Set(['Search']), search: 'SEA' })).toEqual(['Search 2, 1 unused', 1, 3]);
  expect(listed({ collapsed: new Set(['Search']), search: 'sea' })).toEqual(['Search 1, 1 unused']);
});

const LOG = [
  entry(1, { value: snapshot(5), previous: snapshot(0) }),
  entry(2, { name: 'gone', value: snapshot('x') }),
  entry(3, { name: 'gone' }),
  entry(4, { value: snapshot(NaN) }),
  entry(5, { value: snapshot(7) }),
];

test('a recorded owner has its last values', () => {
  const sources = recordedOwners(LOG).flatMap((it) => it.sources());
  expect(sources.map((it) => [it.name, formatSnapshot(it.read()), it.writable])).toEqual([
    ['count', '7', false],
  ]);
});

test('a series starts at the value before the first change, and has finite numbers only', () => {
  expect(seriesOf(LOG)).toEqual(new Map([[1, new Map([['count', [0, 5, 7]]])]]));
});
