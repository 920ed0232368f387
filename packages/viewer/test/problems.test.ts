import type { LogEntry } from 'debuggable';
import { expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { LogView } from '../src/model/log-view.js';
import { ProblemFinder } from '../src/problems/problem-finder.js';
import { entry, FakeClock, query } from './support.js';

test('problems are found once the log is quiet, and seldom while it is not', () => {
  const clock = new FakeClock();
  let now = 0;
  const view = new LogView(query(''), new FakeClock());
  const finder = new ProblemFinder({
    now: () => now,
    nextFrame: (task, delay) => clock.nextFrame(task, delay),
  });
  finder.watch(view);
  let checks = 0;
  finder.store.subscribe(() => checks++);
  let entries: LogEntry[] = [];
  for (; now < 2.5 * LIMITS.problemsWait; now += 100) {
    entries = [...entries, entry(entries.length + 1, { kind: 'event', role: 'error' })];
    view.receive(entries, 0);
    view.flush();
    clock.frame();
  }
  expect(checks).toBe(2);
  now += LIMITS.problemsQuiet;
  clock.settle();
  expect(finder.store.getState().problems).toHaveLength(entries.length);
  view.receive([], 0);
  view.flush();
  expect(finder.store.getState().problems).toEqual([]);
});

test('a check waits while the user types in the filter', () => {
  const clock = new FakeClock();
  const view = new LogView(query(''), new FakeClock());
  const finder = new ProblemFinder(clock);
  finder.watch(view);
  view.receive([entry(1, { kind: 'event', role: 'error' })], 0);
  view.flush();
  for (const text of ['c', 'co', 'cou']) {
    clock.pass(LIMITS.problemsQuiet);
    view.setQuery(query(text));
    clock.frame();
  }
  expect(finder.store.getState().problems).toEqual([]);
  clock.pass(LIMITS.problemsQuiet);
  clock.frame();
  expect(finder.store.getState().problems).toHaveLength(1);
});
