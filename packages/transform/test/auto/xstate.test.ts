import { click, loadAuto, log, mount, story } from './support.ts';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { followActor, load } from 'debuggable/internal/libraries/xstate';
import { act } from 'react';
import { expect, test, vi } from 'vitest';
import { load as loadMarked } from '../support/compile.ts';
import { expectSameBothWays, ownersNamed, pause, withoutRenders } from './both-ways.ts';

const told = () => story(withoutRenders());

const MACHINE = `
import { assign, createActor, createMachine, fromPromise, setup } from 'xstate';
/** @IgnoreDebuggable */
export const seen = [];
const machine = setup({ actors: { fetchPrice: fromPromise(() => (seen.push('fetch'), new Promise((resolve) => setTimeout(resolve, 0, 9)))) } }).createMachine({
  context: { price: 0, note: '' },
  initial: 'idle',
  states: {
    idle: { entry: () => seen.push('entry'), on: { LOAD: 'loading' } },
    loading: { invoke: { src: 'fetchPrice', onDone: { target: 'shown', actions: assign({ price: ({ event }) => event.output }) } } },
    shown: { after: { 1: 'idle' } },
  },
});`;

const component = (hooks, outside = '', app = '<Cart />') => `${MACHINE}
import { createActorContext, useActorRef, useMachine, useSelector } from '@xstate/react';
${outside}
function Cart() {
  ${hooks}
  seen.push(['render', value, actor.observers.size]);
  return <button onClick={() => actor.send({ type: 'LOAD' })}>{value}</button>;
}
export const App = () => ${app};`;

const WAYS = [
  ['useMachine', 'Cart', component('const [{ value }, , actor] = useMachine(machine);')],
  [
    'useActorRef',
    'checkout',
    component(
      'const checkout = useActorRef(machine), actor = checkout, value = useSelector(actor, (it) => it.value);',
    ),
  ],
  [
    'createActorContext',
    'Checkout',
    component(
      'const actor = Checkout.useActorRef(), value = Checkout.useSelector((it) => it.value);',
      'const Checkout = createActorContext(machine);',
      '<Checkout.Provider><Cart /></Checkout.Provider>',
    ),
  ],
];

async function loadPrice() {
  await click('idle');
  while (document.querySelector('button').textContent !== 'idle') await pause();
}

test.each(WAYS)(
  '%s: events, an invoked promise and a delay lead back to the click',
  async (_, name, source) => {
    const root = await mount((await loadAuto(source)).App);
    expect(ownersNamed(name).filter((owner) => owner.sources().length > 0)).toHaveLength(1);
    expect(told().join()).not.toMatch(/state|status/);
    log.clear();
    await loadPrice();
    expect(
      told().map((line) => line.replace(`[${name}]`, '[root]').replace(/(type: "[\w.]{0,19}).*\)/, '$1…')),
    ).toEqual([
      'click(button "idle") [page]',
      '  send({ type: "LOAD… [root]',
      '    state: loading [root]',
      '    send({ type: "xstate.promise.reso… [fetchPrice]',
      '      status: done [fetchPrice]',
      '      output: 9 [fetchPrice]',
      '      send({ type: "xstate.done.actor.0… [root]',
      '        state: shown [root]',
      '        context.price: 9 [root]',
      '        send({ type: "xstate.after.1.… [root]',
      '          state: idle [root]',
    ]);
    act(() => root.unmount());
    expect(
      [...ownersNamed(name), ...ownersNamed('fetchPrice')].filter((owner) => owner.sources().length > 0),
    ).toEqual([]);
  },
);

test.each(WAYS)('%s: renders, actions and subscribers are the same', (_, __, source) =>
  // With timers, how React batches the renders would depend on the machine's load.
  expectSameBothWays(
    source
      .replace('new Promise((resolve) => setTimeout(resolve, 0, 9))', 'Promise.resolve(9)')
      .replace("after: { 1: 'idle' }", ''),
    () => click('idle'),
  ),
);

test('an error is reported as it is without the tool', () =>
  expectSameBothWays(
    `import { createActor, createMachine } from 'xstate';
    /** @IgnoreDebuggable */
    export const seen = [];
    const machine = createMachine({ on: { FAIL: { actions: () => { throw new Error('broken'); } } } });
    function fail(observer) {
      const actor = createActor(machine).start();
      if (observer) actor.subscribe(observer);
      actor.send({ type: 'FAIL' });
    }
    export const App = () => <button onClick={() => {
      const { setTimeout } = globalThis;
      globalThis.setTimeout = (report) => { try { report(); } catch ({ message }) { seen.push('unhandled ' + message); } };
      fail();
      fail({ error: ({ message }) => seen.push('handled ' + message) });
      globalThis.setTimeout = setTimeout;
    }}>Fail</button>;`,
    () => click('Fail'),
  ));

test('spawned children have their ids, a change comes before its subscribers, and time travel names the state', async () => {
  const { list } = await loadAuto(`
    import { assign, createActor, createMachine, sendTo } from 'xstate';
    const item = createMachine({ initial: 'open', states: { open: { on: { TICK: 'ticked' } }, ticked: {} } });
    export const list = createActor(createMachine({
      context: ({ spawn }) => ({ items: [spawn(item, { id: 'first' })] }),
      on: {
        ADD: { actions: assign({ items: ({ context, spawn }) => [...context.items, spawn(item, { id: 'second' })] }) },
        TICK: { actions: [sendTo('first', { type: 'TICK' }), sendTo('second', { type: 'TICK' })] },
      },
    })).start();
    let count = 0;
    list.subscribe(({ context }) => { count = context.items.length; });`);
  list.send({ type: 'ADD' });
  const { sequence } = log.entries.at(-1);
  list.send({ type: 'TICK' });
  expect(told()).toMatchInlineSnapshot(`
    [
      "send({ type: "ADD" }) [list]",
      "  context.items.1: ∅ → Actor(second) [list]",
      "  count: 2 [count]",
      "send({ type: "TICK" }) [list]",
      "  send({ type: "TICK" }) [first]",
      "    state: ticked [first]",
      "  send({ type: "TICK" }) [second]",
      "    state: ticked [second]",
    ]
  `);
  expect(restoreTo(sequence, log.entries).skipped.map(({ name }) => name)).toEqual(['state', 'state']);
  returnToPresent();
});

test('markers work on a variable, a field and a component', async () => {
  const { actor, Model, App } = await loadMarked(`${MACHINE}
    import { useMachine } from '@xstate/react';
    const toggle = createMachine({ initial: 'off', states: { off: { on: { FLIP: 'on' } }, on: {} } });
    /** @Debuggable */
    export const actor = createActor(toggle).start();
    /** @Debuggable */
    export class Model { lamp = createActor(toggle).start(); dispose() {} }
    /** @Debuggable */
    export function App() {
      const [, send] = useMachine(toggle);
      return <button onClick={() => send({ type: 'FLIP' })}>Flip</button>;
    }`);
  const model = new Model();
  await mount(App);
  log.clear();
  actor.send({ type: 'FLIP' });
  model.lamp.send({ type: 'FLIP' });
  await click('Flip');
  expect(story(log.entries.filter(({ role }) => role === undefined))).toEqual([
    'send({ type: "FLIP" }) [actor]',
    '  state: on [actor]',
    'lamp.send({ type: "FLIP" }) [Model]',
    '  lamp.state: on [Model]',
    'send({ type: "FLIP" }) [App]',
    '  state: on [App]',
  ]);
});

test('a hook that is a statement of its own needs no semicolon before it', async () => {
  const { App, seen } = await loadAuto(`${MACHINE}
    import { useActorRef } from '@xstate/react'
    export function App() {
      const label = 'Cart'
      useActorRef(machine)
      return label
    }`);
  await mount(App, {}, { strict: false });
  expect(seen).toEqual(['entry']);
});

test('an unknown version and unknown insides get one notice each', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  load('5.0.0');
  for (let count = 0; count < 2; count++) {
    load('4.38.0');
    followActor({}, { sessionId: 'x:0', send() {}, getSnapshot() {}, start() {} });
  }
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('version 4.38.0'),
    expect.stringContaining('inside'),
  ]);
  warn.mockRestore();
});
