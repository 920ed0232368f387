import { describe, expect, test } from 'vitest';
import { click, loadAuto, log, mount } from '../auto/support.ts';
import { codes, pause, problems } from './support.ts';

/* A real loop would never give the test back, so each effect stops after 40 runs. */
const program = (body, top = '') => `
  import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
  import { create } from 'zustand';
  import { BehaviorSubject } from 'rxjs';
  const budget = new Int8Array([40]);
  const goesOn = () => Atomics.sub(budget, 0, 1) > 0;
  export const isSpent = () => budget[0] < 0;
  ${top}
  export function App() {
    const [count, setCount] = useState(0);
    ${body}
    return <button onClick={() => setCount(count + 1)}>More</button>;
  }`;

const STORE = `const useFilter = create((set) => ({ filter: { page: 1 }, tidy: () => set((state) => ({ filter: { ...state.filter, seen: (state.filter.seen ?? 0) + 1 } })) }));`;

const MODEL = `
  class Report {
    rows = new BehaviorSubject([]);
    extend() { this.rows.next([...this.rows.value, 'row']); }
  }
  const report = new Report();
  const subscribe = (notify) => { const it = report.rows.subscribe(notify); return () => it.unsubscribe(); };`;

const ROWS = `const rows = useSyncExternalStore(subscribe, () => report.rows.value);`;

const BUGS = {
  'React state': program(`useEffect(() => { if (goesOn()) setCount(count + 1); }, [count]);`),
  'an updater and no dependencies': program(`useEffect(() => { if (goesOn()) setCount((it) => it + 1); });`),
  'a layout effect': program(`useLayoutEffect(() => { if (goesOn()) setCount(count + 1); }, [count]);`),
  'an object that is new in each render': program(`
    const [rows, setRows] = useState([]);
    const options = { size: 10 };
    useEffect(() => { if (goesOn()) setRows([options.size]); }, [options]);`),
  'two effects': program(`
    const [double, setDouble] = useState(0);
    useEffect(() => { if (goesOn()) setDouble(count + 1); }, [count]);
    useEffect(() => setCount(double + 1), [double]);`),
  'an await': program(
    `const [rows, setRows] = useState([]); useEffect(() => { if (goesOn()) Promise.resolve(['row']).then(setRows); }, [rows]);`,
  ),
  'a store': program(
    `const { filter, tidy } = useFilter(); useEffect(() => { if (goesOn()) tidy(); }, [filter]);`,
    STORE,
  ),
  'a view model': program(`${ROWS} useEffect(() => { if (goesOn()) report.extend(); }, [rows]);`, MODEL),
};

const FIXES = {
  'an updater that needs no dependency': program(`useEffect(() => setCount((it) => it + 1), []);`),
  'a clamp': program(`useEffect(() => { if (count > 2) setCount(2); }, [count]);`),
  'a value that settles': program(`useEffect(() => { if (count % 4 !== 0) setCount(count + 1); }, [count]);`),
  'derived state': program(
    `const [double, setDouble] = useState(0); useEffect(() => setDouble(count * 2), [count]);`,
  ),
  'a store with a narrow dependency': program(
    `const { filter, tidy } = useFilter(); useEffect(() => { tidy(); }, [filter.page, count]);`,
    STORE,
  ),
  'a view model with a guard': program(
    `${ROWS} useEffect(() => { if (rows.length < count) report.extend(); }, [rows, count]);`,
    MODEL,
  ),
};

describe.each([true, false])('with StrictMode %s', (strict) => {
  test.each(Object.keys(BUGS))('a loop through %s is found once', async (name) => {
    const { App, isSpent } = await loadAuto(BUGS[name]);
    await mount(App, {}, { strict });
    while (!isSpent()) await pause(0);
    expect(codes()).toEqual(['effect-loop']);
  });

  test.each(Object.keys(FIXES))('%s is sound, however often it runs', async (name) => {
    await mount((await loadAuto(FIXES[name])).App, {}, { strict });
    for (let clicks = 0; clicks < 25; clicks++) await click('More');
    expect(log.entries.some(({ role }) => role === 'effect')).toBe(true);
    expect(codes()).toEqual([]);
  });
});

test.each([
  [
    'React state',
    'useEffect(count) in App ran 40 times in a row, because it changes count, which runs it again.',
  ],
  [
    'two effects',
    /^useEffect\(\w+\) in App ran \d+ times in a row, because it changes \w+, which runs useEffect\(\w+\) in App, and that changes \w+, which runs it again\.$/,
  ],
])('the problem tells the lap through %s', async (name, message) => {
  await mount((await loadAuto(BUGS[name])).App, {}, { strict: false });
  expect(problems()[0].message).toMatch(message);
});

test.each([0, 15])('a countdown with a timer of %i ms is sound', async (delay) => {
  const { App, isSpent } = await loadAuto(
    program(`useEffect(() => {
      if (!goesOn()) return;
      const timer = setTimeout(() => setCount(count + 1), ${delay});
      return () => clearTimeout(timer);
    }, [count]);`),
  );
  await mount(App);
  while (!isSpent()) await pause(delay);
  expect(log.entries.filter(({ role }) => role === 'effect').length).toBeGreaterThan(20);
  expect(codes()).toEqual([]);
});

test('so is work that a store does in steps, with an await between them', async () => {
  const { App, isSpent } = await loadAuto(
    program(
      `const { done, step } = useJob(); useEffect(() => { if (goesOn()) step(); }, [done]);`,
      `const useJob = create((set) => ({ done: 0, step: async () => { await null; set((job) => ({ done: job.done + 1 })); } }));`,
    ),
  );
  await mount(App);
  while (!isSpent()) await pause(0);
  expect(log.entries.filter(({ role }) => role === 'effect').length).toBeGreaterThan(20);
  expect(codes()).toEqual([]);
});
