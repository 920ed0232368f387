import { act } from 'react';
import { beforeEach, describe, expect, test } from 'vitest';
import { click, loadAuto, log, mount } from '../auto/support.ts';
import { codes, pause, problems } from './support.ts';

/** The requests that have not been answered. The runtime wraps this mock when the first program loads. */
let open = [];
globalThis.fetch = (address, { signal } = {}) =>
  new Promise((resolve, reject) => {
    open.push({ address, resolve });
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
beforeEach(() => void (open = []));

async function answer(index, body) {
  open.splice(index, 1)[0].resolve(Response.json(body));
  await pause(0);
}

async function answerAll(body = ['fern']) {
  await pause(3);
  while (open.length > 0) await answer(-1, body);
}

const HEAD = `
  import { useEffect, useRef, useState } from 'react';
  import { create } from 'zustand';
  import { from, mergeMap, Subject, switchMap } from 'rxjs';
  const get = (address, options) => fetch(address, options).then((response) => response.json());`;

const component = (body, top = '') => `${HEAD} ${top}
  export function App() {
    const [plants, setPlants] = useState([]);
    const kept = useRef(0);
    let load;
    ${body}
    return <button onClick={() => load()}>Load</button>;
  }`;

const store = (body) =>
  component(
    `load = useShop((shop) => shop.load);`,
    `let kept; const useShop = create((set, read) => ({ plants: [], busy: false, load: async () => { ${body} } }));`,
  );

const model = (members) =>
  component(`load = () => shop.load();`, `class Shop { plants = []; ${members} } const shop = new Shop();`);

const stream = (flatten, address) =>
  model(`
    asked = new Subject();
    count = 0;
    constructor() { this.asked.pipe(${flatten}((count) => from(get(${address})))).subscribe((found) => { this.plants = found; }); }
    load() { this.asked.next(++this.count); }`);

async function loadTwice(source, strict = true) {
  await mount((await loadAuto(source)).App, {}, { strict });
  await click('Load');
  await click('Load');
}

const DUPLICATES = {
  'a handler': component(`load = async () => setPlants(await get('/api/plants'));`),
  'a store': store(`set({ plants: await get('/api/plants') });`),
  'a view model': model(
    `async load() { this.plants = await get('/api/plants', { method: 'POST', body: '{"page":1}' }); }`,
  ),
  'two components': component(
    `load = () => setPlants(['shown']); if (plants.length > 0) return <><User /><User /><button>Load</button></>;`,
    `function User() { useEffect(() => { get('/api/user'); }, []); return null; }`,
  ),
};

const SOUND = {
  'an abort': component(`load = async () => {
    kept.current.abort?.('replaced');
    kept.current = new AbortController();
    try { setPlants(await get('/api/plants', { signal: kept.current.signal })); } catch {}
  };`),
  'a busy flag': store(
    `if (read().busy) return; set({ busy: true }); set({ plants: await get('/api/plants'), busy: false });`,
  ),
  'a shared promise': model(`async load() { this.plants = await (this.asking ??= get('/api/plants')); }`),
  'different bodies': component(
    `load = () => get('/api/plants', { method: 'POST', body: JSON.stringify({ page: ++kept.current }) });`,
  ),
  'bodies that differ in a secret': component(
    `load = () => get('/api/login', { method: 'POST', body: JSON.stringify({ token: ++kept.current }) });`,
  ),
  'binary bodies': component(
    `load = () => get('/api/upload', { method: 'POST', body: new Blob([String(++kept.current)]) });`,
  ),
  'a fetch on mount': component(
    `load = () => {}; useEffect(() => { get('/api/plants').then(setPlants); }, []);`,
  ),
  'a fetch on mount through a store': store(`set({ plants: await get('/api/plants') });`).replace(
    'return <button onClick={() => load()}>',
    'useEffect(() => { load(); }, []); return <button>',
  ),
  'a fetch on mount after an await': component(
    `load = () => {}; useEffect(() => { (async () => { await null; setPlants(await get('/api/plants')); })(); }, []);`,
  ),
  switchMap: stream('switchMap', `'/api/plants?page=' + count`),
};

describe.each([true, false])('with StrictMode %s', (strict) => {
  test.each(Object.keys(DUPLICATES))('a request that %s sends twice is found', async (name) => {
    await loadTwice(DUPLICATES[name], strict);
    expect(codes()).toEqual(['duplicate-request']);
    await answerAll();
    expect(codes()).toEqual(['duplicate-request']);
    expect(problems()[0].sequences).toHaveLength(2);
  });

  test.each(Object.keys(SOUND))('%s is sound', async (name) => {
    await loadTwice(SOUND[name], strict);
    expect(log.entries.some(({ role }) => role === 'request')).toBe(true);
    expect(codes()).toEqual([]);
    await answerAll();
    expect(codes()).toEqual([]);
  });
});

test('the same request, as soon as the first has been answered, is no duplicate', async () => {
  await mount(
    (
      await loadAuto(
        component(`load = async () => { for (let n = 0; n < 20; n++) await fetch('/api/job'); };`),
      )
    ).App,
  );
  await click('Load');
  await answerAll();
  expect(log.entries.filter(({ role }) => role === 'request')).toHaveLength(20);
  expect(codes()).toEqual([]);
});

test("a library's effect that StrictMode runs twice makes no duplicate", async () => {
  const { useEffect } = await import('react');
  const { App } = await loadAuto(`export function App({ useUser }) { useUser(); return null; }`);
  await mount(App, {
    useUser: function useUser() {
      useEffect(() => void fetch('/api/user'), []);
    },
  });
  expect(open).toHaveLength(2);
  expect(codes()).toEqual([]);
});

const PAGED = `'/api/plants?page=' + ++this.page`;

test.each([
  [
    'a list that only grows',
    model(`page = 0; async load() { this.plants = await get(${PAGED}); }`),
    ['ash'],
    ['ash', 'aspen'],
    ['stale-write'],
  ],
  [
    'a number',
    model(`page = 0; total = 0; async load() { this.total = (await get(${PAGED})).total; }`),
    { total: 5 },
    { total: 7 },
    ['stale-write'],
  ],
  ['mergeMap', stream('mergeMap', `'/api/plants?page=' + count`), ['ash'], ['box'], ['stale-write']],
  [
    'an append',
    model(
      `page = 0; async load() { const found = await get(${PAGED}); this.plants = [...this.plants, ...found]; }`,
    ),
    ['ash'],
    ['aspen'],
    [],
  ],
  [
    'a sorted merge',
    model(
      `page = 0; async load() { const found = await get(${PAGED}); this.plants = [...this.plants, ...found].sort(); }`,
    ),
    ['box'],
    ['ash', 'yew'],
    [],
  ],
  [
    'a sum',
    model(
      `page = 0; total = 0; async load() { const { total } = await get(${PAGED}); this.total += total; }`,
    ),
    { total: 5 },
    { total: 7 },
    [],
  ],
])('a late response tells whether %s is stale', async (_, source, newer, older, expected) => {
  await loadTwice(source);
  await answer(1, newer);
  await answer(0, older);
  await expect
    .poll(() => log.entries.filter(({ name }) => name === 'plants' || name === 'total').length)
    .toBe(2);
  expect(codes()).toEqual(expected);
});

test.each([
  ['the same request', `'/api/plants'`, ['effect-loop']],
  ['the next page', `'/api/plants?page=' + ++kept.current`, []],
])('an effect that answers its own write with %s', async (_, address, expected) => {
  const source = component(`useEffect(() => { get(${address}).then(setPlants); }, [plants]);`);
  await mount((await loadAuto(source)).App, {}, { strict: false });
  for (let round = 0; round < 25; round++) {
    while (open.length === 0) await pause(0);
    await answer(0, [round]);
  }
  expect(codes()).toEqual(expected);
});

test('an inline handler that the rows of a list share is one function', async () => {
  const { App } = await loadAuto(`${HEAD}
    export function App() {
      const [plant, show] = useState(null);
      return [1, 2].map((id) => <button key={id} onClick={async () => show(await get('/api/plants/' + id))}>Plant {id}</button>);
    }`);
  await mount(App);
  await click('Plant 1');
  await click('Plant 2');
  await answer(1, { name: 'palm' });
  await answer(0, { name: 'fern' });
  await expect.poll(codes).toEqual(['stale-write']);
});

test('queries and mutations of TanStack Query that overlap are sound', async () => {
  const { App } = await loadAuto(`${HEAD}
    import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
    const client = new QueryClient();
    function Plants() {
      const [page, setPage] = useState(1);
      useQuery({ queryKey: ['plants', page], queryFn: () => get('/api/plants?page=' + page) });
      const save = useMutation({ mutationFn: (id) => get('/api/plants/' + id, { method: 'PUT' }) });
      function next() { setPage(page + 1); save.mutate(page); }
      return <button onClick={next}>Load</button>;
    }
    export const App = () => <QueryClientProvider client={client}><Plants /></QueryClientProvider>;`);
  await mount(App);
  await click('Load');
  await click('Load');
  await expect.poll(() => open.length).toBe(5);
  while (open.length > 0) await answer(-1, { name: open.at(-1).address });
  await pause(0);
  expect(
    log.entries.filter(({ owner, kind }) => owner.name === 'client' && kind === 'state').length,
  ).toBeGreaterThan(5);
  expect(problems()).toEqual([]);
});

test('an effect that polls with a timer is no loop', async () => {
  const source = component(
    `useEffect(() => { setTimeout(() => get('/api/plants').then(setPlants), 20); }, [plants]);`,
  );
  await mount((await loadAuto(source)).App, {}, { strict: false });
  for (let round = 0; round < 20; round++) {
    while (open.length === 0) await pause(0);
    await answer(0, []);
  }
  while (open.length === 0) await pause(0);
  expect(codes()).toEqual([]);
});

describe('errors', () => {
  const FAIL = `throw new RangeError('sold out')`;
  const report = (error) =>
    window.dispatchEvent(new window.ErrorEvent('error', { error, message: error.message }));

  test.each([
    ['a handler', (body) => component(`function order() { ${body} } load = order; globalThis.order = load;`)],
    ['a store', (body) => `${store(body)} globalThis.order = useShop.getState().load;`],
    [
      'a view model',
      (body) => `${model(`async order() { await null; ${body} }`)} globalThis.order = () => shop.order();`,
    ],
  ])('one from %s is a problem only if nothing catches it', async (_, program) => {
    await mount((await loadAuto(program(FAIL))).App);
    const error = await act(async () => {
      try {
        await globalThis.order();
      } catch (thrown) {
        return thrown;
      }
    });
    expect(codes()).toEqual([]);
    // Outside a browser, nothing reports it to the window by itself.
    report(error);
    expect(problems()).toEqual([
      {
        code: 'uncaught-error',
        message: expect.stringMatching(
          /^Nothing caught an error from (order|load)\(\): RangeError: sold out$/,
        ),
        sequences: [log.entries.at(-1).sequence],
      },
    ]);
  });
});
