import { formatSnapshot, InMemoryLogger } from 'debuggable';
import { createSites, declareVariable, track } from 'debuggable/internal';
import { liveOwners, type LiveOwner } from 'debuggable/internal/inspect';
import { List, OrderedMap } from 'immutable';
import { observable } from 'mobx';
import { BehaviorSubject } from 'rxjs';
import { proxy } from 'valtio/vanilla';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { LIMITS } from '../src/limits.js';
import { partOf } from '../src/state/readers.js';
import { searchState, type SearchResult } from '../src/state/search.js';
import { treeLines, type TreeLine } from '../src/tree/lines.js';

/** Holds the tracked objects, since an owner lives only as long as its object. */
const kept: object[] = [];

function ownerOf(value: unknown, key = 'value'): LiveOwner {
  const [site] = createSites({ file: 'box.ts' }, [{ name: 'box', at: [1, 1] }]);
  kept.push(track(declareVariable(site!, undefined, { logger: new InMemoryLogger() }), { [key]: value }));
  return liveOwners().at(-1)!;
}

function search(owner: LiveOwner, text: string): SearchResult {
  const pass = searchState([owner], text);
  for (let step = pass.next(); ; step = pass.next()) if (step.done) return step.value;
}

/** The lines of the owner's one source: with its root open, or as the filter opens it. */
function linesOf(owner: LiveOwner, text?: string, lengths?: Map<string, number>): TreeLine[] {
  const source = owner.sources()[0]!;
  const found = text === undefined ? undefined : search(owner, text).owners.get(owner.id)?.get(source.name);
  return treeLines([{ label: source.name, ...partOf(source), found }], new Set(), !text, lengths);
}

function matches(owner: LiveOwner, text: string): string[] {
  return linesOf(owner, text)
    .filter((line) => line.isMatch)
    .map((line) => `${line.label}: ${formatSnapshot(line.value)}`);
}

function products(count: number): Record<string, unknown>[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Plant ${id}.`,
    price: 5,
    stock: 1,
    tag: 'a',
  }));
}

const byId = (): [string, unknown][] => products(300).map((product, id) => [`p${id}`, product]);

describe('a live value', () => {
  test('opens past the capture limit, a page at a time', () => {
    const [root, ...items] = linesOf(ownerOf(products(40)));
    expect([root!.missing, items.length, items.at(-1)!.path]).toEqual([0, 40, [39]]);
    const owner = ownerOf(products(250));
    expect(linesOf(owner).at(-1)!.more).toEqual({ hidden: 150, shown: 100 });
    expect(linesOf(owner, undefined, new Map([['\nvalue', 300]])).at(-1)!.label).toBe('249');
  });

  test.each<[string, () => unknown]>([
    ['an array', () => products(300)],
    ['an object', () => Object.fromEntries(byId())],
    ['a Map', () => new Map(byId())],
    ['a Set', () => new Set(products(300))],
    ['a subject inside a value', () => ({ feed: new BehaviorSubject(products(300)) })],
    ['an Immutable.js list', () => List(products(300))],
    ['an Immutable.js map', () => OrderedMap(byId())],
    ['a MobX map', () => ({ inner: observable.map(byId()) })],
    ['a Vue array', () => ({ inner: reactive(products(300)) })],
    ['a Valtio array', () => ({ inner: proxy(products(300)) })],
  ])('is searched to the end of %s', (_, make) => {
    expect(matches(ownerOf(make()), 'plant 299.')).toEqual(['name: Plant 299.']);
  });

  test('shows a match among its fields, and leaves out the other items', () => {
    const lines = linesOf(ownerOf(products(40)), 'name: plant 39');
    expect(lines.map((line) => line.more?.hidden ?? line.label)).toEqual([
      'value',
      '39',
      'id',
      'name',
      'price',
      'stock',
      'tag',
      39,
    ]);
  });

  test('keeps its secrets on every path', () => {
    const padding = Object.fromEntries(byId());
    const owner = ownerOf([
      ...products(300),
      { password: 'hidden 1', open: 'shown' },
      { ...padding, token: { list: [...products(300), 'hidden 2'] } },
      { ...padding, field: 'password', value: 'hidden 3' },
      new Map([...byId(), ['apiKey', 'hidden 4']]),
      ['authorization', 'hiddenpair'],
      OrderedMap([...byId(), ['cookie', 'hidden 7']]),
      { ...padding, '/items?access_token=hidden8': 1 },
      { secret: [...products(300), 'hidden 5'] },
    ]);
    expect(matches(owner, 'shown')).toEqual(['open: shown']);
    expect(search(owner, 'hidden').owners.size).toBe(0);
    expect(matches(owner, '[redacted]')).toHaveLength(8);
    expect(search(ownerOf([...products(300), 'hidden 6'], 'token'), 'hidden').owners.size).toBe(0);
  });

  test('runs no getter or trap of the app', () => {
    const runs: unknown[] = [];
    const spy = new Proxy({}, { get: (_, trap) => void runs.push(trap) });
    const lazy = Object.defineProperty(Object.fromEntries(byId()), 'total', {
      enumerable: true,
      get: () => runs.push('getter'),
    });
    const traps: ProxyHandler<object> = {
      get: (target, key) => (runs.push(key), Reflect.get(target, key)),
      ownKeys: (target) => (runs.push('keys'), Reflect.ownKeys(target)),
      getPrototypeOf: (target) => (runs.push('prototype'), Reflect.getPrototypeOf(target)),
    };
    const owner = ownerOf([...products(300), spy, new Proxy(lazy, traps)]);
    expect(matches(owner, 'total')).toEqual(['total: [getter]']);
    expect(runs).toEqual([]);
  });

  test('is searched once around a cycle, and says when the search stops early', () => {
    const list = products(300);
    for (const product of list) product.all = list;
    const owner = ownerOf(list);
    expect(matches(owner, 'plant 299.')).toEqual(['name: Plant 299.']);
    expect(search(owner, 'plant 299.').unfinished).toBe(0);
    expect([matches(owner, 'plant').length, search(owner, 'plant').unfinished]).toEqual([
      LIMITS.stateMatches,
      1,
    ]);
  });
});
