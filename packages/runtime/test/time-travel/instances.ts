import { reactive, effect, ref } from 'vue';
import { Debuggable, debuggable } from 'debuggable';
import { autorun, configure, makeAutoObservable } from 'mobx';
import { BehaviorSubject } from 'rxjs';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { goHome, goTo, now, reasons, recordEachTest } from './support.ts';

recordEachTest();

@Debuggable
class Holder<T> {
  value: T;

  constructor(value: T) {
    this.value = value;
  }

  dispose(): void {}

  /** Tells the log of a change that was made inside the value. */
  touch(): void {
    const { value } = this;
    this.value = value;
  }
}

class Point {
  x = 0;
}

describe('an instance is restored in place', () => {
  test('and a home-made observable keeps the listeners that it has now', async () => {
    class Level {
      value = 0;
      listeners = new Set<(value: number) => void>();

      set(value: number): void {
        this.value = value;
        for (const listener of this.listeners) listener(value);
      }
    }
    const level = new Level();
    const mixer = new Holder(level);
    const start = now();
    const heard: number[] = [];
    level.listeners.add((value) => heard.push(value));
    mixer.value.set(5);
    mixer.touch();
    expect(await goTo(start)).toMatchObject({ restored: 1, skipped: [], unannounced: [{ name: 'value' }] });
    expect([mixer.value === level, level.value]).toEqual([true, 0]);
    level.set(1);
    expect([reasons(await goHome()), mixer.value === level, level.value]).toEqual([[], true, 5]);
    level.set(6);
    expect(heard).toEqual([5, 1, 6]);
  });

  test('in a list and in a ring, and loses the fields that it has gained', async () => {
    class Link {
      next: Link = this;
      label?: string;
    }
    const [a, b] = [new Link(), new Link()];
    delete a.label;
    const holder = new Holder([a]);
    const start = now();
    Object.assign(a, { next: b, label: 'later' });
    holder.value = [b, a];
    expect(await goTo(start)).toEqual({ restored: 1, skipped: [] });
    expect([holder.value.length, holder.value[0] === a, a.next === a, 'label' in a]).toEqual([
      1,
      true,
      true,
      false,
    ]);
    await goHome();
    expect([a.next === b, a.label]).toEqual([true, 'later']);
  });

  test('or named, if it is frozen', async () => {
    const holder = new Holder(new Point());
    const start = now();
    holder.value.x = 1;
    holder.touch();
    Object.freeze(holder.value);
    const report = await goTo(start);
    expect([report.restored, reasons(report)]).toEqual([0, ['value: a part of it could not be written']]);
  });

  test('as one action of MobX, and stays observable', async () => {
    configure({ enforceActions: 'observed' });
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    class Todo {
      done = 0;

      constructor() {
        makeAutoObservable(this);
      }

      advance(): void {
        this.done++;
      }
    }
    @Debuggable({ isSingleton: true })
    class List {
      todos = [new Todo()];

      constructor() {
        makeAutoObservable(this);
      }
    }
    const list = new List();
    const todo = list.todos[0]!;
    const seen: number[] = [];
    onTestFinished(autorun(() => seen.push(list.todos[0]!.done)));
    const start = now();
    todo.advance();
    const middle = now();
    todo.advance();
    expect(await goTo(start)).toEqual({ restored: 1, skipped: [] });
    await goTo(middle);
    expect([reasons(await goHome()), list.todos[0] === todo]).toEqual([[], true]);
    expect([seen, warn.mock.calls]).toEqual([[0, 1, 2, 0, 1, 2], []]);
  });

  test("through Vue's proxy, so that its effects run", async () => {
    const state = debuggable(reactive({ point: new Point() }));
    const points = debuggable(ref([new Point()]));
    let seen: number[] = [];
    effect(() => (seen = [state.point.x, points.value[0]!.x]));
    const start = now();
    state.point.x = 1;
    points.value[0]!.x = 2;
    expect([await goTo(start), seen]).toEqual([{ restored: 2, skipped: [] }, [0, 0]]);
    expect([reasons(await goHome()), seen]).toEqual([[], [1, 2]]);
  });

  test("through Valtio's proxy, so that its snapshots follow", async () => {
    const point = proxy(new Point());
    const holder = new Holder(point);
    const start = now();
    point.x = 1;
    holder.touch();
    expect(snapshot(point).x).toBe(1);
    await goTo(start);
    expect([holder.value === point, snapshot(point).x]).toEqual([true, 0]);
  });

  test('through its own sources, if it is annotated and behind a proxy', async () => {
    const inner = proxy(new Holder(1));
    const outer = new Holder([inner]);
    const start = now();
    inner.value = 2;
    outer.value = [];
    expect(reasons(await goTo(start))).toEqual([]);
    expect([outer.value[0] === inner, inner.value]).toEqual([true, 1]);
  });
});

test('two fields that share an object share its past value, and unchanged parts stay the same objects', async () => {
  const [item, other] = [{ count: 0 }, { count: 9 }];
  const [selected, list] = [new Holder(item), new Holder([other, item])];
  const start = now();
  item.count++;
  selected.touch();
  list.touch();
  await goTo(start);
  expect(list.value).toEqual([{ count: 9 }, { count: 0 }]);
  expect([list.value[1] === selected.value, list.value[0] === other]).toEqual([true, true]);
});

describe('a store that only looks like one of Zustand', () => {
  type State = { count: number };

  function lookAlike(apply: (state: State, update: (state: State) => State) => State) {
    let state = { count: 0 };
    const listeners = new Set<() => void>();
    return {
      getState: () => state,
      subscribe: (listener: () => void) => (listeners.add(listener), () => listeners.delete(listener)),
      persist(): void {},
      setState(update: (state: State) => State): void {
        state = apply(state, update);
        for (const listener of listeners) listener();
      },
    };
  }

  test('is restored through an updater', async () => {
    const error = vi.spyOn(console, 'error');
    onTestFinished(() => error.mockRestore());
    const store = debuggable(lookAlike((state, update) => update(state)));
    const start = now();
    store.setState(() => ({ count: 1 }));
    expect([await goTo(start), store.getState()]).toEqual([{ restored: 1, skipped: [] }, { count: 0 }]);
    await goHome();
    expect([store.getState(), error.mock.calls]).toEqual([{ count: 1 }, []]);
  });

  test('is refused in plain words if it takes no updater of ours', async () => {
    const raise = (state: State): State => ({ count: state.count + 1 });
    const known = new Map([[raise, raise]]);
    const store = debuggable(lookAlike((state, update) => known.get(update)!(state)));
    const start = now();
    store.setState(raise);
    expect(reasons(await goTo(start))).toEqual([
      "count: its store's setState takes neither a state nor a function that returns one",
    ]);
  });
});

test('a value that a subscriber writes back is named, and not counted', async () => {
  const level = debuggable(new BehaviorSubject(0));
  const start = now();
  level.next(5);
  level.subscribe((value) => value < 5 && level.next(5));
  const report = await goTo(start);
  expect([report.restored, reasons(report), level.value]).toEqual([
    0,
    ['level: the app has changed it again'],
    5,
  ]);
});
