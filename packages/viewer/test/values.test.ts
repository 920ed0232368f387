import { changeSummary, messageTokens } from 'debuggable/internal/analysis';
import { formatLiteral } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { isEditable, parseLiteral } from '../src/state/literal.js';
import { treeLines } from '../src/tree/lines.js';
import { changed, entry, snapshot } from './support.js';

describe('a message', () => {
  const look = (value: unknown): string => JSON.stringify(messageTokens(changed('x', value)));

  test('looks different for each falsy value, and for the strings that spell them', () => {
    const values = [0, -0, '', false, null, undefined, NaN, 10n];
    const all = [...values, '0', 'false', 'null', 'undefined', 'NaN', '10n', ' '];
    expect(new Set(all.map(look)).size).toBe(all.length);
  });

  test('is coloured by type, and not by what a string contains', () => {
    const tones = messageTokens(changed(0, { a1: 'null, 5', b: [2, null] })).filter(
      (it) => it.tone !== 'plain',
    );
    expect(tones.map(({ text, tone }) => `${tone} ${text}`)).toEqual([
      'name value: ',
      'key a1',
      'string "null, 5"',
      'key b',
      'number 2',
      'nullish null',
    ]);
  });

  test.each([new Error('GET /orders/7: 503'), /"a: 1/, Symbol('a: 1')])(
    'does not colour the text of %s',
    (value) => {
      expect(messageTokens(changed(0, value)).map((it) => it.tone)).toEqual(['name', 'plain']);
    },
  );

  test('keeps the text that a logger gave it', () => {
    const text = (message: string): string =>
      messageTokens(entry(1, { message, value: snapshot(5) }))
        .map((it) => it.text)
        .join('');
    expect([text('[app] count: 5'), text('five\nnow')]).toEqual(['[app] count: 5', 'five\\nnow']);
  });

  test('is cut to what a row can draw', () => {
    const text = messageTokens(changed(0, 'x'.repeat(50_000)))
      .map((it) => it.text)
      .join('');
    expect(text).toBe(`value: ${'x'.repeat(LIMITS.rowText)}…`);
  });
});

test.each([
  [1, '1', '1 → "1"'],
  [{ a: { b: 1 }, c: 1 }, { a: { b: 2 }, c: 2 }, 'a.b: 1 → 2 +1 more'],
  [[1], [1, 2], '+ [1]: 2'],
  [{ 'a b': 1 }, {}, '− ["a b"]: 1'],
  [[1], [1], ''],
  [
    'https://example.com/api/users/7/orders/latest?page=1',
    'https://example.com/api/users/7/orders/latest?page=2',
    '…page=1" → …page=2"',
  ],
])('a change from %j to %j reads %s', (before, after, text) => {
  expect(changeSummary(changed(before, after)).join(' ')).toBe(text);
});

test('a value tree gives a path only where an edit can follow it', () => {
  const value = snapshot(
    new Map<unknown, unknown>([
      ['a', 1],
      [2, 1],
      [{}, 1],
      [true, 1],
    ]),
  );
  const lines = treeLines([{ label: 'map', value }], new Set(), true);
  expect(lines.map((line) => line.path)).toEqual([[], ['a'], [2], undefined, undefined]);
});

describe('an edited value', () => {
  test('reads back as what was shown', () => {
    const values = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      maxDepth: 2,
      maxKeys: 4,
    });
    fc.assert(
      fc.property(values, (value) => {
        const captured = snapshot(value);
        fc.pre(isEditable(captured));
        expect(parseLiteral(formatLiteral(captured, Infinity))).toEqual(value);
      }),
      { seed: 20264, numRuns: 1000 },
    );
  });

  test('may use single quotes and trailing commas, and cannot set a prototype', () => {
    expect(parseLiteral(`{ a: 'it\\'s "so"', b: [.5,], }`)).toEqual({ a: `it's "so"`, b: [0.5] });
    expect(Object.keys(parseLiteral('{ __proto__: { x: 1 } }') as object)).toEqual(['__proto__']);
  });

  test.each([
    ['daisy', 'Expected a value (put text in quotes) at column 1, but found “daisy”.'],
    ['[1, 2', 'Expected “,” or “]” at column 6, but found nothing.'],
    ['1 + 1', 'Expected the end at column 3, but found “+ 1”.'],
    ['Date(soon)', 'Date(soon) is not a valid date.'],
    ['"\\q"', 'The string "\\q" has an invalid escape.'],
    ['['.repeat(300), 'The value is nested too deeply.'],
  ])('is refused with the cause: %#', (text, message) => {
    expect(() => parseLiteral(text)).toThrow(message);
  });

  test('is not offered where its text would lose something', () => {
    const lossy = [
      new (class Point {})(),
      { run() {} },
      { password: 'x' },
      Array.from({ length: 999 }),
      new Error(),
    ];
    expect(lossy.map((value) => isEditable(snapshot(value)))).toEqual(lossy.map(() => false));
  });
});
