import { click, loadAuto, log, mount, story } from './support.ts';
import { expect, test } from 'vitest';

const app = await loadAuto(`
  import { Component, useState } from 'react';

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
