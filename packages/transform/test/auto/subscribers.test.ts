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
  'a plain Redux store': `
    import { legacy_createStore } from 'redux';
    const store = legacy_createStore((state = { count: 0 }, { type }) => (type === 'up' ? { count: 1 } : state));
    store.subscribe(answer);
    const write = () => store.dispatch({ type: 'up' });`,
  'a Redux store with middleware': `
    import { applyMiddleware, legacy_createStore } from 'redux';
    const reducer = (state = { count: 0 }, { type }) => (type === 'up' ? { count: 1 } : state);
    const store = legacy_createStore(reducer, applyMiddleware(() => (next) => next));
    store.subscribe(answer);
    const write = () => store.dispatch({ type: 'up' });`,
  'a MobX object': `
    import { observable, reaction, runInAction } from 'mobx';
    const store = observable({ count: 0 });
    reaction(() => store.count, answer);
    const write = () => runInAction(() => store.count++);`,
  'a MobX class, through a computed': `
    import { makeAutoObservable, when } from 'mobx';
    class Store {
      count = 0;
      constructor() { makeAutoObservable(this); }
      get isUsed() { return this.count > 0; }
      add() { this.count++; }
    }
    const store = new Store();
    when(() => store.isUsed, answer);
    const write = () => store.add();`,
  'a Valtio proxy': `
    import { proxy, subscribe } from 'valtio';
    const store = proxy({ count: 0 });
    subscribe(store, answer);
    const write = () => store.count++;`,
  'a Valtio proxy, in sync': `
    import { proxy, subscribe } from 'valtio';
    const store = proxy({ count: 0 });
    subscribe(store, answer, true);
    const write = () => store.count++;`,
  'a Jotai store': `
    import { atom, createStore } from 'jotai';
    const count = atom(0);
    const store = createStore();
    store.sub(count, answer);
    const write = () => store.set(count, 1);`,
  "Jotai's default store": `
    import { atom, getDefaultStore } from 'jotai';
    const count = atom(0);
    const store = getDefaultStore();
    store.sub(count, answer);
    const write = () => store.set(count, 1);`,
  'an XState actor': `
    import { assign, createActor, createMachine } from 'xstate';
    const actor = createActor(createMachine({ context: { count: 0 }, on: { up: { actions: assign({ count: 1 }) } } })).start();
    actor.subscribe(answer);
    const write = () => actor.send({ type: 'up' });`,
  'a Vue ref': `
    import { ref, watch } from 'vue';
    const count = ref(0);
    watch(count, answer, { flush: 'sync' });
    const write = () => count.value++;`,
  'a Vue ref, in a queued effect': `
    import { ref, watchEffect } from 'vue';
    const count = ref(0);
    watchEffect(() => count.value && answer());
    const write = () => count.value++;`,
  'a Preact signal': `
    import { batch, effect, signal } from '@preact/signals-core';
    const count = signal(0);
    effect(() => void (count.value && answer()));
    const write = () => batch(() => count.value++);`,
};

const chainTo = (message) =>
  why(log.entries, log.entries.findLast((entry) => entry.message === message).sequence).map((it) =>
    it.message.replace('context.', ''),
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

/** The causes of each change of `heard`. */
const answers = () =>
  log.entries
    .filter(({ name }) => name === 'heard')
    .map(({ causes = [] }) => causes.map((cause) => log.entries.find((it) => it.sequence === cause).message));

test('a MobX reaction answers only what it depends on, and nothing that a computed has absorbed', async () => {
  const { run } = await loadAuto(`
    import { computed, observable, reaction, runInAction } from 'mobx';
    const store = observable({ size: 0, name: '', other: 0, items: [] });
    const isLarge = computed(() => store.size > 5);
    let heard = 0;
    reaction(() => [isLarge.get(), store.name, store.items.length], () => heard++);
    export function run() {
      runInAction(() => { store.size = 1; });
      runInAction(() => { store.size = 2; store.other = 1; store.name = 'a'; });
      runInAction(() => { store.size = 6; });
      runInAction(() => { store.items.push(1); });
    }`);
  run();
  expect(answers()).toEqual([['name: a'], ['size: 6'], ['items: [1]']]);
});

test('a Preact effect answers a computed, and no write that its batch has undone', async () => {
  const { run } = await loadAuto(`
    import { batch, computed, effect, signal } from '@preact/signals-core';
    const undone = signal(0);
    const count = signal(0);
    const double = computed(() => count.value * 2);
    let heard = 0;
    effect(() => void (undone.value + double.value && heard++));
    export function run() {
      batch(() => { undone.value = 1; undone.value = 0; });
      count.value = 1;
    }`);
  run();
  expect(answers()).toEqual([['double: 2']]);
});

test("Valtio's subscribers answer each batch once, and one of a key answers that key", async () => {
  const { store } = await loadAuto(`
    import { proxy, subscribe } from 'valtio';
    import { subscribeKey } from 'valtio/utils';
    export const store = proxy({ a: 0, b: 0 });
    let heard = 0;
    subscribe(store, () => heard++);
    subscribeKey(store, 'a', () => heard++);`);
  store.a++;
  store.b++;
  await Promise.resolve();
  store.b++;
  await Promise.resolve();
  expect(answers()).toEqual([['a: 1', 'b: 1'], ['a: 1'], ['b: 2']]);
});

test('a Jotai listener of two atoms is called once for both, and answers neither', async () => {
  const { run } = await loadAuto(`
    import { atom, createStore } from 'jotai';
    const count = atom(0);
    const double = atom((get) => get(count) * 2);
    const store = createStore();
    let heard = 0;
    const listener = () => heard++;
    store.sub(count, listener);
    store.sub(double, listener);
    export const run = () => store.set(count, 1);`);
  run();
  expect(answers()).toEqual([[]]);
});

test("a subject's subscriber answers a change in place that `next` announces", async () => {
  const { add } = await loadAuto(`
    import { BehaviorSubject } from 'rxjs';
    const items = new BehaviorSubject([]);
    let heard = 0;
    items.subscribe((list) => (heard = list.length));
    export function add(item) { const list = items.value; list.push(item); items.next(list); }`);
  add('fern');
  expect(answers()).toEqual([['items: ["fern"]']]);
});

test('a Map with hundreds of subscribers logs none of them, and still logs the data that it gets', async () => {
  const { put } = await loadAuto(`
    const byId = new Map();
    export function put(id, value) { byId.set(id, value); }`);
  for (let id = 0; id < 300; id++) put(id, () => {});
  expect(log.messages).toEqual([]);
  put('size', 7);
  expect(log.entries.at(-1).changes.map(({ path }) => path)).toEqual([['size']]);
});
