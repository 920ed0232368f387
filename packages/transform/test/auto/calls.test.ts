import { click, loadAuto, log, mount, story } from './support.ts';
import { formatSnapshot, parseLog, serializeLog } from 'debuggable';
import { liveOwners } from 'debuggable/internal/inspect';
import { describe, expect, test, vi } from 'vitest';

const shop = await loadAuto(`
  import { createStore } from 'zustand/vanilla';
  let visits = 0;
  export const PRICES = { fern: 18 };
  export const board = { shapes: Array.from({ length: 2000 }, (_, id) => ({ id, x: 0 })) };
  const listeners = new Set();
  const byId = new Map([['a', 1], ['b', 2]]);
  export const cart = createStore((set, get) => ({
    items: [],
    add: (item) => set({ items: [...get().items, item] }),
    keep: () => set({ items: get().items }),
  }));
  const makeStore = () => createStore(() => ({ open: false }));
  export const drawer = makeStore();
  export const price = (name) => PRICES[name];
  function move(shape, x) { shape.x = x; }
  export function drag(index, x) { price('fern'); move({ x: 0 }, 9); move(board.shapes[index], x); }
  export function visit(by) { visits += by; }
  export function listen(listener) { listeners.add(listener); }
  function put(key, value) { byId.set(key, value); }
  export function rebuild(b) { byId.clear(); put('a', 1); put('b', b); }
  export function sortThenAdd(list) { list.sort(); cart.getState().add(list[0]); }
  export function parse(text) { return JSON.parse(text); }
  export async function slowly(by) { await null; visit(by); return 'done'; }
  export function forward(by) { return slowly(by); }
  export function later(by) { setTimeout(() => visit(by)); return 'set'; }
  export function tick(left, done) { if (left > 0) queueMicrotask(() => tick(left - 1, done)); else done(visit(1)); }
  /** @Debuggable */ export function marked() {}
  export class Counter { count = 0; bump() { this.count++; } peek() { return this.count; } }
`);

describe('a call', () => {
  test('that changes nothing leaves no entry, and nothing of it is read', () => {
    const ownKeys = vi.fn(() => []);
    shop.price(new Proxy({ toString: () => 'fern' }, { ownKeys }));
    shop.visit(0);
    shop.drag(3, 0);
    shop.cart.getState().keep();
    shop.listen(() => {});
    new shop.Counter().peek();
    expect([log.messages, ownKeys.mock.calls]).toEqual([[], []]);
  });

  test('that leads to a change is kept, outermost first, and its helpers are not', () => {
    shop.drag(150, 40);
    expect(story()).toEqual([
      'drag(150, 40) [shop]',
      '  move({ id: 150, x: 40 }, 40) [shop]',
      '    board.shapes.150.x: 0 → 40 [board]',
    ]);
  });

  test('says so if its arguments may have changed before they were captured, in a saved log too', () => {
    shop.sortThenAdd(['palm', 'fern']);
    const { entries } = parseLog(serializeLog(log.entries));
    expect(entries.slice(0, 2).map(({ message, argsLate }) => [message, argsLate])).toEqual([
      ['sortThenAdd(["fern", "palm"])', true],
      ['add(fern)', undefined],
    ]);
  });

  test('that throws is kept', () => {
    expect(() => shop.parse('{')).toThrow(SyntaxError);
    expect(log.entries.map(({ message, outcome }) => [message, outcome.status])).toEqual([
      ['parse({)', 'threw'],
    ]);
  });

  test('with a marker is always logged', () => {
    shop.marked();
    expect(log.messages).toEqual(['marked()']);
  });

  test('that has ended is kept, with its result, when its continuation changes something', async () => {
    await Promise.all([shop.forward(0), shop.forward(2)]);
    shop.later(3);
    await expect.poll(() => log.entries.length).toBe(7);
    expect(story()).toEqual([
      'forward(2) [shop]',
      '  slowly(2) [shop]',
      '    visit(2) [shop]',
      '      visits: 2 [visits]',
      'later(3) [shop]',
      '  visit(3) [shop]',
      '    visits: 5 [visits]',
    ]);
    expect([0, 1, 4].map((index) => formatSnapshot(log.entries[index].outcome.value))).toEqual([
      'done',
      'done',
      'set',
    ]);
  });

  test('that sets itself again and again does not pile up', async () => {
    await new Promise((resolve) => shop.tick(5000, resolve));
    expect(log.entries.length).toBeLessThan(110);
    expect(log.entries[0].message).toMatch(/^tick\(5000/);
  });
});

describe('state', () => {
  test('that is emptied and filled again is one change', () => {
    shop.rebuild(3);
    expect(story()).toEqual(['rebuild(3) [shop]', '  byId.b: 2 → 3 [byId]']);
  });

  test('of a class, and of a store from a factory, is named after what holds it', () => {
    new shop.Counter().bump();
    shop.drawer.setState({ open: true });
    expect(story()).toEqual(['bump() [Counter]', '  count: 1 [Counter]', 'open: true [drawer]']);
  });

  test('that is a constant is listed once it has changed', async () => {
    const names = () => liveOwners().map(({ name }) => name);
    expect(names()).not.toContain('PRICES');
    (await loadAuto('export function raise(prices) { prices.fern++; }', 'other.ts')).raise(shop.PRICES);
    expect(story()).toEqual(['raise({ fern: 19 }) [other]', '  PRICES.fern: 18 → 19 [PRICES]']);
    expect(names()).toContain('PRICES');
  });

  test('is never filed under src, index or a name that a compiler made up', async () => {
    const { run } = await loadAuto(
      `var _a8; const Cart = (_a8 = class { size = 0; grow() { this.size++; } }, _a8);
       export function run() { new Cart().grow(); }`,
      'garden/src/index.js',
    );
    run();
    expect(log.entries.map(({ owner }) => owner.name)).toEqual(['garden', 'Cart', 'Cart']);
  });
});

describe('an input', () => {
  test('is named by its role and accessible name, and never shows what is typed', async () => {
    const { Form } = await loadAuto(`
      import { useState } from 'react';
      export function Form() {
        const [count, setCount] = useState(0);
        const bump = () => setCount(count + 1);
        return (
          <div className="form" onClick={bump} onKeyDown={bump}>
            <button aria-label="Close"><svg /></button>
            <label>Town <input /></label>
            <label>Code <input type="password" defaultValue="hunter2" /></label>
            <p>Plain <b>text</b></p>
          </div>
        );
      }`);
    await mount(Form);
    const { act } = await import('react');
    const send = (selector, type, key, ctrlKey = false) =>
      act(async () =>
        document
          .querySelector(selector)
          .dispatchEvent(new window.KeyboardEvent(type, { bubbles: true, key, ctrlKey })),
      );
    for (const selector of ['svg', 'p', '.form']) await send(selector, 'click');
    for (const key of ['a', 'Enter']) await send('input', 'keydown', key);
    await send('input', 'keydown', 'Control', true);
    await send('[type=password]', 'keydown', 'Backspace');
    expect(log.entries.filter(({ role }) => role === 'input').map(({ message }) => message)).toEqual([
      'click(button "Close")',
      'click(p "Plain text")',
      'click(div.form)',
      'keydown(textbox "Town")',
      'keydown(textbox "Town", Enter)',
      'keydown(textbox "Town", Control)',
      'keydown(textbox "Code")',
    ]);
  });

  test('that changes nothing leaves no entry, and one that does has the name that was clicked', async () => {
    const { Like } = await loadAuto(`
      import { useState } from 'react';
      export function Like() {
        const [likes, setLikes] = useState(0);
        return <>
          <button onClick={() => { setLikes(likes); setLikes((n) => n); }}>Same</button>
          <button onClick={() => { setLikes((n) => n); setLikes((n) => n + 1); }}>{likes ? 'Liked' : 'Like'}</button>
        </>;
      }`);
    await mount(Like);
    await click('Same');
    await click('Like');
    expect(story()).toEqual(['click(button "Like") [page]', '  likes: 1 [Like]']);
  });
});

test('a derived stream shows its last value as live state, and a plain subject shows none', async () => {
  const { Prices } = await loadAuto(
    `
    import { map, Subject } from 'rxjs';
    /** @Debuggable */
    export class Prices { net$ = new Subject(); gross$ = this.net$.pipe(map((net) => net * 2)); }
  `,
    'prices.ts',
  );
  const prices = new Prices();
  const shown = () =>
    liveOwners()
      .findLast(({ name }) => name === 'Prices')
      .sources()
      .map((it) => `${it.name}: ${formatSnapshot(it.read())}`);
  prices.gross$.subscribe();
  expect(shown()).toEqual([]);
  prices.net$.next(4);
  prices.net$.next(5);
  prices.net$.complete();
  expect(shown()).toEqual(['gross$: 10']);
});

test.each(['this.kids.push(new Kid())', 'this.kids = [...this.kids, new Kid()]'])(
  'what an instance in a list has logged for itself is no part of `%s`',
  async (add) => {
    const { Family } = await loadAuto(`
      class Kid { age = 0; grow() { this.age++; } }
      export class Family { kids = [new Kid()]; add() { ${add}; } }`);
    const family = new Family();
    family.kids[0].grow();
    family.add();
    const { previous, changes } = log.entries.at(-1);
    expect(formatSnapshot(previous)).toBe('[Kid { age: 1 }]');
    expect(changes.map(({ path, after }) => [path, formatSnapshot(after)])).toEqual([
      [[1], 'Kid { age: 0 }'],
    ]);
  },
);
