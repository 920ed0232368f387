import { formatSnapshot, parseLog, serializeLog, toValue } from 'debuggable';
import fc from 'fast-check';
import { BehaviorSubject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { entry, portable, roundTrip, SAMPLES, snap, STORY } from './entries.js';

function nested(levels: number, wrap: (inner: unknown) => unknown, core: unknown): unknown {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function tripOf(value: unknown) {
  const before = snap(value);
  return { before, after: roundTrip([entry(1, { value: before })])[0]!.value! };
}

describe('a value survives the trip', () => {
  test.each(SAMPLES)('%s', (_name, value, text) => {
    const { before, after } = tripOf(value);
    expect(formatSnapshot(after)).toBe(text);
    expect(portable(after)).toStrictEqual(portable(before));
  });

  test.each([
    ['arrays', (inner: unknown) => [inner]],
    ['objects', (inner: unknown) => ({ inner })],
    ['map keys', (inner: unknown) => new Map([[inner, 1]])],
    ['subjects', (inner: unknown) => new BehaviorSubject(inner)],
    ['subjects in objects', (inner: unknown) => ({ inner: new BehaviorSubject(inner) })],
  ])('%s nested as deep as capture goes', (_name, wrap) => {
    for (const levels of [199, 200, 201, 1000]) {
      const { before, after } = tripOf(nested(levels, wrap, new Error('core')));
      expect(portable(after)).toEqual(portable(before));
    }
  });

  test('any generated value', () => {
    const values = fc.anything({
      stringUnit: 'binary',
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    const survives = fc.property(values, (value) => {
      const { before, after } = tripOf(value);
      expect(portable(after)).toStrictEqual(portable(before));
    });
    fc.assert(survives, { seed: 1, numRuns: 500 });
  });

  test('with real types, and without touching a prototype', () => {
    const value = {
      ['__proto__']: { admin: true },
      at: new Date(5),
      tags: new Map([[Symbol.for('a'), new Set([Symbol.iterator])]]),
    };
    const revived = toValue(tripOf(value).after) as object;
    expect(revived).toStrictEqual(value);
    expect('admin' in revived).toBe(false);
  });

  test('a BigInt too long for the format is marked as cut', () => {
    expect(formatSnapshot(tripOf([10n ** 100_001n]).after)).toBe('[…]');
  });
});

test('every field of an entry survives the trip', () => {
  expect(portable(roundTrip(STORY))).toStrictEqual(portable(STORY));
});

test('an empty log is a valid file', () => {
  expect(parseLog(serializeLog([]))).toEqual({ entries: [], warnings: [] });
});

test('a record is one line, free of control characters', () => {
  const lines = serializeLog([entry(1, { message: 'a\n\r\u2028\u0085\u001b\u009b\u202e' })]).split('\n');
  expect(lines).toHaveLength(3);
  expect(lines[1]).toMatch(/^[ -~]+$/);
});

describe('context', () => {
  test.each([0, '', false, null, NaN, 10n, 'team', [1], new Map([[1, 2]])])(
    '%o comes back as it was',
    (context) => {
      expect(roundTrip([entry(1, { context })])[0]!.context).toStrictEqual(context);
    },
  );

  test('is redacted, and none of its code runs', () => {
    let runs = 0;
    const context = {
      apiKey: 'sk-123',
      toJSON: () => runs++,
      get lazy() {
        return runs++;
      },
    };
    const text = serializeLog([entry(1, { context })]);
    expect(text).not.toContain('sk-123');
    expect(parseLog(text).entries[0]!.context).toMatchObject({ apiKey: '[redacted]', lazy: '[getter]' });
    expect(runs).toBe(0);
  });

  test('keeps its class name when a parsed log is written again', () => {
    class Team {
      name = 'checkout';
    }
    expect(serializeLog(roundTrip([entry(1, { context: new Team() })]))).toContain('"class":"Team"');
  });
});

describe('several runs', () => {
  const run = [
    entry(2, { kind: 'call', parent: 1, outcome: { status: 'returned', duration: 1 } }),
    entry(3, { parent: 2, owner: { name: 'Other', id: 2 } }),
  ];
  const numbers = (text: string) =>
    parseLog(text).entries.map(({ sequence, parent, owner }) => [sequence, parent, owner.id]);
  const twoRuns = [
    [2, 1, 1],
    [3, 2, 2],
    [5, 4, 4],
    [6, 5, 5],
  ];

  test('share no sequence, parent or owner id once parsed', () => {
    expect(numbers(serializeLog(run) + serializeLog([]) + serializeLog(run))).toEqual(twoRuns);
  });

  test('may be copies of one file', () => {
    expect(numbers(serializeLog(run).repeat(2))).toEqual(twoRuns);
  });

  test('may be joined with no line break between them', () => {
    expect(numbers(serializeLog(run).trimEnd() + serializeLog(run))).toEqual(twoRuns);
  });

  test('start where the sequence of the written entries starts over', () => {
    expect(numbers(serializeLog([...run, ...run]))).toEqual(twoRuns);
  });

  test('can be written again once parsed', () => {
    const { entries } = parseLog(serializeLog(STORY) + serializeLog(STORY));
    expect(portable(roundTrip(entries))).toStrictEqual(portable(entries));
  });
});
