import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { causesOf, causeToName, depthOf, effectsOf } from '../src/model/causes.js';
import { rowAt, type LogWindow } from '../src/model/log-window.js';
import { Matches } from '../src/model/matches.js';
import { lanesOf, spanOf, subtreeOf, ticksOf, type Lane } from '../src/timeline/lanes.js';
import { entry, query, windowOf } from './support.js';

const call = (sequence: number, parent?: number, duration = 1): ReturnType<typeof entry> =>
  entry(sequence, { kind: 'call', parent, outcome: { status: 'returned', duration } });

// Two calls that interleave, then changes with no cause.
const log = windowOf([
  call(1, undefined, 20),
  call(2),
  call(3, 1),
  entry(4, { parent: 2 }),
  entry(5, { parent: 3 }),
  entry(6),
  entry(7),
]);

/** For each row that names its cause, the two sequences. */
function named(window: LogWindow, filter = ''): [number, number | 'missing'][] {
  const rows = new Matches(query(filter), window, () => 0);
  rows.update(window);
  return Array.from({ length: rows.count }, (_, index) => rows.at(index)).flatMap((row) => {
    const cause = causeToName(window, rows, row, LIMITS.indent);
    return cause ? [[row.entry.sequence, cause === 'missing' ? cause : cause.entry.sequence]] : [];
  });
}

describe('a row names its cause', () => {
  test('not while its indent tells the truth', () => {
    const nested = [call(1), call(2, 1), entry(3, { parent: 2 }), entry(4, { parent: 1 }), entry(5)];
    expect(named(windowOf(nested))).toEqual([]);
  });

  test('for as long as it is drawn under another call', () => {
    const race = [call(1), call(2), ...[1, 1, 2].map((parent, index) => entry(3 + index, { parent }))];
    expect(named(windowOf(race))).toEqual([
      [3, 1],
      [4, 1],
    ]);
  });

  test('if the filter hides that call, or the buffer has dropped it', () => {
    expect(named(windowOf([call(1), entry(2, { parent: 1 })]), 'kind:state')).toEqual([[2, 1]]);
    const dropped = [entry(2, { parent: 1 }), call(3), entry(4, { parent: 1 })];
    expect(named(windowOf(dropped))).toEqual([[4, 'missing']]);
  });
});

describe('causes', () => {
  test('are listed outermost first, and effects in order', () => {
    expect(causesOf(log, rowAt(log, 4)!, 10).rows.map((row) => row.entry.sequence)).toEqual([1, 3]);
    expect(causesOf(log, rowAt(log, 4)!, 1).more).toBe('cut');
    expect(effectsOf(log, rowAt(log, 1)!, 10)).toEqual({ rows: [rowAt(log, 3)], count: 1 });
  });

  test('say so when the call is gone', () => {
    const window = windowOf([call(2), entry(5, { parent: 3 })]);
    expect(causesOf(window, rowAt(window, 1)!, 10)).toEqual({ rows: [], more: 'missing' });
    expect(depthOf(window, rowAt(window, 1)!, 10)).toBe(1);
  });

  test('do not cross from one run to another', () => {
    const window = windowOf([
      call(1),
      call(2),
      call(3),
      call(2),
      entry(3, { parent: 1 }),
      entry(4, { parent: 2 }),
    ]);
    expect(causesOf(window, rowAt(window, 4)!, 10).more).toBe('missing');
    expect(causesOf(window, rowAt(window, 5)!, 10).rows).toEqual([rowAt(window, 3)]);
    expect(effectsOf(window, rowAt(window, 1)!, 10).count).toBe(0);
  });

  test('end for an entry that names itself', () => {
    const window = windowOf([call(1, 1)]);
    expect(causesOf(window, rowAt(window, 0)!, 10).rows).toEqual([]);
  });
});

function lanes(window: LogWindow): Lane[] {
  return lanesOf({ count: window.entries.length, at: (index) => rowAt(window, index)! }, window);
}

describe('the timeline', () => {
  test('nests calls under their causes, with changes as their marks', () => {
    const drawn = lanes(log).map(({ row, depth, marks }) => [
      row.entry.sequence,
      depth,
      marks.map((mark) => mark.entry.sequence),
    ]);
    expect(drawn).toEqual([
      [1, 0, []],
      [3, 1, [5]],
      [2, 0, [4]],
      [6, 0, [6, 7]],
    ]);
  });

  test('spans a call with all inside it, and leaves room for a running one', () => {
    expect(spanOf(subtreeOf(lanes(log), 0))).toEqual({ start: 1, end: 21 });
    expect(spanOf(lanes(windowOf([entry(5, { kind: 'call' })])))).toEqual({ start: 5, end: 6.25 });
    expect(ticksOf({ start: 1, end: 21 }, 5)).toEqual([0, 5, 10, 15]);
  });

  test('draws the latest entries only, however deep they nest', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => call(index + 1, index || undefined));
    expect(lanes(windowOf(chain)).at(-1)).toMatchObject({
      depth: LIMITS.timelineEntries - 1,
      row: { position: 19_999 },
    });
  });
});
