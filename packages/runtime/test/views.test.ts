import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { formatSnapshot, parseLog, serializeLog, toValue } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import * as Immutable from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime, Duration, Interval } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, test } from 'vitest';
import { collectGarbage, loadBox, recordLog } from './support.ts';

const log = recordLog();
const Box = await loadBox();
const { window } = new JSDOM('<input type="file" class="a b">', { url: 'https://example.com' });

afterEach(() => void returnToPresent());

function shown(value) {
  new Box().take(value);
  return formatSnapshot(log.entries.at(-1).args[0]);
}

/** Sets a field to one value and then to another. Returns the second entry, and a way back to the first. */
function changed(before, after) {
  const box = new Box();
  box.value = before;
  const { sequence } = log.entries.at(-1);
  box.value = after;
  return { box, entry: log.entries.at(-1), rewind: () => restoreTo(sequence, log.entries) };
}

const pathsOf = ({ changes }) => changes.map(({ path }) => path);

function form() {
  const data = new FormData();
  for (const tag of ['a', 'b']) data.append('tag', tag);
  data.append('password', 'x');
  data.append('photo', new File(['ab'], 'a.png'));
  return data;
}

function storage() {
  Object.assign(window.localStorage, { theme: 'dark', token: 'x' });
  return window.localStorage;
}

const Point = Immutable.Record({ x: 0, y: 0 }, 'Point');
class Plant extends Immutable.Record({ name: 'fern', secret: '' }) {}
class Money {
  #cents = 5;
  get cents() {
    return this.#cents;
  }
}
dayjs.extend(utc);
const noon = DateTime.fromISO('2024-03-01T12:00', { zone: 'Europe/Paris' });

describe('a value reads as', () => {
  test.each(
    [
      [form(), 'FormData { tag: ["a", "b"], password: [redacted], photo: File("a.png", 2 bytes) }'],
      [new URLSearchParams('page=2&token=x'), 'URLSearchParams { page: "2", token: [redacted] }'],
      [
        new Request('https://example.com/?token=x', { method: 'PUT', headers: { Authorization: 'x' } }),
        'Request { method: "PUT", url: "https://example.com/?token=[redacted]", headers: Headers { authorization: [redacted] } }',
      ],
      [new Response(null, { status: 404 }), 'Response { status: 404, headers: Headers {} }'],
      [AbortSignal.abort('left'), 'AbortSignal { aborted: true, reason: "left" }'],
      [new AbortController(), 'AbortController { signal: AbortSignal { aborted: false } }'],
      [new window.DOMRect(1, 2, 3, 4), 'DOMRect { x: 1, y: 2, width: 3, height: 4 }'],
      [window.document.querySelector('input').files, 'FileList(0) []'],
      [window.document.querySelector('input').classList, 'DOMTokenList(2) ["a", "b"]'],
      [storage(), 'Storage { theme: "dark", token: [redacted] }'],
      [
        Immutable.fromJS({ todo: ['a'], token: 1 }),
        'Immutable.Map(2) { "todo" => Immutable.List(1) ["a"], "token" => [redacted] }',
      ],
      [Immutable.OrderedMap({ b: 1, a: 2 }), 'Immutable.OrderedMap(2) { "b" => 1, "a" => 2 }'],
      [
        [Immutable.Set([1]), Immutable.OrderedSet([2, 1])],
        '[Immutable.Set(1) { 1 }, Immutable.OrderedSet(2) { 2, 1 }]',
      ],
      [Immutable.Stack([1]).push(2), 'Immutable.Stack(2) [2, 1]'],
      [[Point({ y: 2 }), new Plant()], '[Point { x: 0, y: 2 }, Plant { name: "fern", secret: [redacted] }]'],
      [noon, 'DateTime(2024-03-01T12:00:00.000+01:00[Europe/Paris])'],
      [DateTime.invalid('no such day'), 'DateTime(Invalid: no such day)'],
      [Duration.fromObject({ hours: 1, minutes: 30 }), 'Duration(1 hour, 30 minutes)'],
      [
        Interval.after(noon.toUTC(), { days: 1 }),
        'Interval(2024-03-01T11:00:00.000Z – 2024-03-02T11:00:00.000Z)',
      ],
      [Temporal.PlainDate.from('2024-03-01'), 'Temporal.PlainDate(2024-03-01)'],
      [Temporal.Duration.from({ hours: 2 }), 'Temporal.Duration(PT2H)'],
      [
        ['19.90', '-0.001', '1e30', NaN, -Infinity].map((it) => new Decimal(it)),
        '[Decimal(19.9), Decimal(-0.001), Decimal(1e+30), Decimal(NaN), Decimal(-Infinity)]',
      ],
      [
        ['19.90', '-0.001', '1e30', 0].map((it) => new Big(it)),
        '[Big(19.9), Big(-0.001), Big(1e+30), Big(0)]',
      ],
      [
        ['19.90', '1e30', NaN, -Infinity].map((it) => new BigNumber(it)),
        '[BigNumber(19.9), BigNumber(1e+30), BigNumber(NaN), BigNumber(-Infinity)]',
      ],
      [
        [dayjs.utc('2024-03-01T11:00'), dayjs.utc('2024-03-01T11:00').utcOffset(330), dayjs('never')],
        '[Dayjs(2024-03-01T11:00:00.000Z), Dayjs(2024-03-01T16:30:00.000+05:30), Dayjs(Invalid)]',
      ],
      [
        [moment.utc('2024-03-01T11:00'), moment.parseZone('2024-03-01T06:00-05:00'), moment.invalid()],
        '[Moment(2024-03-01T11:00:00.000Z), Moment(2024-03-01T06:00:00.000-05:00), Moment(Invalid)]',
      ],
      [new Money(), 'Money { #… }'],
    ].map(([value, expected]) => [expected, () => value]),
  )('%s', (expected, value) => {
    expect(shown(value())).toBe(expected);
    expect(formatSnapshot(parseLog(serializeLog(log.entries)).entries[0].args[0])).toBe(expected);
  });
});

test.each([
  ['Decimal', Decimal],
  ['Big', Big],
  ['BigNumber', BigNumber],
])("a %s's text is its exact value", (name, Type) => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: -120, max: 40 }), (digits, exponent) => {
      const value = new Type(`${digits}e${exponent}`);
      expect(value.eq(shown(value).slice(name.length + 1, -1))).toBe(true);
    }),
    { seed: 3 },
  );
});

test.each([
  ['Dayjs', dayjs],
  ['Moment', moment],
])("a %s's text is its instant, in the local zone and at any offset", (name, create) => {
  const offsets = fc.constantFrom(undefined, 0, -300, 60, 345);
  fc.assert(
    fc.property(fc.integer({ min: 1e12, max: 2e12 }), offsets, (time, offset) => {
      const value = offset === undefined ? create(time) : create(time).utcOffset(offset);
      expect(Date.parse(shown(value).slice(name.length + 1, -1))).toBe(value.valueOf());
    }),
    { seed: 3 },
  );
});

test('no body is consumed, no Seq is forced, and no override of the app runs', async () => {
  const ran = [];
  const note = () => ran.push('ran');
  class Day extends Temporal.PlainDate {
    toString = note;
  }
  class Borrowed extends Headers {
    get() {
      return note();
    }
  }
  const keyed = Immutable.Map([[{ hashCode: note, equals: note }, 1]]);
  const [request, response] = [
    new Request('https://example.com', { method: 'POST', body: 'a' }),
    new Response('b'),
  ];
  const fields = JSON.stringify(Object.entries(noon));
  ran.length = 0;
  shown([request, response, keyed, noon, new Day(2024, 3, 1)]);
  expect(shown([Immutable.Range(0, Infinity).map(note), new Borrowed()])).toBe(
    '[Immutable.Seq {…}, Borrowed {…}]',
  );
  expect([ran, await request.text(), await response.text()]).toEqual([[], 'a', 'b']);
  expect(JSON.stringify(Object.entries(noon))).toBe(fields);
});

test.each([3, 5000])(
  'a change in an Immutable list of %i has its path, and is rewound to the very object',
  async (size) => {
    const before = Immutable.fromJS({ todo: [...Array(size).keys()] });
    const { box, entry, rewind } = changed(before, before.setIn(['todo', size - 2], 'done'));
    expect(pathsOf(entry)).toEqual([['todo', size - 2]]);
    expect(toValue(entry.changes[0].after)).toBe('done');
    await collectGarbage();
    expect(rewind().skipped).toEqual([]);
    expect(box.value).toBe(before);
  },
);

test('time travel puts back the original of a date, a decimal or a form inside a copied object', async () => {
  const { box, rewind } = changed({ noon: noon.plus(0), price: new Decimal(2), data: form() }, null);
  await collectGarbage();
  expect(rewind().skipped).toEqual([]);
  expect([box.value.noon.hour, box.value.price.plus(1).toNumber(), box.value.data.get('tag')]).toEqual([
    12,
    3,
    'a',
  ]);
});

test('time travel refuses a form that has changed since, and makes no copy of it', () => {
  const data = form();
  const { box, rewind } = changed(data, null);
  data.delete('tag');
  expect(rewind().skipped.map(({ name }) => name)).toEqual(['value']);
  expect(box.value).toBe(null);
});

test('no getter runs on an index of an array that is too large to copy', () => {
  let reads = 0;
  const make = (last) => Object.defineProperty([...Array(999).keys(), last], 500, { get: () => reads++ });
  expect(pathsOf(changed(make('a'), make('b')).entry)).toEqual([[999]]);
  expect(reads).toBe(0);
});

test("an error's stack reads the same to the app whether or not it was logged", () => {
  const formatter = Error.prepareStackTrace;
  const [logged, unlogged] = [1, 2].map(() => new Error('first'));
  shown(logged);
  logged.message = unlogged.message = 'second';
  expect(logged.stack).toBe(unlogged.stack);
  expect(toValue(log.entries[0].args[0]).stack).toMatch(/^Error: first\n +at .*views\.test/);
  expect(Error.prepareStackTrace).toBe(formatter);
});
