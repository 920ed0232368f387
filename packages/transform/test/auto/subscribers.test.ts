import { click, loadAuto, log, mount } from './support.ts';
import { why } from 'debuggable';
import { expect, test } from 'vitest';

const STORES = {
  'a Zustand store': `
    import { create } from 'zustand';
    const store = create(() => ({ count: 0, other: 0 }));
    store.subscribe(answer);
    const write = () => store.setState({ count: 1 });`,
  'a Zustand store with a selector': `
    import { createStore } from 'zustand/vanilla';
    import { subscribeWithSelector } from 'zustand/middleware';
    const store = createStore(subscribeWithSelector(() => ({ count: 0 })));
    store.subscribe((state) => state.count, answer);
    const write = () => store.setState({ count: 1 });`,
  'a BehaviorSubject': `
    import { BehaviorSubject, skip } from 'rxjs';
    const count = new BehaviorSubject(0);
    count.pipe(skip(1)).subscribe(answer);
    const write = () => count.next(1);`,
  'a Subject': `
    import { Subject } from 'rxjs';
    const count = new Subject();
    count.subscribe(answer);
    const write = () => count.next(1);`,
  'a Redux store': `
    import { configureStore } from '@reduxjs/toolkit';
    const store = configureStore({ reducer: (state = { count: 0 }, { type }) => (type === 'up' ? { count: 1 } : state) });
    store.subscribe(answer);
    const write = () => store.dispatch({ type: 'up' });`,
};

const chainTo = (message) =>
  why(log.entries, log.entries.findLast((entry) => entry.message === message).sequence).map(
    (it) => it.message,
  );

test.each(Object.entries(STORES))(
  'a subscriber of %s answers its change, and later code does not',
  async (_, store) => {
    const { App } = await loadAuto(`
    import { useState } from 'react';
    let heard = false;
    let later = false;
    /** @IgnoreDebuggable */
    const page = {};
    function answer() { heard = true; page.setShown(true); }
    ${store}
    function save() { write(); later = true; }
    export function App() {
      const [shown, setShown] = useState(false);
      page.setShown = setShown;
      return <button onClick={save}>Save</button>;
    }`);
    await mount(App);
    await click('Save');
    expect(chainTo('heard: true')).toContain('count: 1');
    expect(chainTo('shown: true')).toContain('count: 1');
    expect(chainTo('later: true')).not.toContain('count: 1');
    expect(chainTo('heard: true')[0]).toBe('click(button "Save")');
  },
);

test('a Zustand listener is added once, and one that fires as it is added answers nothing', async () => {
  const { store, listen } = await loadAuto(`
    import { createStore } from 'zustand/vanilla';
    import { subscribeWithSelector } from 'zustand/middleware';
    export const store = createStore(subscribeWithSelector(() => ({ count: 0 })));
    let calls = 0;
    const listener = () => calls++;
    store.subscribe(listener);
    store.subscribe(listener);
    export const listen = () => store.subscribe((state) => state.count, listener, { fireImmediately: true });`);
  store.setState({ count: 1 });
  listen();
  expect(log.entries.filter(({ name }) => name === 'calls')).toHaveLength(2);
  expect(chainTo('calls: 1')).toContain('count: 1');
  expect(chainTo('calls: 2')).not.toContain('count: 1');
});
