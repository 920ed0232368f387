// @vitest-environment jsdom
import {
  Debuggable,
  debuggable,
  DefaultDebugLogger,
  formatSnapshot,
  InMemoryLogger,
  PrefixedLogger,
  registerSource,
} from 'debuggable';
import {
  liveOwners,
  restoreTo,
  returnToPresent,
  type LiveSource,
  type RestoreReport,
} from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { produce } from 'immer';
import { act, createElement, StrictMode, useReducer, useState, type FunctionComponent } from 'react';
import { createRoot } from 'react-dom/client';
import { BehaviorSubject } from 'rxjs';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createJSONStorage, persist } from 'zustand/middleware';
import { immer } from 'zustand/middleware/immer';
import { createStore } from 'zustand/vanilla';

const log = new InMemoryLogger();

beforeEach(() => {
  log.clear();
  DefaultDebugLogger.current = log;
});

afterEach(() => void returnToPresent());

/** Returns a function that goes back to this moment. */
function bookmark(): () => RestoreReport {
  new Box(0).value = 1;
  const { sequence } = log.entries.at(-1)!;
  return () => restoreTo(sequence, log.entries);
}

function reasons({ skipped }: RestoreReport): string[] {
  return skipped.map(({ name, reason }) => `${name}: ${reason}`);
}

function source(owner: string, name: string): LiveSource {
  return liveOwners()
    .findLast((it) => it.name === owner)!
    .sources()
    .find((it) => it.name === name)!;
}

@Debuggable
class Box<T = unknown> {
  value: T;

  constructor(value: T) {
    this.value = value;
  }

  dispose(): void {}
}

class Money {
  cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }

  get euros(): number {
    return this.cents / 100;
  }
}

class Vault {
  #code = 7;
  opened = 0;

  code(): number {
    return this.#code;
  }
}

describe('fields', () => {
  @Debuggable
  class Counter {
    static made = 0;
    count = 0;
    readonly seen: number[] = [];
    #hidden = 0;

    add(): void {
      this.count++;
      this.#hidden++;
      this.seen.push(this.count);
      Counter.made++;
    }

    get hidden(): number {
      return this.#hidden;
    }

    dispose(): void {}
  }

  test('go back and forth, public, private and static, with no call and no entry', () => {
    const counter = new Counter();
    const state = (): unknown[] => [counter.count, counter.hidden, [...counter.seen], Counter.made];
    const start = bookmark();
    counter.add();
    const middle = bookmark();
    counter.add();
    const { seen } = counter;
    const logged = log.entries.length;

    expect(middle()).toEqual({ restored: 4, skipped: [] });
    expect(state()).toEqual([1, 1, [1], 1]);
    start();
    expect(state()).toEqual([0, 0, [], 0]);
    middle();
    expect(state()).toEqual([1, 1, [1], 1]);
    returnToPresent();
    expect(state()).toEqual([2, 2, [1, 2], 2]);
    expect(counter.seen).toBe(seen);
    expect(log.entries).toHaveLength(logged);
  });

  test('of a variable and an object literal go back too', () => {
    // @Debuggable
    let step = 1;
    const form = debuggable({ name: 'a' });
    const back = bookmark();
    step = 2;
    form.name = 'b';
    back();
    expect([step, form.name]).toEqual([1, 'a']);
  });

  test('lose what was done while rewound, which is marked, and their history goes on from the present', () => {
    const box = new Box('first');
    const first = bookmark();
    box.value = 'second';
    first();
    box.value = 'detour';
    expect(log.entries.at(-1)).toMatchObject({ message: 'value: detour', whileRewound: true });
    returnToPresent();
    const second = bookmark();
    box.value = 'third';
    expect(formatSnapshot(log.entries.at(-1)!.previous!)).toBe('second');
    expect([reasons(second()), box.value]).toEqual([[], 'second']);
    expect([reasons(first()), box.value]).toEqual([[], 'first']);
  });

  test('get the present back even if that very object was changed while rewound', () => {
    const counter = new Counter();
    counter.add();
    bookmark()();
    counter.add();
    returnToPresent();
    expect(counter.seen).toEqual([1]);
  });

  test('are restored from entries that a PrefixedLogger passed on', () => {
    DefaultDebugLogger.current = new PrefixedLogger('[app]', log);
    const box = new Box(1);
    const back = bookmark();
    box.value = 2;
    expect([reasons(back()), box.value]).toEqual([[], 1]);
  });

  test('match a recording of themselves at every step, in any order', () => {
    const values = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withSparseArray: true,
      maxDepth: 2,
      maxKeys: 3,
      key: fc.constantFrom('a', 'b', '0', 'x y'),
    });
    fc.assert(
      fc.property(fc.array(values, { minLength: 1, maxLength: 6 }), fc.array(fc.nat()), (steps, visits) => {
        const box = new Box<unknown>('start');
        const marks = steps.map((value) => ((box.value = value), bookmark()));
        for (const visit of visits.map((it) => it % steps.length)) {
          expect(reasons(marks[visit]!())).toEqual([]);
          expect(box.value).toEqual(steps[visit]);
        }
        returnToPresent();
        expect(box.value).toBe(steps.at(-1));
        box.dispose();
        log.clear();
      }),
      { seed: 20265, numRuns: 100 },
    );
  });
});

describe('values come back as themselves', () => {
  function roundTrip<T>(value: T): T {
    const box = new Box<unknown>(value);
    const back = bookmark();
    box.value = 'later';
    expect(reasons(back())).toEqual([]);
    return box.value as T;
  }

  test.each<[string, unknown]>([
    [
      'Map',
      new Map<unknown, unknown>([
        [1, new Set(['a'])],
        ['1', new Date(5)],
      ]),
    ],
    ['falsy values', [0, -0, '', false, null, undefined, NaN, 0n]],
    ['RegExp and bytes', [/a/gi, new Uint16Array([1, 300])]],
    ['Error', new RangeError('no', { cause: 1 })],
    ['null prototype', Object.assign(Object.create(null), { a: 1 })],
    ['__proto__ as a key', JSON.parse('{"__proto__":{"a":1}}')],
  ])('%s', (_, value) => {
    expect(roundTrip(value)).toStrictEqual(value);
  });

  test('a cycle', () => {
    const ring: { self?: unknown } = {};
    ring.self = ring;
    const restored = roundTrip(ring);
    expect(restored.self).toBe(restored);
  });

  test('what cannot be copied, and has not changed, is the same object', () => {
    const parts = [
      () => 1,
      Promise.resolve(),
      document.createElement('p'),
      new Vault(),
      new Box(1),
      Symbol('s'),
    ];
    expect(roundTrip(parts).map((part, index) => part === parts[index])).toEqual(parts.map(() => true));
  });

  test('an instance that was changed since is itself, until the return', () => {
    const price = new Money(150);
    const box = new Box<unknown>(price);
    const back = bookmark();
    box.value = null;
    price.cents = 1;
    back();
    expect([box.value === price, price.euros]).toEqual([true, 1.5]);
    returnToPresent();
    expect(price.cents).toBe(1);
  });
});

describe('large values', () => {
  const todos = Array.from({ length: 5000 }, (_, id) => ({ id, done: false }));

  test('are walked back through their changes, and share what those did not touch', () => {
    const box = new Box(todos);
    const back = bookmark();
    box.value = produce(box.value, (draft) => void (draft[4000]!.done = true));
    box.value = box.value.filter((todo) => todo.id !== 2500);
    box.value = [{ id: -1, done: true }, ...box.value];
    expect(reasons(back())).toEqual([]);
    expect(box.value).toEqual(todos);
    expect(box.value[4999]).toBe(todos[4999]);
  });

  test('are restored exactly or named, whatever the edits', () => {
    const edit = fc.tuple(
      fc.nat(300),
      fc.nat(3),
      fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 3 }),
    );
    let exact = 0;
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
        const first = { list: Array.from({ length: 300 }, (_, index) => index % 7) };
        const box = new Box(first);
        const back = bookmark();
        for (const [at, removed, added] of edits)
          box.value = { list: box.value.list.toSpliced(at, removed, ...added) };
        const last = box.value;
        const restored = back().skipped.length === 0;
        expect(box.value).toEqual(restored ? first : last);
        exact += Number(restored);
        returnToPresent();
        box.dispose();
      }),
      { seed: 20266, numRuns: 200 },
    );
    expect(exact).toBeGreaterThan(100);
  });

  test('come back in a Map whose entries were replaced or added', () => {
    const first = new Map(todos.map((todo) => [todo.id, todo]));
    const box = new Box(first);
    const back = bookmark();
    box.value = new Map(first).set(4000, { id: 4000, done: true }).set(-1, { id: -1, done: true });
    expect(reasons(back())).toEqual([]);
    expect(box.value).toEqual(first);
  });
});

describe('what cannot be restored is named, and left as it is', () => {
  const withGetter = {
    get now() {
      return 1;
    },
  };
  const changedVault = (box: Box): void => void (box.value as Vault).opened++;

  test.each<[string, unknown, ((box: Box) => void)?]>([
    ['it holds a redacted value', { password: 'x' }],
    ['it holds a getter or a proxy', withGetter],
    ['it is too large to have been copied whole', Array.from({ length: 1000 }, () => 1)],
    ['it is too large to have been copied whole', 'x'.repeat(20_000)],
    ['a Vault with private fields has changed since', new Vault(), changedVault],
  ])('%s', (reason, value, meddle) => {
    const box = new Box(value);
    const other = new Box(1);
    const back = bookmark();
    meddle?.(box);
    box.value = 'later';
    other.value = 2;
    expect([reasons(back()), box.value, other.value]).toEqual([[`value: ${reason}`], 'later', 1]);
  });

  test('a change that the log lacks', () => {
    const box = new Box(1);
    const back = bookmark();
    DefaultDebugLogger.enabled = false;
    box.value = 2;
    DefaultDebugLogger.enabled = true;
    box.value = 3;
    expect([reasons(back()), box.value]).toEqual([['value: a later change of it is not in this log'], 3]);
  });

  test('a constant that was changed in place', () => {
    const list = debuggable<number[]>([]);
    const back = bookmark();
    list.push(1);
    expect([reasons(back()), list]).toEqual([['list: it is read-only'], [1]]);
  });

  test('an owner that ended while rewound, and so cannot return', () => {
    const box = new Box(1);
    const back = bookmark();
    box.value = 2;
    back();
    box.dispose();
    expect(reasons(returnToPresent())).toEqual(['value: its owner was disposed or unmounted while rewound']);
  });
});

describe('a BehaviorSubject', () => {
  @Debuggable
  class Search {
    readonly query$ = new BehaviorSubject('');
    echo = '';

    dispose(): void {}
  }

  test('tells its subscribers, and what they write is logged with a mark', () => {
    const search = new Search();
    search.query$.next('cats');
    const back = bookmark();
    search.query$.next('dogs');
    const heard: string[] = [];
    const other = new Box('');
    search.query$.subscribe((query) => heard.push((other.value = query)));
    const logged = log.entries.length;
    back();
    expect([search.query$.value, heard]).toEqual(['cats', ['dogs', 'cats']]);
    expect(log.entries.slice(logged)).toMatchObject([{ message: 'value: cats', whileRewound: true }]);
    returnToPresent();
    expect([search.query$.value, other.value]).toEqual(['dogs', 'dogs']);
  });

  test('that has completed is named', () => {
    const search = new Search();
    const back = bookmark();
    search.query$.next('cats');
    search.query$.complete();
    expect(reasons(back())).toEqual(['query$: the subject has ended']);
    expect(reasons(returnToPresent())).toEqual([]);
  });
});

describe('a Zustand store', () => {
  interface Cart {
    tags: Set<string>;
    total: number;
    note?: string;
    add(tag: string): void;
  }

  test('is written once, loses later keys, and keeps its actions', () => {
    const store = debuggable(
      createStore<Cart>()((set) => ({
        tags: new Set(),
        total: 0,
        add: (tag) => set(({ tags, total }) => ({ tags: new Set(tags).add(tag), total: total + 1 })),
      })),
    );
    const { add } = store.getState();
    add('tea');
    const back = bookmark();
    add('cup');
    store.setState({ note: 'gift' });
    const present = store.getState();
    const heard: Cart[] = [];
    store.subscribe((state) => heard.push(state));
    back();
    expect(heard).toStrictEqual([{ tags: new Set(['tea']), total: 1, add }]);
    returnToPresent();
    expect(store.getState()).toStrictEqual(present);
  });

  test('loses a key that was added while rewound, at the next step and on return', () => {
    const store = debuggable(createStore<Record<string, number>>()(() => ({ a: 1 })));
    const back = bookmark();
    store.setState({ a: 2 });
    back();
    store.setState({ b: 1 });
    back();
    expect(store.getState()).toStrictEqual({ a: 1 });
    store.setState({ c: 1 });
    returnToPresent();
    expect(store.getState()).toStrictEqual({ a: 2 });
  });

  test('under persist and immer saves nothing while rewound, and saves again after', () => {
    const saved: string[] = [];
    const storage = createJSONStorage(() => ({
      getItem: () => null,
      setItem: (_, text) => void saved.push(text),
      removeItem() {},
    }));
    const store = debuggable(
      createStore<{ list: number[]; add(item: number): void }>()(
        persist(
          immer((set) => ({ list: [], add: (item) => set((draft) => void draft.list.push(item)) })),
          { name: 'list', storage },
        ),
      ),
    );
    const back = bookmark();
    store.getState().add(1);
    saved.length = 0;
    back();
    store.getState().add(9);
    expect(store.getState().list).toEqual([9]);
    returnToPresent();
    expect(saved).toEqual([]);
    store.getState().add(2);
    expect(saved.map((text) => JSON.parse(text).state)).toEqual([{ list: [1, 2] }]);
  });
});

test('a registered source is restored, even if its pauseSaving throws', () => {
  class Cell {
    value = 1;
    listener: ((value: number) => void) | undefined;

    set(value: number): void {
      this.listener?.((this.value = value));
    }
  }
  registerSource<Cell>({
    test: (value) => value instanceof Cell,
    observe: (cell, emit) => (cell.listener = emit)(cell.value),
    write: (cell, next) => cell.set(next as number),
    pauseSaving() {
      throw new Error('no storage');
    },
  });
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const box = new Box(new Cell());
  const back = bookmark();
  box.value.set(2);
  expect([reasons(back()), box.value.value, reported.mock.calls.length]).toEqual([[], 1, 1]);
  box.dispose();
});

describe('React state', () => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  const actions: unknown[] = [];

  function sum(total: number, amount: number): number {
    actions.push(amount);
    return total + amount;
  }

  /** @Debuggable */
  function Clicker() {
    const [clicks, setClicks] = useState(0);
    const [total, dispatch] = useReducer(sum, 0);
    const onClick = (): void => {
      setClicks(clicks + 1);
      dispatch(10);
    };
    return createElement('button', { onClick }, `${clicks} ${total}`);
  }

  function mount(component: FunctionComponent): HTMLButtonElement {
    const container = document.createElement('div');
    const root = createRoot(container);
    act(() => root.render(createElement(StrictMode, null, createElement(component))));
    onTestFinished(() => act(() => root.unmount()));
    return container.querySelector('button')!;
  }

  test('goes back in useState and useReducer, with no action run and no entry', () => {
    const button = mount(Clicker);
    act(() => button.click());
    const back = bookmark();
    act(() => button.click());
    const logged = log.entries.length;
    actions.length = 0;
    act(() => void back());
    expect(button.textContent).toBe('1 10');
    act(() => void returnToPresent());
    expect([button.textContent, actions, log.entries.length]).toEqual(['2 20', [], logged]);
  });

  test('is logged again after a rewind that React never got to render', () => {
    const button = mount(Clicker);
    const back = bookmark();
    act(() => button.click());
    act(() => {
      back();
      returnToPresent();
    });
    expect(button.textContent).toBe('1 10');
    act(() => button.click());
    act(() => source('Clicker', 'clicks').write([], 1));
    expect(log.messages.filter((message) => message.startsWith('clicks'))).toEqual(
      [0, 1, 2, 1].map((n) => `clicks: ${n}`),
    );
  });

  test('is edited in a reducer', () => {
    const button = mount(Clicker);
    act(() => source('Clicker', 'total').write([], 5));
    expect([button.textContent, log.messages.at(-1)]).toEqual(['0 5', 'total: 5']);
  });
});

describe('an edit', () => {
  test('writes a copy along the path, keeps types and secrets, and is logged', () => {
    const before = Object.freeze({
      prices: new Map([['tea', [new Money(1)]]]),
      tags: new Set(['a', 'b']),
      token: 'x',
    });
    const box = new Box(before);
    source('Box', 'value').write(['prices', 'tea', 0, 'cents'], 250);
    expect(box.value.tags).toBe(before.tags);
    source('Box', 'value').write(['tags', 0], 'z');
    expect(box.value).toStrictEqual({
      prices: new Map([['tea', [new Money(250)]]]),
      tags: new Set(['z', 'b']),
      token: 'x',
    });
    expect([...before.tags]).toEqual(['a', 'b']);
    expect(log.entries).toHaveLength(2);
  });

  test('assigns to an instance, which stays itself, and says that the page may not notice', () => {
    const money = new Money(1);
    const boxes = [new Box(money), new Box(new BehaviorSubject({ price: money }))] as const;
    const seen: number[] = [];
    boxes[1].value.subscribe(({ price }) => seen.push(price.cents));
    log.clear();
    expect(source('Box', 'value').write(['price', 'cents'], 2)).toContain('The Money was changed in place');
    expect([boxes[0].value, boxes[1].value.value.price].every((it) => it === money)).toBe(true);
    expect(seen).toEqual([1, 2]);
    expect(log.messages.toSorted()).toEqual([
      'value: Money { cents: 2 }',
      'value: { price: Money { cents: 2 } }',
    ]);
    boxes[1].value.next({ price: new Money(3) });
    expect(log.messages.at(-1)).toBe('value: { price: Money { cents: 3 } }');
  });

  test('reaches a public field of an instance that has private ones too', () => {
    const vault = new Vault();
    const box = new Box(vault);
    source('Box', 'value').write(['opened'], 7);
    expect([box.value === vault, vault.opened, log.entries.length]).toEqual([true, 7, 1]);
  });

  test('keeps a getter beside it a getter', () => {
    const box = new Box({
      count: 1,
      get double() {
        return this.count * 2;
      },
    });
    source('Box', 'value').write(['count'], 4);
    expect(box.value.double).toBe(8);
  });

  test('goes into an annotated object, not into an untracked copy of it', () => {
    const inner = new Box(1);
    const outer = new Box({ inner });
    source('Box', 'value').write(['inner', 'value'], 2);
    expect(outer.value.inner).toBe(inner);
    expect(inner.value).toBe(2);
  });

  test('sets one key of a store, and emits on a subject', () => {
    const store = debuggable(createStore(() => ({ user: { name: 'a' }, other: 1 })));
    const box = new Box(new BehaviorSubject({ on: false }));
    source('store', 'user').write(['name'], 'b');
    source('Box', 'value').write(['on'], true);
    expect([store.getState(), box.value.value]).toEqual([{ user: { name: 'b' }, other: 1 }, { on: true }]);
  });

  test.each<[string, unknown, (string | number)[]]>([
    ['that field is read-only', Object.freeze(new Money(2)), ['cents']],
    ['that part of it is no longer there', [1], [5]],
    ['a part of it cannot be copied', { when: new Date() }, ['when', 'x']],
  ])('is refused, and changes nothing: %s', (message, value, path) => {
    const box = new Box(value);
    expect(() => source('Box', 'value').write(path, 1)).toThrow(message);
    expect(box.value).toBe(value);
  });
});

test('the list of live owners keeps none alive', async () => {
  const ref = new WeakRef(new Box(1));
  const listed = liveOwners().at(-1)!;
  await expect.poll(() => (globalThis.gc!(), listed.sources().length)).toBe(0);
  expect(ref.deref()).toBeUndefined();
});

test('keys that were added to an object, or deleted from it, are put back', () => {
  const scores = debuggable<Record<string, number>>({ ann: 1 });
  const goBack = bookmark();
  for (const name of ['bob']) scores[name] = 2;
  delete scores.ann;

  goBack();
  expect(scores).toEqual({ ann: 1 });
  returnToPresent();
  expect(scores).toEqual({ bob: 2 });
  scores.bob++;
  expect(log.messages.slice(-3)).toEqual(['bob: 2', 'ann: [removed]', 'bob: 3']);
});

describe('components', () => import('./time-travel/components.ts').then(() => {}));
describe('instances and stores', () => import('./time-travel/instances.ts').then(() => {}));
describe('generated trees', () => import('./time-travel/trees.ts').then(() => {}));
