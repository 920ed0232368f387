// oxlint-disable react/set-state-in-effect, react/immutability -- Apps do both, and a rewind must hold against them.
import { debuggable } from 'debuggable';
import { checkRewind, planRewind, restoreTo, type Risk } from 'debuggable/internal/inspect';
import { act, Component, createElement as h, useEffect, useMemo, useReducer, useState } from 'react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BehaviorSubject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { goHome, goTo, log, now, reasons, recordEachTest, show } from './support.ts';

recordEachTest();

const button = (name: string, onClick: () => void, text: ReactNode = ''): ReactNode =>
  h('button', { name, onClick }, text);

/** @Debuggable */
function Gate({ name = 'open', children }: { name?: string; children?: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return h(
    'div',
    null,
    button(name, () => setOpen(!isOpen)),
    isOpen ? children : 'loading',
  );
}

/** @Debuggable */
function Notes({ name = 'add' }: { name?: string }): ReactNode {
  const [notes, setNotes] = useState<string[]>([]);
  return button(name, () => setNotes([...notes, `n${notes.length}`]), `[${notes.join()}]`);
}

/** @Debuggable */
class Board extends Component<object, { tool: string; size?: number }> {
  override state: { tool: string; size?: number } = { tool: 'pen' };

  /** @IgnoreDebuggable */
  override render(): ReactNode {
    return button('tool', () => this.setState({ tool: 'brush', size: 3 }), JSON.stringify(this.state));
  }
}

function Unmarked(): ReactNode {
  const [count, setCount] = useState(0);
  return button('unmarked', () => setCount(count + 1), count);
}

test("a class component's page goes back, without the keys that were added later", async () => {
  const page = await show(h(Board));
  const start = now();
  await page.click('tool');
  const logged = log.entries.length;
  expect([await goTo(start), page.text()]).toEqual([{ restored: 1, skipped: [] }, '{"tool":"pen"}']);
  expect([reasons(await goHome()), page.text()]).toEqual([[], '{"tool":"brush","size":3}']);
  expect(log.entries).toHaveLength(logged);
});

describe('a component that a rewind unmounts', () => {
  test('gets its state back on sliding forward and on return, and its history goes on', async () => {
    const page = await show(h(Gate, null, h(Notes)));
    const start = now();
    await page.click('open');
    await page.click('add');
    const one = now();
    await page.click('add');
    for (let round = 0; round < 2; round++) {
      expect([await goTo(start), page.text()]).toEqual([{ restored: 1, skipped: [] }, 'loading']);
      expect([await goTo(one), page.text()]).toEqual([{ restored: 1, skipped: [] }, '[n0]']);
      await goTo(start);
      expect([reasons(await goHome()), page.text()]).toEqual([[], '[n0,n1]']);
    }
    await page.click('add');
    expect(log.entries.at(-1)).toMatchObject({
      message: 'notes: ["n0", "n1", "n2"]',
      changes: [{ path: [2] }],
    });
  });

  test('starts afresh when the app itself mounts it again after the return', async () => {
    const page = await show(h(Gate, null, h(Notes)));
    const start = now();
    for (const name of ['open', 'add']) await page.click(name);
    await goTo(start);
    await goHome();
    for (const name of ['open', 'open']) await page.click(name);
    expect(page.text()).toBe('[]');
  });

  test('gets the state of each use of a hook, of its view model and of its subject', async () => {
    /** @Debuggable */
    function useCount(): [number, () => void] {
      return useReducer((count: number) => count + 1, 0);
    }
    /** @Debuggable */
    class Model {
      taps = 0;

      dispose(): void {}
    }
    let latest: [Model, BehaviorSubject<string>] | undefined;
    /** @Debuggable */
    function Panel(): ReactNode {
      const [model] = useState(() => new Model());
      const text$ = debuggable(useMemo(() => new BehaviorSubject('a'), []));
      const [[a, addA], [b, addB]] = [useCount(), useCount()];
      useEffect(() => void (latest = [model, text$]));
      const addAll = (): void => (model.taps++, text$.next('b'), addB(), addB());
      return h('p', null, button('a', addA, a), button('b', addAll, b));
    }
    const page = await show(h(Gate, null, h(Panel)));
    const start = now();
    for (const name of ['open', 'a', 'b']) await page.click(name);
    await goTo(start);
    expect([reasons(await goHome()), page.text(), latest![0].taps, latest![1].value]).toEqual([
      [],
      '12',
      1,
      'b',
    ]);
  });

  test('keeps its state against an effect that resets it, and keeps what it has set up anew', async () => {
    class Socket {
      isOpen = true;
    }
    /** @Debuggable */
    function Chat(): ReactNode {
      const [draft, setDraft] = useState('');
      const [socket, setSocket] = useState<Socket>();
      useEffect(() => {
        const made = new Socket();
        setDraft('');
        setSocket(made);
        return () => void (made.isOpen = false);
      }, []);
      return button('type', () => setDraft('hello'), `${draft} ${socket?.isOpen}`);
    }
    const page = await show(h(Gate, null, h(Chat)));
    const start = now();
    for (const name of ['open', 'type']) await page.click(name);
    await goTo(start);
    expect([reasons(await goHome()), page.text()]).toEqual([[], 'hello true']);
  });

  test('is named for as long as it has not come back, and gets its state when it does', async () => {
    let load = (): void => {};
    function Slow(): ReactNode {
      const [isLoaded, setLoaded] = useState(false);
      useEffect(() => void (load = () => setLoaded(true)), []);
      return isLoaded && h(Notes);
    }
    const page = await show(h(Gate, null, h(Slow)));
    const start = now();
    await page.click('open');
    await act(async () => load());
    await page.click('add');
    await goTo(start);
    expect(reasons(await goHome())).toEqual(['notes: its owner was disposed or unmounted while rewound']);
    await act(async () => load());
    expect([reasons(checkRewind()), page.text()]).toEqual([[], '[n0]']);
  });
});

test('a component that the app had unmounted shows the state that it had then', async () => {
  const page = await show(h(Gate, null, h(Notes), h(Board)));
  for (const name of ['open', 'add', 'add', 'tool']) await page.click(name);
  const [first, text] = [now(), page.text()];
  for (const name of ['open', 'open', 'add']) await page.click(name);
  await goTo(first);
  expect(page.text()).toBe(text);
  await goHome();
  expect(page.text()).toBe('[n0]{"tool":"pen"}');
});

describe('the count of restored values', () => {
  test('leaves out a write until React has applied it', async () => {
    const page = await show(h(Notes));
    const start = now();
    await page.click('add');
    await act(async () => expect(restoreTo(start, log.entries).restored).toBe(0));
    expect(checkRewind()).toEqual({ restored: 1, skipped: [] });
    await page.click('add');
    expect([checkRewind().restored, reasons(checkRewind())]).toEqual([
      0,
      ['notes: the app has changed it again'],
    ]);
  });

  test('leaves out a value that an effect keeps writing back, and does not name a derived one that follows', async () => {
    /** @Debuggable */
    function Floor(): ReactNode {
      const [level, setLevel] = useState(0);
      /** @Debuggable */
      const isEven = level % 2 === 0;
      useEffect(() => setLevel((top = Math.max(top, level))), [level]);
      return button('up', () => setLevel(level + 1), `${level} ${isEven}`);
    }
    let top = 0;
    const page = await show(h(Floor));
    const start = now();
    await page.click('up');
    await page.click('up');
    const report = await goTo(start);
    expect([report.restored, reasons(report), page.text()]).toEqual([
      0,
      ['level: the app has changed it again'],
      '2 true',
    ]);
  });
});

describe('the plan', () => {
  const names = (risks: readonly Risk[]): string[] =>
    risks.map(({ name, count, comesBack }) => `${count} ${name}${comesBack ? '' : ' (lost)'}`).sort();

  test('names tracked and unmarked components and filled-in fields, apart from those further back', async () => {
    const fields = h(
      'form',
      null,
      h('label', null, 'Town', h('input')),
      h('input'),
      h('input', { value: 'x', readOnly: true }),
    );
    const inner = h(Gate, { name: 'inner' }, h(Notes), h(Notes), h(Board), h(Unmarked), fields);
    const page = await show(h(Gate, null, inner));
    const start = now();
    await page.click('open');
    const middle = now();
    await page.click('inner');
    page.element.querySelector('input')!.value = 'Ghent';
    const { risks, furtherBack } = planRewind(middle, log.entries);
    expect(names(risks)).toEqual([
      '1 Board',
      '1 Unmarked (lost)',
      '1 the field "Town" in Gate (lost)',
      '2 Notes',
    ]);
    expect(names(furtherBack)).toEqual(['1 Gate']);
    expect(planRewind(start, log.entries).risks).toHaveLength(5);
  });

  test.each(['open', 'closed'] as const)('sees into a shadow tree that is %s', async (mode) => {
    const host = document.body.appendChild(document.createElement('div'));
    const shadow = host.attachShadow({ mode });
    const root = createRoot(shadow);
    await act(async () => root.render(h('main', null, h(Unmarked), h(Gate, null, h(Unmarked)))));
    const start = now();
    await act(async () => shadow.querySelector<HTMLElement>('[name=open]')!.click());
    expect(names(planRewind(start, log.entries).risks)).toEqual(['1 Unmarked (lost)']);
    await act(async () => root.unmount());
    host.remove();
  });

  test('is empty when only what came after the mounting is undone, or rows have merely moved or appeared', async () => {
    const order = debuggable(new BehaviorSubject(['a', 'b']));
    const subscribe = (listener: () => void): (() => void) => {
      const subscription = order.subscribe(listener);
      return () => subscription.unsubscribe();
    };
    function List(): ReactNode {
      const keys = useSyncExternalStore(subscribe, () => order.value);
      return h(
        'ul',
        null,
        keys.map((key) => (key === 'c' ? h('li', { key }) : h(Unmarked, { key }))),
      );
    }
    const page = await show(h(Gate, null, h(Notes), h(List)));
    await page.click('open');
    const opened = now();
    await page.click('add');
    await act(async () => order.next(['b', 'c', 'a']));
    expect(planRewind(opened, log.entries)).toEqual({ risks: [], furtherBack: [] });
  });
});
