import { click, loadAuto, log, mount, story } from './support.ts';
import { toValue } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { load } from 'debuggable/internal/libraries/valtio';
import fc from 'fast-check';
import { act } from 'react';
import { expect, test, vi } from 'vitest';
import { load as loadMarked } from '../support/compile.ts';
import { expectSameBothWays, ownersNamed, sourceOf, withoutRenders } from './both-ways.ts';

const told = () => story(withoutRenders());

const SHOP = `
import { useRef } from 'react';
import { proxy, subscribe, useSnapshot } from 'valtio';
/** @IgnoreDebuggable */
export const seen = [];
export const cart = proxy({
  count: 0,
  user: { address: { town: 'Ely' } },
  items: [{ name: 'fern' }, { name: 'palm' }, { name: 'moss' }],
  get double() { return (seen.push('getter'), this.count * 2); },
});
subscribe(cart, (operations) => seen.push(['later', operations]));
subscribe(cart.items, () => seen.push('now'), true);
function add() {
  cart.count++;
  cart.items.push({ name: 'ivy' });
}
export function App() {
  const { items } = useSnapshot(cart);
  const local = useRef(proxy({ open: false })).current;
  seen.push(['render', items.length, useSnapshot(local).open]);
  return <>
    <b>{items.map((item) => item.name).join()}</b>
    <button onClick={add}>Add</button>
    <button onClick={() => { cart.user.address.town = 'Rye'; }}>Move</button>
    <button onClick={() => cart.items.splice(0, 1)}>Drop</button>
    <button onClick={() => cart.items.reverse()}>Turn</button>
    <button onClick={() => { local.open = true; }}>Open</button>
  </>;
}`;

async function clickAll() {
  for (const text of ['Add', 'Move', 'Drop', 'Turn', 'Open']) await click(text);
}

test('each change is logged once, at its path, under the call that wrote', async () => {
  await mount((await loadAuto(SHOP)).App);
  log.clear();
  await clickAll();
  expect(told()).toMatchInlineSnapshot(`
    [
      "click(button "Add") [page]",
      "  add(SyntheticEvent(click)) [shop]",
      "    count: 1 [cart]",
      "    items.3: ∅ → { name: "ivy" } [cart]",
      "click(button "Move") [page]",
      "  user.address.town: Ely → Rye [cart]",
      "click(button "Drop") [page]",
      "  items.0: { name: "fern" } → ∅ [cart]",
      "click(button "Turn") [page]",
      "  items.0.name: palm → ivy, items.2.name: ivy → palm [cart]",
      "click(button "Open") [page]",
      "  open: true [local]",
    ]
  `);
  expect(ownersNamed('local')).toHaveLength(1);
});

test.each([true, false])('renders, notifications and getter runs are the same (StrictMode: %s)', (strict) =>
  expectSameBothWays(SHOP, clickAll, { strict }),
);

test('a write from code that is not instrumented is logged at once, and before a subscriber answers it', async () => {
  const { cart } = await loadAuto(`
    import { proxy, subscribe } from 'valtio/vanilla';
    export const cart = proxy({ user: { name: 'Ada' }, items: [1, 2, 3], note: '' });
    let heard = '';
    subscribe(cart, () => { heard = cart.user.name; }, true);`);
  cart.user.name = 'Bo';
  cart.user = { name: 'Bo', pet: {} };
  cart.user.pet.name = 'Rex';
  cart.items.shift();
  delete cart.note;
  expect(told()).toMatchInlineSnapshot(`
    [
      "user.name: Ada → Bo [cart]",
      "  → heard: Bo [heard]",
      "user.pet: ∅ → {} [cart]",
      "user.pet.name: ∅ → Rex [cart]",
      "items.0: 1 → ∅ [cart]",
      "note: [removed] [cart]",
    ]
  `);
  expect(log.entries.filter(({ foundLate }) => foundLate)).toEqual([]);
});

test('after any writes, the latest entry has the present value', async () => {
  const { state } = await loadAuto(
    `import { proxy } from 'valtio'; export const state = proxy({ list: [] });`,
  );
  const edits = [
    (list, n) => list.push({ n }),
    (list, n) => list.unshift({ n }),
    (list, n) => list.splice(n % 3, 1),
    (list) => list.reverse(),
    (list) => list.sort((a, b) => a.n - b.n),
    (list, n) => list.length > 0 && (list[0] = { n }),
    (list, n) => list.length > 0 && (list.at(-1).n = n),
    (list, n) => (state.list = [...list, { n }]),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(9)), { maxLength: 8 }),
      async (steps) => {
        state.list = [{ n: -1 }];
        for (const [edit, n] of steps) edit(state.list, n);
        await Promise.resolve();
        expect(toValue(log.entries.at(-1).value)).toEqual(JSON.parse(JSON.stringify(state.list)));
      },
    ),
    { seed: 1, numRuns: 60 },
  );
  expect(log.entries.filter(({ foundLate }) => foundLate)).toEqual([]);
});

test('time travel and edits reach the screen, and later writes are still heard', async () => {
  const { App, cart } = await loadAuto(SHOP);
  await mount(App);
  await click('Add');
  const { sequence } = log.entries.at(-1);
  await click('Drop');
  await click('Move');
  const shown = () => document.querySelector('b').textContent;
  await act(async () => void restoreTo(sequence, log.entries));
  expect([shown(), cart.user.address.town]).toEqual(['fern,palm,moss,ivy', 'Ely']);
  await act(async () => void returnToPresent());
  expect([shown(), cart.user.address.town]).toEqual(['palm,moss,ivy', 'Rye']);
  await act(async () => sourceOf('cart', 'items').write([0, 'name'], 'oak'));
  expect(shown()).toBe('oak,moss,ivy');
  log.clear();
  await act(async () => void (cart.items[0].name = 'elm'));
  expect(told()).toEqual(['items.0.name: oak → elm [cart]']);
});

test('a proxyMap and a proxySet read as what they hold, and time travel leaves them whole', async () => {
  const { shop, tags } = await loadAuto(`
    import { proxy } from 'valtio';
    import { proxyMap, proxySet } from 'valtio/utils';
    export const shop = proxy({ stock: proxyMap([['fern', { left: 1 }]]) });
    export const tags = proxySet();`);
  const { stock } = shop;
  tags.add('new');
  const { sequence } = log.entries.at(-1);
  stock.set('palm', { left: 2 });
  stock.get('fern').left = 0;
  tags.delete('new');
  expect(told()).toMatchInlineSnapshot(`
    [
      "tags.0: ∅ → new [tags]",
      "stock.palm: ∅ → { left: 2 } [shop]",
      "stock.fern.left: 1 → 0 [shop]",
      "tags.0: new → ∅ [tags]",
    ]
  `);
  expect(
    restoreTo(sequence, log.entries)
      .skipped.map(({ name }) => name)
      .sort(),
  ).toEqual(['stock', 'tags']);
  returnToPresent();
  expect(shop.stock).toBe(stock);
  expect([...stock.keys()]).toEqual(['fern', 'palm']);
});

test('markers work on an object, a list and a field', async () => {
  const { settings, names, Model } = await loadMarked(`
    import { proxy } from 'valtio';
    /** @Debuggable */
    export const settings = proxy({ theme: { dark: false } });
    /** @Debuggable */
    export const names = proxy([]);
    /** @Debuggable */
    export class Model { state = proxy({ count: 0 }); dispose() {} }`);
  const model = new Model();
  log.clear();
  settings.theme.dark = true;
  names.push('Ada');
  model.state.count++;
  expect(told()).toEqual([
    'theme.dark: false → true [settings]',
    'names.0: ∅ → Ada [names]',
    'state.count: 1 [Model]',
  ]);
});

test('an unknown version gets one notice', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  ['1.13.0', '1.13.0'].forEach(load);
  expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/Valtio.*version 1/)]);
  warn.mockRestore();
});
