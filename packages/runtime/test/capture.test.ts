import { runInNewContext } from 'node:vm';
import { formatSnapshot, toValue } from 'debuggable';
import fc from 'fast-check';
import { enableMapSet, produce } from 'immer';
import { JSDOM } from 'jsdom';
import { createElement, memo } from 'react';
import { BehaviorSubject, Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { loadBox, recordLog } from './support.ts';

const log = recordLog();
const Box = await loadBox();

function snapshotOf(value) {
  new Box().take(value);
  const [snapshot] = log.entries.at(-1).args;
  log.clear();
  return snapshot;
}
const text = (value) => formatSnapshot(snapshotOf(value));

class User {
  name = 'daisy';
}
const shared = { id: 1 };
const cyclic = { list: [] };
cyclic.list.push(cyclic);
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const { window } = new JSDOM('<button id="save" class="big red">Save</button>');

describe('a value reads as', () => {
  test.each(
    [
      ['daisy', 'daisy'],
      [{ name: 'daisy', tags: [1, 2] }, '{ name: "daisy", tags: [1, 2] }'],
      [
        [0, -0, '', false, null, undefined, NaN, 10n, 0n, -Infinity],
        '[0, -0, "", false, null, undefined, NaN, 10n, 0n, -Infinity]',
      ],
      [
        { 'a b': 'line\nbreak', [Symbol('key')]: Symbol('value') },
        '{ "a b": "line\\nbreak", [Symbol(key)]: Symbol(value) }',
      ],
      [JSON.parse('{"__proto__": 1}'), '{ __proto__: 1 }'],
      [Object.assign([], { 1: 'x' }), '[<empty>, "x"]'],
      [[new Date(0), new Date(NaN), /a/gi], '[Date(1970-01-01T00:00:00.000Z), Date(Invalid), /a/gi]'],
      [new Map([[{ id: 1 }, new Set([1])]]), 'Map(1) { { id: 1 } => Set(1) { 1 } }'],
      [new TypeError('outer', { cause: new Error('inner') }), 'TypeError: outer { cause: Error: inner }'],
      [new DOMException('stopped', 'AbortError'), 'AbortError: stopped'],
      [
        [Uint8Array.of(1, 2), new ArrayBuffer(1), Buffer.from('a')],
        '[Uint8Array(2) [1, 2], ArrayBuffer(1) [0], Buffer(1) [97]]',
      ],
      [[new User(), User, () => {}], '[User { name: "daisy" }, [Function User], [Function]]'],
      [
        [Promise.resolve(), new WeakMap(), [].values(), (function* () {})()],
        '[Promise {…}, WeakMap {…}, Array Iterator {…}, Generator {…}]',
      ],
      [
        [new URL('https://example.com/a'), new File(['ab'], 'a.txt'), new Headers(), Object(1)],
        '[URL(https://example.com/a), File("a.txt", 2 bytes), Headers {}, Number(1)]',
      ],
      [
        [window.document.querySelector('button'), new window.MouseEvent('click'), new Event('ping')],
        '[<button#save.big.red>, MouseEvent(click), Event(ping)]',
      ],
      [[createElement('p'), createElement(memo(User))], '[<p />, <User />]'],
      [{ value$: new BehaviorSubject([1]), event$: new Subject() }, '{ value$: [1], event$: Subject {…} }'],
      [
        runInNewContext('({ map: new Map([[1, [2]]]), date: new Date(0) })'),
        '{ map: Map(1) { 1 => [2] }, date: Date(1970-01-01T00:00:00.000Z) }',
      ],
      [[shared, shared], '[{ id: 1 }, { id: 1 }]'],
      [cyclic, '{ list: [[Circular]] }'],
      [Object.create(Map.prototype), '[unreadable]'],
    ].map(([value, expected]) => [expected, () => value]),
  )('%s', (expected, value) => {
    expect(text(value())).toBe(expected);
  });

  test('a revoked proxy is unreadable, also as a field', () => {
    new Box().value = revoked.proxy;
    expect(log.messages).toEqual(['value: [unreadable]']);
  });
});

test('a promise behind a proxy, as Next.js passes to a page, is asked for no key', () => {
  const asked = [];
  const note = (_, key) => void asked.push(key);
  expect(text(new Proxy(Promise.resolve(), { get: note, has: note, ownKeys: note }))).toBe('Promise {…}');
  expect(asked).toEqual([]);
});

test('no snapshot is falsy, so `if (entry.previous)` is safe', () => {
  expect([0, '', false, null, undefined, NaN, 0n].map(snapshotOf).every(Boolean)).toBe(true);
});

test('a value of 200 nodes is an exact copy, however it is mutated later', () => {
  const wide = () => Array.from({ length: 66 }, (_, id) => ({ id, done: false }));
  const deep = () => Array.from({ length: 199 }).reduce((next) => ({ next }), 'end');
  for (const make of [wide, deep]) {
    const value = make();
    const snapshot = snapshotOf(value);
    for (const key of Object.keys(value)) value[key] = 'changed';
    expect(toValue(snapshot)).toEqual(make());
  }
});

test('toValue gives real types, cycles included, and a fresh value each time', () => {
  const value = {
    user: new User(),
    map: new Map([[1, new Date(5)]]),
    bytes: Float32Array.of(1.5),
    error: new RangeError('r'),
    cyclic,
  };
  const snapshot = snapshotOf(value);
  const copy = toValue(snapshot);
  expect(copy).toStrictEqual(value);
  expect(copy.cyclic.list[0]).toBe(copy.cyclic);
  expect(toValue(snapshot).map).not.toBe(copy.map);
  expect(Object.getPrototypeOf(toValue(snapshotOf(JSON.parse('{"__proto__": {"polluted": true}}'))))).toBe(
    Object.prototype,
  );
});

test("the app's getters, conversions and iterators never run", () => {
  const ran = [];
  const trap = (name) => () => {
    ran.push(name);
    throw new Error(name);
  };
  const withTraps = (target) =>
    Object.defineProperties(target, {
      field: { get: trap('getter'), enumerable: true },
      ...Object.fromEntries(
        [
          'size',
          'subscribe',
          'getState',
          'then',
          'constructor',
          'message',
          'source',
          Symbol.toStringTag,
          Symbol.match,
        ].map((key) => [key, { get: trap(String(key)) }]),
      ),
      ...Object.fromEntries(
        ['toString', 'toJSON', 'valueOf', 'entries', 'values', 'getTime', Symbol.iterator].map((key) => [
          key,
          { value: trap(String(key)) },
        ]),
      ),
    });
  const generator = (function* () {
    yield ran.push('generator');
  })();
  const values = [{}, new User(), new Map([[1, 2]]), new Set([1]), new Date(0), /a/, new Error('x'), [1]].map(
    withTraps,
  );
  for (const value of [...values, generator, Object.defineProperty([], 0, { get: trap('index') })])
    new Box().value = value;
  expect(log.messages.slice(0, 6)).toEqual([
    'value: { field: [getter] }',
    'value: User { name: "daisy", field: [getter] }',
    'value: Map(1) { 1 => 2 }',
    'value: Set(1) { 1 }',
    'value: Date(1970-01-01T00:00:00.000Z)',
    'value: /a/',
  ]);
  expect(ran).toEqual([]);
});

test('an Immer draft is logged with its contents at the time, and stays unmodified', () => {
  enableMapSet();
  const base = { list: [{ id: 1 }], map: new Map([['a', 1]]), set: new Set([1]) };
  expect(produce(base, (draft) => void new Box().take(draft, draft.map))).toBe(base);
  produce(base, (draft) => {
    draft.list[0].id = 2;
    draft.map.set('b', 2);
    draft.set.add(2);
    new Box().take(draft);
    draft.list.pop();
  });
  expect(log.messages[1]).toBe(
    'take({ list: [{ id: 2 }], map: Map(2) { "a" => 1, "b" => 2 }, set: Set(2) { 1, 2 } })',
  );
});

describe('a huge value is a bounded summary that says what it cut', () => {
  test.each([
    ['a 50 MB buffer', () => new ArrayBuffer(50e6), /^ArrayBuffer\(50000000\) \[0, .*… 499999\d\d more\]$/],
    ['a 10 MB string', () => 'x'.repeat(10e6), /^x+… \(10000000 characters\)$/],
    [
      'a million items',
      () => Array.from({ length: 1e6 }, (_, index) => index),
      /^\[0, 1, .*… 9999\d\d more\]$/,
    ],
    ['a sparse array', () => Object.assign([], { length: 2 ** 32 - 1 }), /more\]$/],
    [
      'a list nested 100,000 deep',
      () => Array.from({ length: 1e5 }).reduce((next) => [next], []),
      /^\[+… 1 more\]+$/,
    ],
    [
      'a graph that doubles 60 times',
      () => Array.from({ length: 60 }).reduce((next) => ({ a: next, b: next }), 1),
      /more/,
    ],
    [
      'errors that name each other, doubling 60 times',
      () =>
        Array.from({ length: 60 }).reduce(
          (next) => Object.assign(new Error(), { name: next, message: next, stack: '' }),
          'end',
        ),
      /more/,
    ],
    ['many long strings', () => Array(150).fill('y'.repeat(9000)), /… 148 more\]$/],
    ['the global object', () => globalThis, /^globalThis \{…\}$/],
    ['a window', () => window, /^Window /],
    [
      'an endless proxy',
      function endless() {
        return new Proxy(
          {},
          {
            ownKeys: () => ['next'],
            get: endless,
            getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }),
          },
        );
      },
      /more/,
    ],
  ])('%s', (_, make, pattern) => {
    const summary = text(make());
    expect(summary).toMatch(pattern);
    expect(summary.length).toBeLessThan(21_000);
  });

  test('one large member leaves room for its siblings', () => {
    expect(text({ big: Array(1000).fill(0), user: { name: 'daisy' } })).toMatch(
      /more\], user: \{ name: "daisy" \} \}$/,
    );
  });
});

test('capture never throws or changes its input, and what it copies whole comes back equal', () => {
  const everything = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
    withUnicodeString: true,
  };
  let whole = 0;
  fc.assert(
    fc.property(fc.clone(fc.anything({ ...everything, maxDepth: 4 }), 2), ([value, twin]) => {
      const snapshot = snapshotOf(value);
      expect(value).toEqual(twin);
      if (/… \d+ more|\[redacted\]/.test(formatSnapshot(snapshot))) return;
      whole++;
      expect(toValue(snapshot)).toEqual(twin);
    }),
    { seed: 7, numRuns: 1000 },
  );
  expect(whole).toBeGreaterThan(800);
});

test("a RegExp subclass's getters do not run, and a symbol's huge description is cut", () => {
  let reads = 0;
  class Counting extends RegExp {
    override get global() {
      return ++reads > 0;
    }
  }
  const box = new Box();
  box.value = new Counting('a', 'iu');
  box.value = Symbol('x'.repeat(1_000_000));
  const [pattern, symbol] = log.messages;
  expect([reads, pattern, symbol.length < 10_100, symbol.slice(-3)]).toEqual([
    0,
    'value: /a/iu',
    true,
    'x…)',
  ]);
});

test('snapshots that share their unchanged parts each show the value as it was', () => {
  const users = [new User(), new User(), { name: 'daisy' }];
  const before = snapshotOf(users);
  users[1].name = 'fern';
  const after = snapshotOf(users);
  expect([before, after, snapshotOf(users.toReversed())].map(formatSnapshot)).toEqual([
    '[User { name: "daisy" }, User { name: "daisy" }, { name: "daisy" }]',
    '[User { name: "daisy" }, User { name: "fern" }, { name: "daisy" }]',
    '[{ name: "daisy" }, User { name: "fern" }, User { name: "daisy" }]',
  ]);
});

describe('a list of rows that was captured before', () => {
  const ran = [];
  const getter = { get: () => ran.push('getter'), enumerable: true, configurable: true };
  const EDITS = {
    'a new value': [(row) => void (row.id = 7), '{ id: 7, on: true }'],
    'a new key': [(row) => void (row.more = 1), '{ id: 2, on: true, more: 1 }'],
    'a key less': [(row) => void delete row.on, '{ id: 2 }'],
    'another order': [({ id, on }) => ({ on, id }), '{ on: true, id: 2 }'],
    'a symbol': [(row) => void (row[Symbol('s')] = 1), '{ id: 2, on: true, [Symbol(s)]: 1 }'],
    'a getter': [(row) => Object.defineProperty(row, 'on', getter), '{ id: 2, on: [getter] }'],
    'a class': [(row) => Object.setPrototypeOf(row, User.prototype), 'User { id: 2, on: true }'],
    'a proxy': [(row) => new Proxy(row, { get: () => ran.push('trap') }), '{ id: 2, on: true }'],
  };
  test.each(Object.keys(EDITS))('shows %s, and runs no code of the app', (name) => {
    const [edit, expected] = EDITS[name];
    const rows = [1, 2].map((id) => ({ id, on: true }));
    expect(text(rows)).toBe('[{ id: 1, on: true }, { id: 2, on: true }]');
    rows[1] = edit(rows[1]) ?? rows[1];
    expect([text(rows), ran]).toEqual([`[{ id: 1, on: true }, ${expected}]`, []]);
  });

  test('does not take an inherited key for its own', () => {
    const base = { on: true };
    const rows = [1, 2].map((id) => Object.assign(Object.create(base), { id, on: true }));
    text(rows);
    delete rows[1].on;
    expect(text(rows)).toBe('[{ id: 1, on: true }, { id: 2 }]');
  });

  test('runs no getter of the list, and no trap of a prototype', () => {
    const base = new Proxy({}, { ownKeys: () => (ran.push('trap'), []) });
    const rows = [1, 2, 3].map((id) => Object.create(base, { id: { value: id, enumerable: true } }));
    Object.defineProperty(rows, 2, getter);
    const expected = '[{ id: 1 }, { id: 2 }, [getter]]';
    expect([text(rows), text(rows), ran]).toEqual([expected, expected, []]);
  });

  test('runs no `get` trap of a proxy that the runtime has no record of', () => {
    const traps = { get: (target, key) => (ran.push(key), target[key]) };
    const hide = runInNewContext('(target, traps) => new Proxy(target, traps)');
    const rows = hide(
      [1, 2].map((id) => hide({ id }, traps)),
      traps,
    );
    const expected = '[{ id: 1 }, { id: 2 }]';
    expect([text(rows), text(rows), ran]).toEqual([expected, expected, []]);
  });

  test('still leads each row back to the right holder', () => {
    const [layer, other] = [{ rows: [] }, { name: 'other' }];
    layer.rows.push({ layer }, { layer });
    const copy = (value) => toValue(snapshotOf(value));
    for (const first of [copy(layer), copy(layer)]) expect(first.rows[1].layer).toBe(first);
    layer.rows[1].layer = layer.rows;
    const second = copy(layer);
    expect(second.rows[1].layer).toBe(second.rows);
    layer.rows[1].layer = other;
    expect(copy(layer).rows[1].layer).toEqual(other);
  });
});

test('a list that was captured before hides a key that has since become known as a secret', () => {
  const key = 'Qk9Zx81LmQ04pRt7Vw20';
  const rows = [{ [key]: 1 }, { [key]: 2 }];
  snapshotOf(rows);
  snapshotOf({ token: key });
  expect(JSON.stringify(snapshotOf(rows))).not.toContain(key);
});
