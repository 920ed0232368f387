import { formatSnapshot } from 'debuggable';
import type { LiveOwner } from 'debuggable/internal/inspect';
import { expect, test } from 'vitest';
import { listOwners, type OwnerListOptions } from '../src/state/owners.js';
import { recordedOwners } from '../src/state/recorded-owners.js';
import { pastValuesOf } from '../src/state/past-values.js';
import { recencyReader } from '../src/state/recency.js';
import { seriesOf } from '../src/state/series.js';
import { entry, snapshot } from './support.js';

const owner = (name: string, id: number, used: boolean, lastChange = 0, isAutomatic = true): LiveOwner => ({
  name,
  id,
  used,
  lastChange: () => lastChange,
  isAutomatic: () => isAutomatic,
  sources: () => [],
});
const OWNERS = [owner('Search', 1, false), owner('Cart', 2, false), owner('Search', 3, true)];

function listed(options: Partial<OwnerListOptions>, owners = OWNERS): (string | number)[] {
  const recency = recencyReader()(owners, false);
  return listOwners(owners, {
    search: '',
    collapsed: new Set(),
    unfolded: new Set(),
    recency,
    ...options,
  }).map((item) => {
    if (item.type === 'unchanged') return `${item.owners} unchanged`;
    return item.type === 'group' ? `${item.name} ${item.instances}, ${item.unused} unused` : item.owner.id;
  });
}

const MIXED = [
  owner('Idle', 1, true),
  owner('Row', 2, true, 10),
  owner('Cart', 3, true, 20),
  owner('Row', 4, true, 30),
];
const CHANGED = ['Row 2, 0 unused', 4, 2, 'Cart 1, 0 unused', 3];

test('the latest to change comes first, and what never changed is folded until it is asked for', () => {
  expect(listed({}, MIXED)).toEqual([...CHANGED, '1 unchanged']);
  expect(listed({ showsUnchanged: true }, MIXED)).toEqual([...CHANGED, '1 unchanged', 'Idle 1, 0 unused', 1]);
  expect(listed({ search: 'idle' }, MIXED)).toEqual(['Idle 1, 0 unused', 1]);
});

test('marked owners that never changed start out unfolded, while they are few', () => {
  const marked = (length: number): LiveOwner[] =>
    Array.from({ length }, (_, at) => owner(`Marked${at}`, 10 + at, false, 0, false));
  expect(listed({}, [...MIXED.slice(1), ...marked(1)]).at(-1)).toBe(10);
  expect(listed({}, [...MIXED.slice(1), ...marked(13)]).at(-1)).toBe('13 unchanged');
});

test('while the order is held, owners keep their places and a new one comes last', () => {
  const read = recencyReader();
  const before = read(MIXED, false);
  const later = [owner('Idle', 1, true, 40), owner('Row', 2, true, 50), ...MIXED.slice(2)];
  expect(read(later, true)).toBe(before);
  later.push(owner('New', 5, true, 60));
  expect(listed({ recency: read(later, true) }, later)).toEqual([
    ...CHANGED,
    'New 1, 0 unused',
    5,
    '1 unchanged',
  ]);
  expect(listed({ recency: read(later, false) }, later).filter(Number.isInteger)).toEqual([5, 2, 4, 1, 3]);
});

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

test("a value's history is its latest entries, each with its cause if the log still has that", () => {
  const log = [
    entry(2, { kind: 'call' }),
    entry(3),
    entry(4, { parent: 1 }),
    entry(5, { name: 'counter' }),
    entry(6, { parent: 2 }),
  ];
  const { values, older } = pastValuesOf(log, 1, 'count', 2);
  expect(values.map((it) => [it.entry.sequence, it.cause?.sequence])).toEqual([
    [6, 2],
    [4, undefined],
  ]);
  expect(older).toBe(1);
});
