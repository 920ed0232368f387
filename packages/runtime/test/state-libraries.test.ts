import { reactive, ref, watchSyncEffect } from 'vue';
import { signal as angularSignal } from '@angular/core';
import { computed, signal } from '@preact/signals-core';
import { configureStore } from '@reduxjs/toolkit';
import { Debuggable, debuggable, DefaultDebugLogger, InMemoryLogger, Redact } from 'debuggable';
import { liveOwners, restoreTo, returnToPresent, type RestoreReport } from 'debuggable/internal/inspect';
import { autorun, isObservable, makeAutoObservable, observable, runInAction, toJS } from 'mobx';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

// What each library logs, and that it behaves the same, is in the transform's samples.

const log = new InMemoryLogger();

beforeEach(() => {
  log.clear();
  DefaultDebugLogger.current = log;
});

afterEach(() => void returnToPresent());

/** Returns a function that goes back to this moment, and checks that doing so logs nothing. */
function bookmark(): () => RestoreReport {
  const { sequence } = log.entries.at(-1)!;
  return () => {
    const { entries, messages } = log;
    const report = restoreTo(sequence, entries);
    expect(log.messages).toEqual(messages);
    return report;
  };
}

function reasonFor(name: string, { skipped }: RestoreReport): string | undefined {
  return skipped.find((it) => it.name === name)?.reason;
}

describe('time travel', () => {
  test('signals go back and return, and a computed follows its signal', () => {
    const preact = debuggable(signal(1));
    const double = computed(() => preact.value * 2);
    const angular = debuggable(angularSignal(new Set(['a'])));
    const vue = debuggable(ref([1]));
    const read = () => [double.value, angular(), vue.value];
    const goBack = bookmark();
    preact.value = 2;
    angular.set(new Set());
    vue.value = [1, 2];

    goBack();
    expect(read()).toEqual([2, new Set(['a']), [1]]);
    returnToPresent();
    expect(read()).toEqual([4, new Set(), [1, 2]]);
  });

  test('a reactive object in a field stays the same object, and its effects run', () => {
    @Debuggable({ isSingleton: true })
    class Form {
      state = reactive({ tags: [] as string[] });
      tag(name: string) {
        this.state.tags.push(name);
      }
    }
    const form = new Form();
    const { state } = form;
    const sizes: number[] = [];
    watchSyncEffect(() => void sizes.push(state.tags.length));
    const goBack = bookmark();
    form.tag('new');

    goBack();
    expect(form.state).toBe(state);
    returnToPresent();
    expect(sizes).toEqual([0, 1, 0, 1]);
  });

  test('MobX fields go back in one action, and stay observable', () => {
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    @Debuggable({ isSingleton: true })
    class Basket {
      count = 0;
      items = new Map<string, { size: number }>([['fern', { size: 1 }]]);
      constructor() {
        makeAutoObservable(this);
      }
      grow() {
        this.count++;
        this.items.get('fern')!.size++;
      }
    }
    const basket = new Basket();
    const seen: string[] = [];
    onTestFinished(autorun(() => seen.push(`${basket.count} ${basket.items.get('fern')!.size}`)));
    const goBack = bookmark();
    basket.grow();

    goBack();
    expect(isObservable(basket.items)).toBe(true);
    returnToPresent();
    basket.grow();
    expect(seen).toEqual(['0 1', '1 2', '0 1', '1 2', '2 3']);
    expect(log.messages.at(-1)).toBe('items: Map(1) { "fern" => { size: 3 } }');
    expect(warn).not.toHaveBeenCalled();
  });

  test("MobX's collections are refilled, and its boxes set", () => {
    const list = debuggable(observable([1]));
    const map = debuggable(observable.map({ a: 1, b: 2 }));
    const box = debuggable(observable.box('a'));
    const read = () => [toJS(list), toJS(map), box.get()];
    const before = read();
    const goBack = bookmark();
    runInAction(() => {
      list.push(2);
      map.replace({ c: 3 });
      box.set('b');
    });
    const after = read();

    goBack();
    expect(read()).toEqual(before);
    returnToPresent();
    expect(read()).toEqual(after);
  });

  const reducer = (state = { count: 0 }, { type }: { type: string }) =>
    type === 'next' ? { count: state.count + 1 } : state;

  test('a Redux store goes back if its root reducer takes the restore action', () => {
    const store = debuggable(
      configureStore({
        reducer: (state, action) =>
          action.type === 'debuggable/restore' ? action.payload : reducer(state, action),
      }),
    );
    const goBack = bookmark();
    store.dispatch({ type: 'next' });

    goBack();
    expect(store.getState()).toEqual({ count: 0 });
    returnToPresent();
    expect(store.getState()).toEqual({ count: 1 });
  });

  test('any other Redux store is named, with what it lacks', () => {
    const store = debuggable(configureStore({ reducer }));
    const goBack = bookmark();
    store.dispatch({ type: 'next' });

    expect(reasonFor('count', goBack())).toContain('"debuggable/restore"');
    expect(store.getState()).toEqual({ count: 1 });
  });
});

describe('MobX', () => {
  test('a nested value can be edited', () => {
    const profile = debuggable(observable({ user: { tags: ['a'] } }));
    const [user] = liveOwners()
      .findLast(({ name }) => name === 'profile')!
      .sources();
    user!.write(['tags', 0], 'b');
    expect(toJS(profile)).toEqual({ user: { tags: ['b'] } });
    expect(log.messages).toEqual(['user: { tags: ["a"] }', 'user: { tags: ["b"] }']);
  });

  test('a change beyond what a large value shows is logged, until the item is removed', () => {
    const table = debuggable(observable({ rows: Array.from({ length: 500 }, (_, id) => ({ id })) }));
    const last = table.rows[499]!;
    runInAction(() => last.id++);
    expect(log.entries).toHaveLength(2);
    runInAction(() => table.rows.pop());
    runInAction(() => last.id++);
    expect(log.entries).toHaveLength(3);
  });

  test('annotated stores that refer to each other log only their own changes', () => {
    @Debuggable({ isSingleton: true })
    class Node {
      other: Node | null = null;
      count = 0;
      constructor() {
        makeAutoObservable(this);
      }
    }
    const [first, second] = [new Node(), new Node()];
    runInAction(() => ([first.other, second.other] = [second, first]));
    log.clear();
    runInAction(() => second.count++);
    expect(log.messages).toEqual(['count: 1']);
  });

  test('a redacted field stays hidden inside another value', () => {
    class Card {
      @Redact pin = 1234;
      constructor() {
        makeAutoObservable(this);
      }
    }
    debuggable(observable({ cards: [new Card()] }));
    expect(log.messages).toEqual(['cards: [Card { pin: [redacted] }]']);
  });
});

test('a long-lived signal or observable keeps no view model alive', async () => {
  const shared = { theme: signal('dark'), settings: observable({ size: [1] }) };
  @Debuggable({ isSingleton: true })
  class Panel {
    theme = shared.theme;
    settings = shared.settings;
  }
  const panel = new WeakRef(new Panel());
  expect(log.messages).toEqual(['theme: dark', 'settings.size: [1]']);
  await expect
    .poll(() => (globalThis.gc!(), Object.prototype.__lookupGetter__.call(shared.theme, 'i')))
    .toBeUndefined();
  expect(panel.deref()).toBeUndefined();
});
