import { button, click, loadAuto, log, mount, story } from './support.ts';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { act, version } from 'react';
import { expect, test } from 'vitest';

test('a click reads as a story: its action, the change, the effect that answers and what that sets', async () => {
  const { CartPage } = await loadAuto(`
    import { useEffect, useState } from 'react';
    import { create } from 'zustand';
    const useCart = create((set) => ({
      items: {},
      add: (name) => set(({ items }) => ({ items: { ...items, [name]: 1 } })),
    }));
    const sum = (items) => Object.keys(items).length * 18;
    export function CartPage() {
      const { items, add } = useCart();
      const [total, setTotal] = useState(0);
      useEffect(() => setTotal(sum(items)), [items, add]);
      return <button onClick={() => add('fern')}>{total ? total : 'Add'}</button>;
    }`);
  await mount(CartPage);
  await click('Add');
  expect(story()).toEqual([
    'click(button "Add") [page]',
    '  add(fern) [useCart]',
    '    items.fern: ∅ → 1 [useCart]',
    '      → useEffect(items) [CartPage]',
    '        total: 18 [CartPage]',
  ]);
  expect(log.entries.map(({ role, kind }) => role ?? kind).join(' ')).toBe(
    'render input call state render effect state render',
  );

  const { entries } = log;
  await act(async () => void restoreTo(entries[1].sequence, entries));
  expect(document.body.textContent).toBe('Add');
  await act(async () => void returnToPresent());
  expect(document.body.textContent).toBe('18');
});

test("a child's layout effect, its cleanup and a mount lead back to the parent's change", async () => {
  const { Pager } = await loadAuto(`
    import { useEffect, useLayoutEffect, useState } from 'react';
    let open = 0;
    function Rows({ from }) {
      const [shown, setShown] = useState(from);
      useLayoutEffect(() => setShown(from), [from]);
      return shown;
    }
    function Hint() {
      useEffect(() => { open++; return () => void open--; }, []);
      return null;
    }
    export function Pager() {
      const [page, setPage] = useState(0);
      return <><button onClick={() => setPage(page + 1)}>Next</button><Rows from={page * 10} />{page === 1 && <Hint />}</>;
    }`);
  await mount(Pager, {}, { strict: false });
  await click('Next');
  await click('Next');
  expect(story().map((line) => line.trim())).toEqual([
    'click(button "Next") [page]',
    'page: 1 [Pager]',
    '→ useLayoutEffect(from) [Rows]',
    '→ useEffect() [Hint]',
    'open: 1 [open]',
    'shown: 10 [Rows]',
    'click(button "Next") [page]',
    'page: 2 [Pager]',
    '→ useLayoutEffect(from) [Rows]',
    '→ useEffect cleanup() [Hint]',
    'open: 0 [open]',
    'shown: 20 [Rows]',
  ]);
  const entries = log.entries.filter(({ role }) => role !== 'render');
  const second = entries[7].sequence;
  expect(entries.slice(8, 10).map(({ causes }) => causes)).toEqual([[second], [second]]);
});

test('a handler belongs to its component, and keeps its cause across an await', async () => {
  const { Search } = await loadAuto(`
    import { useReducer, useState } from 'react';
    export function Search({ find }) {
      const [found, setFound] = useState('');
      const [count, dispatch] = useReducer((n, by) => n + by, 0);
      async function search(term) { setFound(await find(term)); dispatch(0); dispatch(1); }
      return <>{['fern', 'palm'].map((term) => <button key={term} onClick={() => search(term)}>{term}</button>)}{found}{count}</>;
    }`);
  const answers = {};
  await mount(Search, { find: (term) => new Promise((resolve) => (answers[term] = () => resolve(term))) });
  await click('fern');
  await click('palm');
  await act(async () => answers.palm());
  expect(story()).toEqual([
    'click(button "palm") [page]',
    '  search(palm) [Search]',
    '    found: palm [Search]',
    '    dispatch(1) [Search]',
    '      count: 1 [Search]',
  ]);
  log.clear();
  await act(async () => answers.fern());
  expect(story().slice(0, 2)).toEqual(['click(button "fern") [page]', '  search(fern) [Search]']);
});

test('an urgent update and a transition of one state each keep their own click', async () => {
  const { Tabs } = await loadAuto(`
    import { startTransition, Suspense, useState } from 'react';
    function Panel({ tab, gate }) { if (tab === 'slow' && !gate.isOpen) throw gate.opened; return tab; }
    export function Tabs({ gate }) {
      const [tab, setTab] = useState('home');
      const [count, setCount] = useState(0);
      return <>
        <button onClick={() => startTransition(() => { setTab('slow'); setCount((n) => n + 10); })}>Slow</button>
        <button onClick={() => setCount((n) => n + 1)}>Add</button>
        <Suspense><Panel tab={tab} gate={gate} /></Suspense>{count}
      </>;
    }`);
  const gate = {};
  gate.opened = new Promise((resolve) => (gate.open = () => resolve((gate.isOpen = true))));
  await mount(Tabs, { gate });
  await click('Slow');
  await click('Add');
  await act(async () => gate.open());
  const parentOf = (message) =>
    log.entries.find(({ sequence }) => sequence === log.entries.find((it) => it.message === message).parent)
      ?.message;
  expect(['count: 1', 'tab: slow', 'count: 11'].map(parentOf)).toEqual([
    'click(button "Add")',
    'click(button "Slow")',
    'click(button "Slow")',
  ]);
});

test("a class component's setState has its caller as the parent", async () => {
  const { Tools } = await loadAuto(`
    import { Component } from 'react';
    export class Tools extends Component {
      state = { tool: 'pen' };
      pick(tool) { this.setState({ tool }); }
      render() { return <button onClick={() => this.pick('brush')}>Brush</button>; }
    }`);
  await mount(Tools);
  await click('Brush');
  expect(story()).toEqual([
    'click(button "Brush") [page]',
    '  pick(brush) [Tools]',
    '    state.tool: pen → brush [Tools]',
  ]);
});

test.skipIf(version.startsWith('18.'))(
  "an action's state and an optimistic one lead back to their input",
  async () => {
    const { Order } = await loadAuto(`
    import { startTransition, useActionState, useOptimistic } from 'react';
    export function Order({ saved }) {
      const [count, order] = useActionState(async (n) => (await saved, n + 1), 0);
      const [label, setLabel] = useOptimistic('idle');
      return <><button onClick={() => startTransition(() => { setLabel('saving'); order(); })}>Order</button>{count}{label}</>;
    }`);
    let save;
    await mount(Order, { saved: new Promise((resolve) => (save = resolve)) });
    await click('Order');
    await act(async () => save());
    expect(story()).toEqual([
      'click(button "Order") [page]',
      '  label: saving [Order]',
      '  count: 1 [Order]',
      '    → label: idle [Order]',
    ]);
    expect(button('Order').parentElement.textContent).toBe('Order1idle');
  },
);
