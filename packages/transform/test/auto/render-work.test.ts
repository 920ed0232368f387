import { button, click, loadAuto, log, mount, story } from './support.ts';
import { act } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';

const app = await loadAuto(`
  import { Component, startTransition, useDeferredValue, useEffect, useMemo, useOptimistic, useState } from 'react';

  export function List() {
    const [items, setItems] = useState([]);
    return <button onClick={() => setItems((old) => [...old, 'fern'])}>Add</button>;
  }

  export class OldList extends Component {
    state = { items: [] };
    render() {
      return <button onClick={() => this.setState(({ items }) => ({ items: [...items, 'fern'] }))}>Add</button>;
    }
  }

  function Trend({ count }) {
    const [last, setLast] = useState(count);
    if (last !== count) setLast(count);
    return last;
  }

  class OldTrend extends Component {
    state = { last: 0 };
    static getDerivedStateFromProps({ count }) { return { last: count }; }
    render() { return this.state.last; }
  }

  export function Counter({ isOld }) {
    const [count, setCount] = useState(0);
    const Child = isOld ? OldTrend : Trend;
    return <><button onClick={() => setCount(1)}>Add</button><Child count={count} /></>;
  }

  class Row { index = null; isSeen = false; }
  function makeRow(index) {
    const row = new Row();
    row.index = index;
    return row;
  }

  export function Rows() {
    const [count, setCount] = useState(0);
    const row = useMemo(() => makeRow(count), [count]);
    useEffect(() => void (row.isSeen = true), [row]);
    return <button onClick={() => setCount(1)}>Add</button>;
  }

  const shown = { size: 0 };
  function Size({ size }) {
    shown.size = size;
    return size;
  }

  export function Later() {
    const [size, setSize] = useState(0);
    async function grow() {
      await new Promise((resolve) => setTimeout(resolve));
      setSize((old) => old + 1);
    }
    return <><button onClick={grow}>Add</button><button onClick={grow}>More</button><Size size={size} /></>;
  }

  export function Search() {
    const [query, setQuery] = useState('');
    const [, setOther] = useState(0);
    const deferred = useDeferredValue(query);
    return <><button onClick={() => setQuery('fern')}>Add</button><button onClick={() => setOther(1)}>More</button>{deferred}</>;
  }

  export function Chat() {
    const [saved, setSaved] = useState('');
    const [shown, show] = useOptimistic(saved);
    const send = () => startTransition(async () => {
      show('sending');
      await null;
      startTransition(() => setSaved('sent'));
    });
    return <button onClick={send}>Add</button>;
  }
`);

async function add(component, props = {}) {
  await mount(component, props);
  log.clear();
  await click('Add');
  return story();
}

test.each(['List', 'OldList'])(
  'the updater of %s keeps its cause when StrictMode runs it twice',
  async (name) => {
    expect(await add(app[name])).toEqual([
      'click(button "Add") [page]',
      expect.stringMatching(/^ {2}(state\.)?items\.0: ∅ → fern/),
    ]);
  },
);

test.each([
  [false, 'last: 1 [Trend]'],
  [true, 'state.last: 0 → 1 [OldTrend]'],
])('state that a render derives answers what led to that render (class: %s)', async (isOld, change) => {
  expect(await add(app.Counter, { isOld })).toEqual([
    'click(button "Add") [page]',
    '  count: 1 [Counter]',
    `    → ${change}`,
  ]);
});

test('an instance that a render makes is state only once that render is over', async () => {
  const lines = await add(app.Rows);
  expect(lines.filter((line) => line.endsWith('[Row]')).map((line) => line.trim())).toEqual([
    'isSeen: true [Row]',
  ]);
});

async function clickAndWait(...texts: string[]) {
  await mount(app.Later);
  log.clear();
  await act(async () => {
    for (const text of texts) button(text).click();
    await new Promise((resolve) => setTimeout(resolve, 20));
  });
  const render = log.entries.find(({ name }) => name === 'Size')!;
  return log.entries.find(({ sequence }) => sequence === render.parent)?.name;
}

test('what a later render writes goes under the call that asked for it', async () => {
  expect(await clickAndWait('Add')).toBe('grow');
});

test('it has no parent if two inputs asked for that render', async () => {
  expect(await clickAndWait('Add', 'More')).toBeUndefined();
});

test('a marked class logs what a render writes to a new instance', async () => {
  const { Page } = await loadAuto(`
    import { useState } from 'react';
    /** @Debuggable */
    class Marked { index = null; }
    class Field { /** @Debuggable */ index = null; }
    const make = (Type) => Object.assign(new Type(), { index: 1 });
    export function Page() {
      useState(() => [make(Marked), make(Field)]);
      return null;
    }
  `);
  await mount(Page, {}, { strict: false });
  const owners = log.entries.filter(({ message }) => message === 'index: 1').map(({ owner }) => owner.name);
  expect(owners).toEqual(['Marked', 'Field']);
});

test('the render of a deferred value answers the change that it catches up with', async () => {
  await add(app.Search);
  const query = log.entries.find(({ name }) => name === 'query')!;
  const renders = log.entries.filter(({ role }) => role === 'render');
  expect(renders.map(({ causes }) => causes)).toEqual([[query.sequence], [query.sequence]]);
});

test('it does not answer another change that has come between', async () => {
  await mount(app.Search);
  log.clear();
  await act(async () => {
    for (const text of ['Add', 'More']) flushSync(() => button(text).click());
  });
  const renders = log.entries.filter(({ role }) => role === 'render');
  expect(renders.slice(2).flatMap(({ causes = [] }) => causes)).toEqual([]);
});

test('an optimistic value that gives way answers the change of the real one', async () => {
  expect((await add(app.Chat)).slice(-2)).toEqual(['    saved: sent [Chat]', '      → shown: sent [Chat]']);
});
