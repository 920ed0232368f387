import { click, loadAuto, log, mount, story } from './support.ts';
import { formatSnapshot } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { load } from 'debuggable/internal/libraries/jotai';
import { act } from 'react';
import { expect, test, vi } from 'vitest';
import { load as loadMarked } from '../support/compile.ts';
import { expectSameBothWays, pause, sourceOf, withoutRenders } from './both-ways.ts';

const told = () => story(withoutRenders());
const changes = () => story(log.entries.filter(({ kind }) => kind === 'state'));

const SHOP = `
import { atom, Provider, useAtom, useAtomValue, useSetAtom } from 'jotai';
import { Suspense, useMemo } from 'react';
/** @IgnoreDebuggable */
export const seen = [];
const countAtom = atom(0);
countAtom.onMount = () => (seen.push('mount'), () => seen.push('unmount'));
const doubleAtom = atom((get) => (seen.push('double'), get(countAtom) * 2));
const unusedAtom = atom((get) => (seen.push('unused'), get(countAtom)));
unusedAtom.onMount = () => void seen.push('mount unused');
const addAtom = atom(null, (get, set, by) => (seen.push('add'), set(countAtom, get(countAtom) + by)));
const priceAtom = atom(async (get) => (seen.push('price'), get(countAtom) * 9));
function Price() {
  return <i>{useAtomValue(priceAtom)}</i>;
}
function Cart() {
  const add = useSetAtom(addAtom);
  const double = useAtomValue(doubleAtom);
  const openAtom = useMemo(() => atom(false), []);
  const [open, setOpen] = useAtom(openAtom);
  seen.push(['render', double, open]);
  return <><b>{double}</b><button onClick={() => add(2)}>Add</button><button onClick={() => setOpen(true)}>Open</button></>;
}
export function App() {
  return <Provider><Cart /><Suspense><Price /></Suspense></Provider>;
}`;

test("write atoms, derived atoms, async atoms and a component's atom are logged in a Provider's own store", async () => {
  await mount((await loadAuto(SHOP)).App);
  log.clear();
  await click('Add');
  await click('Open');
  expect(told()).toMatchInlineSnapshot(`
    [
      "click(button "Add") [page]",
      "  addAtom(2) [atoms]",
      "    countAtom: 2 [atoms]",
      "  doubleAtom: 4 [atoms]",
      "  priceAtom: Promise {…} [atoms]",
      "  priceAtom: 18 [atoms]",
      "click(button "Open") [page]",
      "  openAtom: true [Cart]",
    ]
  `);
});

test.each([true, false])('renders, runs and mounts are the same (StrictMode: %s)', (strict) =>
  expectSameBothWays(
    SHOP,
    async () => {
      await click('Add');
      await click('Open');
    },
    { strict },
  ),
);

test('time travel and edits set an atom without its write, and derived atoms follow', async () => {
  const { App, seen } = await loadAuto(SHOP);
  await mount(App);
  await click('Add');
  const { sequence } = log.entries.at(-1);
  await click('Add');
  const shown = () => document.querySelector('b').textContent;
  await act(async () => void restoreTo(sequence, log.entries));
  expect(shown()).toBe('4');
  await act(async () => void returnToPresent());
  expect(shown()).toBe('8');
  await act(async () => sourceOf('atoms', 'countAtom').write([], 50));
  expect(shown()).toBe('100');
  expect(sourceOf('atoms', 'doubleAtom').writable).toBe(false);
  expect(seen.filter((it) => it === 'add')).toHaveLength(2);
});

test('stores are kept apart, and families and factories give names', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { run } = await loadAuto(`
    import { atom, createStore, getDefaultStore } from 'jotai';
    import { atomFamily } from 'jotai/utils';
    const counter = () => atom(0);
    const visitsAtom = counter();
    const tokenAtom = atom('');
    const todoFamily = atomFamily((id) => atom({ id, done: false }));
    const draft = createStore();
    export function run() {
      draft.set(visitsAtom, 1);
      getDefaultStore().set(visitsAtom, 5);
      draft.set(visitsAtom, (visits) => visits + 1);
      draft.set(todoFamily(7), { id: 7, done: true });
      draft.set(tokenAtom, 'abc');
    }`);
  warn.mockRestore();
  run();
  expect(changes()).toEqual([
    'visitsAtom: 1 [draft]',
    'visitsAtom: 5 [atoms]',
    'visitsAtom: 2 [draft]',
    'todoFamily(7).done: false → true [todoFamily]',
    'tokenAtom: [redacted] [draft]',
  ]);
});

test('an async write keeps its cause, a secret argument is hidden, and only the latest promise counts', async () => {
  const { store, loginAtom, idAtom, userAtom } = await loadAuto(`
    import { atom, createStore } from 'jotai';
    export const store = createStore();
    export const idAtom = atom(0);
    export const loginAtom = atom(null, async (get, set, id, password) => { await null; set(idAtom, id); });
    export const userAtom = atom(async (get) => {
      const id = get(idAtom);
      if (id === 1) await new Promise((resolve) => setTimeout(resolve));
      if (id === 2) throw new Error('gone');
      return id;
    });`);
  store.sub(userAtom, () => {});
  await store.set(loginAtom, 1, 'abc');
  expect(told().filter((line) => !line.includes('userAtom'))).toEqual([
    'loginAtom(1, [redacted]) [store]',
    '  idAtom: 1 [store]',
  ]);
  store.set(idAtom, 2);
  await pause();
  expect(formatSnapshot(sourceOf('store', 'userAtom').read())).toMatch(/^Failure .*gone/);
});

test('a marker on an atom logs that atom, and one on a store logs all its atoms', async () => {
  const { run } = await loadMarked(`
    import { atom, createStore } from 'jotai';
    /** @Debuggable */
    const markedAtom = atom(0);
    const otherAtom = atom(0);
    /** @Debuggable */
    const marked = createStore();
    const other = createStore();
    export const run = () => [other, marked].forEach((store) => [markedAtom, otherAtom].forEach((it) => store.set(it, 1)));`);
  run();
  expect(changes().filter((line) => line.includes(': 1'))).toEqual([
    'markedAtom: 1 [atoms]',
    'markedAtom: 1 [marked]',
    'otherAtom: 1 [marked]',
  ]);
});

test("the atoms of jotai/utils work as before, and the app's own look-alikes are left alone", async () => {
  await expectSameBothWays(
    `import { atom, createStore } from 'jotai';
    import { atomWithDefault, atomWithLazy, atomWithReducer, atomWithReset, RESET, selectAtom, splitAtom } from 'jotai/utils';
    /** @IgnoreDebuggable */
    export const seen = [];
    const bus = Object.assign({}, { get: () => seen.push('get'), set() {}, sub() {} });
    const file = Object.assign({}, { read: (size) => size, toString: () => 'file' });
    const lazyAtom = atomWithLazy(() => seen.push('lazy'));
    const sizeAtom = atomWithReset(1);
    const sumAtom = atomWithReducer(0, (sum, by) => sum + by);
    const nameAtom = atomWithDefault(() => 'Ada');
    const listAtom = atom(['a', 'b']);
    const itemsAtom = splitAtom(listAtom);
    const firstAtom = selectAtom(listAtom, ([first]) => first);
    function run() {
      const store = createStore();
      store.sub(firstAtom, () => seen.push('first'));
      store.set(lazyAtom, 5);
      store.set(sizeAtom, 2);
      store.set(sizeAtom, RESET);
      store.set(sumAtom, 3);
      store.set(nameAtom, 'Bo');
      store.set(store.get(itemsAtom)[0], 'c');
      seen.push(file.read(4), [lazyAtom, sizeAtom, sumAtom, nameAtom, listAtom].map((it) => store.get(it)));
    }
    export const App = () => <button onClick={run}>Run</button>;`,
    () => click('Run'),
  );
  expect(changes()).toMatchInlineSnapshot(`
    [
      "lazyAtom: 5 [atoms]",
      "sizeAtom: 2 [atoms]",
      "sizeAtom: 1 [atoms]",
      "sumAtom: 3 [atoms]",
      "listAtom.0: a → c [atoms]",
    ]
  `);
});

test('an unknown version gets one notice', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  ['3.0.0', '3.0.0'].forEach(load);
  expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/Jotai.*version 3/)]);
  warn.mockRestore();
});
