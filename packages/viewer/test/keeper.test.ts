// @vitest-environment jsdom
import { parseLog, type LogEntry } from 'debuggable';
import { NO_FILTER } from 'debuggable/internal/analysis';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Keeper } from '../src/kept/keeper.js';
import { PageText } from '../src/kept/page-text.js';
import type { Shelf } from '../src/kept/shelf.js';
import { LIMITS } from '../src/limits.js';
import { entry } from './support.js';

const shelved = new Map<string, string>();
let warnings: string[];
let writes: number;
let refusal: string | undefined;

const shelf: Shelf = {
  read: async (id) => shelved.get(id),
  async write(id, text) {
    if (refusal !== undefined) throw new DOMException('No', refusal);
    writes++;
    shelved.set(id, text);
  },
  remove: async (ids) => ids.forEach((id) => shelved.delete(id)),
  tidy: async () => {},
};

function load(pageId: string, entries: LogEntry[] = []): Keeper {
  const warn = (text: string): unknown => warnings.push(text);
  const keeper = new Keeper({
    shelf,
    session: () => sessionStorage,
    key: 'tab',
    pageId,
    entries: () => entries,
    warn,
  });
  keeper.start();
  return keeper;
}

const messagesOf = (text: string): string[] => parseLog(text).entries.map(({ message }) => message);

beforeEach(() => {
  vi.useFakeTimers();
  shelved.clear();
  sessionStorage.clear();
  [warnings, writes, refusal] = [[], 0, undefined];
});
afterEach(() => vi.useRealTimers());

test('a log that is handed over leaves the session storage, and only the last few pages are kept', async () => {
  for (const page of [1, 2, 3, 4, 5]) {
    const keeper = load(`p${page}`, [entry(page)]);
    await Promise.resolve();
    keeper.handOver();
    vi.clearAllTimers();
  }
  const keeper = load('p6');
  await vi.runAllTimersAsync();
  expect([keeper.earlier, Object.keys(sessionStorage), shelved.has('p1')]).toEqual([
    ['p5', 'p4', 'p3'],
    ['tab'],
    false,
  ]);
  expect(messagesOf(await keeper.read('p5'))).toEqual(['count: 5']);
});

test('an app that uses much of the session storage keeps the rest of it', () => {
  sessionStorage.setItem('app', 'x'.repeat(LIMITS.sessionShare));
  load('p1', [entry(1)]).handOver();
  expect([Object.keys(sessionStorage).sort(), shelved.has('p1')]).toEqual([['app', 'tab'], true]);
});

test('a drag is saved when it ends, and seldom before', async () => {
  const entries: LogEntry[] = [];
  const keeper = load('p1', entries);
  for (let time = 0; time < 1.5 * LIMITS.keptWait; time += 20) {
    entries.push(entry(entries.length + 1));
    keeper.noteChange();
    await vi.advanceTimersByTimeAsync(20);
  }
  expect(writes).toBe(1);
  await vi.runAllTimersAsync();
  expect([writes, messagesOf(shelved.get('p1')!).length]).toEqual([2, entries.length]);
});

test.each([
  ['{"version":1,', 'damaged'],
  [JSON.stringify({ version: 1, pages: [], filter: { ...NO_FILTER, mutes: [null] } }), 'damaged'],
  ['{"version":2}', 'later version'],
])('the record %s gets a notice, once', (record, reason) => {
  sessionStorage.setItem('tab', record);
  expect(load('p1').filter).toEqual(NO_FILTER);
  load('p2');
  expect(warnings).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['QuotaExceededError', 'full'],
  ['VersionError', 'later version'],
])('a shelf that answers %s gets a notice, once, and a reload still keeps the log', async (name, reason) => {
  refusal = name;
  const keeper = load('p1', [entry(1)]);
  for (const _ of [1, 2]) {
    keeper.noteChange();
    await vi.runAllTimersAsync();
  }
  keeper.handOver();
  const next = load('p2');
  await vi.runAllTimersAsync();
  expect([warnings, messagesOf(await next.read('p1'))]).toEqual([
    [expect.stringContaining(reason)],
    ['count: 1'],
  ]);
});

test('the text is bounded, names what is too large, and has outcomes that came later', () => {
  const text = new PageText();
  const call = entry(20_001, { kind: 'call' });
  const huge = entry(20_002, { message: 'x'.repeat(LIMITS.keptText) });
  const entries = [...Array.from({ length: 20_000 }, (_, index) => entry(index + 1)), call, huge];
  expect(text.of(entries)!.length).toBeLessThanOrEqual(LIMITS.keptText);
  Object.assign(call, { outcome: { status: 'threw', duration: 1 } });
  expect(parseLog(text.of(entries)!).entries.slice(-2)).toMatchObject([
    { outcome: { status: 'threw' } },
    { message: 'count: [too large to keep]' },
  ]);
});
