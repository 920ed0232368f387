import { parseLog, serializeLog, type LogEntry, type Snapshot } from 'debuggable';
import 'debuggable/internal';
import { BehaviorSubject } from 'rxjs';
import { capture } from '../../../../dist/runtime/capture/capture.js';
import { Redaction } from '../../../../dist/runtime/capture/redact.js';
import { copyEntry } from '../../../../dist/runtime/log/entry.js';

export function snap(value: unknown): Snapshot {
  return capture(value, Redaction.of());
}

export function entry(sequence: number, rest: Partial<LogEntry> = {}): LogEntry {
  const owner = { name: 'Cart', id: 1 };
  return {
    sequence,
    time: 1_700_000_000_000 + sequence,
    kind: 'state',
    owner,
    name: 'total',
    message: `total: ${sequence}`,
    ...rest,
  };
}

export function roundTrip(entries: readonly LogEntry[]): LogEntry[] {
  return parseLog(new TextEncoder().encode(serializeLog(entries))).entries;
}

/** A snapshot or entry without what a file cannot hold: prototypes, and the identity of symbols. */
export function portable(value: unknown): unknown {
  if (typeof value === 'symbol') return { symbol: value.description };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(portable);
  const fields = Object.entries('sequence' in value ? copyEntry(value as LogEntry) : value);
  return Object.fromEntries(
    fields.filter(([key]) => key !== 'prototype').map(([key, field]) => [key, portable(field)]),
  );
}

class Point {
  x = 1;
  y = 2;
}
class Stack extends Array {}
class Registry extends Map {}

function cyclic(): object {
  const node = { child: {} };
  Object.assign(node.child, { parent: node });
  return node;
}

function revoked(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function failure(): Error {
  const error = new TypeError('No such user', { cause: 404 });
  error.stack = 'TypeError: No such user\n    at load (src/users.ts:3:9)';
  return error;
}

/** One value for each form that a snapshot can take, with its text. */
export const SAMPLES: readonly (readonly [name: string, value: unknown, text: string])[] = [
  ['undefined', undefined, 'undefined'],
  ['null', null, 'null'],
  ['booleans', [true, false], '[true, false]'],
  ['numbers', [0, -0, 1.5, NaN, Infinity, -Infinity], '[0, -0, 1.5, NaN, Infinity, -Infinity]'],
  ['bigints', [0n, -10n], '[0n, -10n]'],
  ['empty string', '', ''],
  ['string', 'Zoë 🌼 <img src=x>', 'Zoë 🌼 <img src=x>'],
  ['control characters', 'a\nb\u001b[2J\u2028\u009b', 'a\nb\u001b[2J\u2028\u009b'],
  ['lone surrogate', 'a\ud800b', 'a\ud800b'],
  ['long string', 'x'.repeat(10_001), `${'x'.repeat(10_000)}… (10001 characters)`],
  [
    'symbols',
    [Symbol(), Symbol('a'), Symbol.for('b'), Symbol.iterator],
    '[Symbol(), Symbol(a), Symbol(b), Symbol(Symbol.iterator)]',
  ],
  ['dates', [new Date(0), new Date(NaN)], '[Date(1970-01-01T00:00:00.000Z), Date(Invalid)]'],
  ['regexp', /a\/b/giu, '/a\\/b/giu'],
  ['function', Math.max, '[Function max]'],
  ['promise', Promise.resolve(), 'Promise {…}'],
  ['subject', { count$: new BehaviorSubject(1) }, '{ count$: 1 }'],
  ['cycle', cyclic(), '{ child: { parent: [Circular] } }'],
  ['secret', { password: 'hunter2' }, '{ password: [redacted] }'],
  ['getter', Object.defineProperty({}, 'total', { get: () => 1, enumerable: true }), '{ total: [getter] }'],
  ['hole', Object.assign([], { 1: 'b' }), '[<empty>, "b"]'],
  ['revoked proxy', revoked(), '[unreadable]'],
  [
    'odd keys',
    { ['__proto__']: 1, type: 'date', [Symbol('id')]: 2 },
    '{ __proto__: 1, type: "date", [Symbol(id)]: 2 }',
  ],
  ['instance', new Point(), 'Point { x: 1, y: 2 }'],
  ['subclasses', [Stack.of(1), new Registry([[1, 2]])], '[Stack(1) [1], Registry(1) { 1 => 2 }]'],
  ['map', new Map([[{ id: 1 }, new Set(['a'])]]), 'Map(1) { { id: 1 } => Set(1) { "a" } }'],
  ['error', failure(), 'TypeError: No such user { cause: 404 }'],
  [
    'binary',
    [Float32Array.of(NaN), BigInt64Array.of(1n), new ArrayBuffer(1)],
    '[Float32Array(1) [NaN], BigInt64Array(1) [1n], ArrayBuffer(1) [0]]',
  ],
  ['long array', Array.from({ length: 1000 }, () => 7), `[${'7, '.repeat(60)}… 940 more]`],
];

/** Between them these use every field of an entry. */
export const STORY: readonly LogEntry[] = [
  entry(3, {
    kind: 'call',
    name: 'add',
    message: 'add(price * 2) // price=4',
    args: [snap(8)],
    outcome: { status: 'returned', duration: 1.25, value: snap(undefined) },
    location: { file: 'src/cart.ts', line: 12, column: 3 },
    stack: 'at onClick (src/Cart.tsx:8:21)\nat main (src/main.tsx:2:1)',
    diagram: { source: 'add(price * 2)', parts: [{ offset: 4, text: 'price', value: snap(4) }] },
    context: { team: 'checkout', since: new Date(0) },
    afterDispose: true,
  }),
  entry(4, {
    parent: 3,
    name: 'items',
    message: 'items: ["Café"]',
    value: snap(['Café']),
    previous: snap([]),
    changes: [
      { path: [0], after: snap('Café') },
      { path: ['byWeight', NaN], before: snap(0) },
    ],
    changesCut: true,
    whileRewound: true,
  }),
  entry(7, {
    kind: 'event',
    owner: { name: 'Feed', id: 2 },
    name: 'news$',
    message: 'news$ errored: offline',
    value: snap('offline'),
    ended: 'errored',
  }),
  entry(8, { kind: 'event', name: 'saved$', message: 'saved$ completed', ended: 'completed' }),
  entry(9, {
    kind: 'call',
    name: 'pay',
    message: 'pay()',
    args: [],
    outcome: { status: 'threw', duration: 0, value: snap(failure()) },
  }),
  entry(10, {
    kind: 'call',
    name: 'sync',
    message: 'sync()',
    args: [],
    outcome: { status: 'deferred', duration: 2 },
  }),
  entry(11, { kind: 'call', name: 'load', message: 'load()', args: [], parent: 1 }),
];
