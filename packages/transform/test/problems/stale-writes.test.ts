import { describe, expect, test } from 'vitest';
import { click, loadAuto, log, mount } from '../auto/support.ts';
import { BUGS, BUILDING_HANDLER, FETCH_ON_MOUNT, FIXES, model } from './searches.ts';
import { codes, manualApi, problems } from './support.ts';

async function start(source, strict = true) {
  const { App, connect } = await loadAuto(source);
  const { api, answer } = manualApi();
  connect(api);
  await mount(App, {}, { strict });
  return answer;
}

/** Searches for "a" and then for "b", and answers in the order of the keys. */
async function race(source, answers, strict = true) {
  const answer = await start(source, strict);
  await click('a');
  await click('b');
  for (const [query, value] of Object.entries(answers)) await answer(query, value);
  expect(log.entries.some(({ kind }) => kind === 'state')).toBe(true);
}

const LATE = { b: ['birch', 'box'], a: ['ash'] };

describe.each([true, false])('with StrictMode %s', (strict) => {
  test.each(Object.keys(BUGS))('%s that shows an old answer is found', async (name) => {
    await race(BUGS[name], LATE, strict);
    expect(codes()).toEqual(['stale-write']);
  });

  test.each(Object.keys(BUGS))('%s whose answers come in order is not', async (name) => {
    await race(BUGS[name], { a: LATE.a, b: LATE.b }, strict);
    expect(codes()).toEqual([]);
  });

  test.each(Object.keys(FIXES))('%s is sound', async (name) => {
    await race(FIXES[name], LATE, strict);
    expect(codes()).toEqual([]);
  });
});

test('the problem names both runs and both values, and leads to their entries', async () => {
  await race(BUGS['a view model'], LATE);
  const [{ message, sequences }] = problems();
  expect(message).toBe(
    'search(a) began before search(b) but finished after it, and overwrote Search.results: ["birch", "box"] became ["ash"].',
  );
  expect(sequences.map((sequence) => log.entries.find((it) => it.sequence === sequence).message)).toEqual([
    'search(b)',
    'results: ["birch", "box"]',
    'search(a)',
    'results: ["ash"]',
  ]);
});

const user = (id, name) => ({ id, name });

test.each([
  ['text', 'Ben', 'Ann'],
  ['an object', user(2, 'Ben'), user(1, 'Ann')],
  ['a number', 12, 30],
  ['a list of objects', [user(2, 'Ben')], [user(1, 'Ann'), user(3, 'Abe')]],
  ['a wider list', ['banana'], ['apple', 'banana', 'mango']],
  ['a Map', new Map([['name', 'Ben']]), new Map([['name', 'Ann']])],
])('a stale answer is found in %s', async (_, b, a) => {
  await race(BUGS['a view model'], { b, a });
  expect(codes()).toEqual(['stale-write']);
});

test('an old answer that brings back what a narrower search had dropped is found', async () => {
  await race(model(`this.results = await api(text);`, `results = ['ash', 'aspen', 'beech'];`), {
    b: ['ash'],
    a: ['ash', 'aspen'],
  });
  expect(codes()).toEqual(['stale-write']);
});

test.each([
  ['appending', `state = ['x'];`, `this.state = [...this.state, ...found];`],
  ['prepending', `state = [];`, `this.state = [...found, ...this.state];`],
  ['pushing', `state = [];`, `this.state.push(...found);`],
  ['a bounded history', `state = ['x', 'y'];`, `this.state = [...this.state, text].slice(-2);`],
  ['removing', `state = ['a', 'b', 'c'];`, `this.state = this.state.filter((it) => it !== text);`],
  ['a sum', `state = 0;`, `this.state += found.length * 7;`],
  ['a counter in an object', `state = { done: 3 };`, `this.state = { done: this.state.done + 1 };`],
  ['joining text', `state = '';`, `this.state += found.join();`],
  ['another key', `state = {};`, `this.state = { ...this.state, [text]: found };`],
  ['another key in place', `state = { a: [], b: [] };`, `this.state[text] = found;`],
  ['another key of a Map', `state = new Map();`, `this.state.set(text, found);`],
  ['a Set', `state = new Set();`, `this.state.add(text);`],
  [
    'another row',
    `state = [{ id: 'a', found: null }, { id: 'b', found: null }];`,
    `this.state = this.state.map((row) => (row.id === text ? { ...row, found } : row));`,
  ],
  ['a toggle', `state = false;`, `this.state = !this.state;`],
  ['noting the time', `state = null;`, `this.state = new Date(found.length);`],
])('%s after a late answer is no stale write', async (_, field, update) => {
  await race(model(`const found = await api(text); ${update}`, field), LATE);
  expect(log.entries.filter(({ name }) => name === 'state')).toHaveLength(2);
  expect(codes()).toEqual([]);
});

test('neither is an updater function', async () => {
  await race(BUILDING_HANDLER, LATE);
  expect(codes()).toEqual([]);
});

test('nor a count of open calls', async () => {
  await race(model(`this.open++; await api(text); this.open--;`, `open = 0;`), LATE);
  expect(codes()).toEqual([]);
});

test('nor an old call that ends by loading afresh', async () => {
  const source = model(
    `await api(text); await this.refresh();`,
    `results = null; async refresh() { this.results = await api('list'); }`,
  );
  const answer = await start(source);
  await click('a');
  await click('b');
  await answer('b');
  await answer('list', 'after b');
  await answer('a');
  await answer('list', 'after both', 1);
  expect(log.entries.at(-1).message).toBe('results: after both');
  expect(codes()).toEqual([]);
});

test('nor a text that each run sets and then replaces', async () => {
  const answer = await start(
    model(`this.label = 'loading'; await api(text); this.label = 'done';`, `label = 'idle';`),
  );
  await click('a');
  await click('b');
  await answer('a');
  await click('a');
  await answer('b');
  await answer('a', undefined, 1);
  expect(codes()).toEqual([]);
});

test('nor the status of a queue that the first call works off', async () => {
  const source = model(
    `if (this.loading) { this.status = 'queued'; return; }
     this.loading = true; this.status = 'saving'; await api(text); this.status = 'saved';`,
    `status = 'idle';`,
  );
  await race(source, { a: true });
  expect(log.entries.at(-1).message).toBe('status: saved');
  expect(codes()).toEqual([]);
});

test('nor toggling one item twice', async () => {
  const toggle = `this.liked = this.liked.includes('x') ? this.liked.filter((it) => it !== 'x') : [...this.liked, 'x'];`;
  await race(model(`await api(text); ${toggle}`, `liked = ['w', 'x'];`), LATE);
  expect(codes()).toEqual([]);
});

test("nor StrictMode's second run of an effect", async () => {
  const answer = await start(FETCH_ON_MOUNT);
  await answer('a', 'second', 1);
  await answer('a', 'first', 0);
  expect(log.entries.filter(({ name }) => name === 'results')).toHaveLength(2);
  expect(codes()).toEqual([]);
});

test('a log with any one entry evicted gives the problem or nothing', async () => {
  await race(BUGS['a Zustand store with a setter'], LATE);
  const whole = problems();
  for (const gone of log.entries)
    expect([whole, []]).toContainEqual(problems(log.entries.filter((entry) => entry !== gone)));
});

test('a stale 0 is found by its name in the answer, and a counter that returns to 0 is not', async () => {
  const source = model(
    `this.open++; this.take(await api(text)); this.open--;`,
    `left = 5; open = 0; take(stock) { this.left = stock.left; }`,
  );
  await race(source, { b: { left: 12 }, a: { left: 0 } });
  expect(problems().map(({ message }) => message)).toEqual([expect.stringMatching(/\.left: 12 became 0/)]);
});
