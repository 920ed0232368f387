import type { LogEntry } from 'debuggable';
import { leadingChanges, outcomeLabel } from 'debuggable/internal/analysis';
import { describe, expect, test } from 'vitest';
import { chainOf } from '../src/model/causes.js';
import { rowAt } from '../src/model/log-window.js';
import { changed, entry, query, snapshot, windowOf } from './support.js';

function request(status: 'returned' | 'threw', value: unknown): LogEntry {
  const outcome = { status, duration: 180, value: snapshot(value) };
  return entry(1, { kind: 'call', role: 'request', outcome, value: snapshot({ body: 'sent text' }) });
}

const finds = (text: string, it: LogEntry): boolean => query(text).test!(it);

test.each([
  [request('returned', { status: 201 }), '201 · 180 ms', false],
  [request('returned', { status: 400 }), '400 · 180 ms', true],
  [request('threw', new TypeError('Failed to fetch')), 'failed 180 ms', true],
  [request('threw', new DOMException('Stopped', 'AbortError')), 'aborted · 180 ms', false],
  [entry(1, { kind: 'event', role: 'error', value: snapshot('a thrown string') }), '', true],
])('outcome %# is labelled, and is an error or not', (it, label, isError) => {
  expect([outcomeLabel(it).text, finds('is:error', it)]).toEqual([label, isError]);
});

describe('the filter', () => {
  test('knows roles', () => {
    const it = request('returned', { status: 200 });
    expect(['role:request', 'role:re', 'role:render'].map((text) => finds(text, it))).toEqual([
      true,
      true,
      false,
    ]);
    expect(query('role:x').problem).toContain('role:input');
  });

  test('finds what only Details shows', () => {
    const answered = request('returned', { status: 200, body: { name: 'Boston fern' } });
    const edit = changed({ user: { town: 'York' } }, { user: { town: 'Leeds' } });
    expect([finds('boston', answered), finds('"sent text"', answered), finds('ivy', answered)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([
      finds('york', edit),
      finds('value.user.town', edit),
      finds('old', changed('old', 'new')),
    ]).not.toContain(false);
    expect([finds('box.ts', edit), finds('.ts:9', edit)]).toEqual([true, false]);
  });
});

test('only a wide value leads with what changed', () => {
  const lead = (it: LogEntry): string | undefined =>
    leadingChanges(it)
      ?.map(({ text }) => text)
      .join('');
  const shapes = Array.from({ length: 20 }, () => ({ x: 0 }));
  expect(lead(changed(shapes, shapes.with(15, { x: 40 })))).toBe('value[15].x: 0 → 40');
  expect(lead(changed(shapes, [...shapes, { x: 1 }]))).toBe('value[20]: + { x: 1 }');
  expect(
    lead(
      changed(
        shapes,
        shapes.map(() => ({ x: 1 })),
      ),
    ),
  ).toMatch(/^value\[0]\.x: 0 → 1, \[1].* and 17 more$/);
  expect(lead(changed({ x: 0 }, { x: 1 }))).toBeUndefined();
});

test('the chain in Details follows every cause, and says where it is cut or broken', () => {
  const log = windowOf([
    entry(2),
    entry(3, { parent: 2 }),
    entry(4),
    entry(5, { parent: 1 }),
    entry(6, { causes: [3, 5] }),
  ]);
  const { rows, more } = chainOf(log, rowAt(log, 4)!, 10);
  expect([rows.map((row) => row.entry.sequence), more]).toEqual([[2, 3, 5], 'missing']);
  expect([chainOf(log, rowAt(log, 4)!, 2).more, chainOf(log, rowAt(log, 1)!, 2).more]).toEqual([
    'cut',
    undefined,
  ]);
});
