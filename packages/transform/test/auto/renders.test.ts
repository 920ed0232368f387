import { button, click, loadAuto, log, mount, story } from './support.ts';
import { addListener, toValue, why } from 'debuggable';
import fc from 'fast-check';
import { act, createElement, Profiler, useEffect, useLayoutEffect, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';

/* This file is not instrumented, so the components and hooks that it passes in stand for a library's. */

const renders = () => log.entries.filter(({ role }) => role === 'render');
const find = (message) => log.entries.find((entry) => entry.message === message);
const bySequence = (sequence) => log.entries.find((entry) => entry.sequence === sequence);
const causesOf = ({ causes = [] }) => causes.map((sequence) => bySequence(sequence).message);
const fullStory = () => story(log.entries, { renders: true });

/** The messages from the first cause down to an entry. */
function chainTo(entry) {
  const before = entry.parent ?? entry.causes?.at(-1);
  return [...(before === undefined ? [] : chainTo(bySequence(before))), entry.message];
}

/** Leaves the scheduling to React, as in a browser. */
function withoutAct() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  onTestFinished(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));
}

test.each([true, false])('a commit says who rendered, how often and why (strict: %s)', async (strict) => {
  const { Shop } = await loadAuto(`
    import { Component, createContext, memo, useContext, useState } from 'react';
    import { create } from 'zustand';
    const useCart = create(() => ({ count: 0, note: '' }));
    const Theme = createContext('light');
    Theme.displayName = 'Theme';
    let clicks = 0;
    const Still = memo(function Still() { return null; });
    const Swatch = memo(function Swatch() { return useContext(Theme); });
    const Badge = memo(function Badge() { return useCart((cart) => cart.count); });
    function Row({ theme }) { return theme; }
    function Rule() { return null; }
    class Password extends Component { render() { return null; } }
    export function Shop() {
      const [theme, setTheme] = useState('light');
      function go() { clicks++; setTheme('dark'); useCart.setState({ count: 1, note: 'one' }); }
      return <Theme.Provider value={theme}>
        <button onClick={go}>Go</button>
        <Rule /><Still /><Swatch /><Row theme={theme} /><Row theme={theme} /><Badge />{theme === 'dark' && <Password />}
      </Theme.Provider>;
    }`);
  await mount(Shop, {}, { strict });
  log.clear();
  await click('Go');
  expect(renders().map(({ message }) => message)).toEqual(['render: Shop, Badge, Rule, Swatch and 2 more']);
  expect(toValue(renders()[0].value)).toEqual({
    Shop: { renders: 1, why: ['state theme'] },
    Badge: { renders: 1, why: ['store count'] },
    Swatch: { renders: 1, why: ['context Theme'] },
    Password: { renders: 1, why: ['mount'] },
    Rule: { renders: 1, why: ['parent'] },
    Row: { renders: 2, why: ['prop theme'] },
  });
  expect(causesOf(renders()[0])).toEqual(['count: 1', 'theme: dark']);
});

test("the entries agree with React's Profiler, and with the renders that ran", async () => {
  const { Tree } = await loadAuto(`
    import { memo, useLayoutEffect, useState } from 'react';
    const Pure = memo(function Pure({ half, ran }) { ran('Pure'); return half; });
    function Branch({ id, ran, depth }) {
      const [count, setCount] = useState(0);
      const [echo, setEcho] = useState(0);
      useLayoutEffect(() => { if (count % 3 === 2) setEcho(count); }, [count]);
      ran('Branch');
      return <>
        <button onClick={() => setCount(count + 1)}>{id}</button><Pure half={count >> 1} ran={ran} />{echo}
        {depth > 0 && [0, 1].slice(count % 2).map((key) => <Branch key={key} id={id + key} ran={ran} depth={depth - 1} />)}
      </>;
    }
    export function Tree({ ran }) { ran('Tree'); return <Branch id="b" ran={ran} depth={2} />; }`);
  const property = fc.asyncProperty(fc.array(fc.nat(6), { minLength: 1, maxLength: 6 }), async (clicks) => {
    let counts = {};
    const commits = [];
    const ran = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
    const onRender = () => (commits.push(counts), (counts = {}));
    const props = { id: 'app', onRender, children: createElement(Tree, { ran }) };
    const root = await mount(Profiler, props, { strict: false });
    log.clear();
    commits.length = 0;
    for (const which of clicks) {
      const buttons = document.querySelectorAll('button');
      await act(async () => buttons[which % buttons.length].click());
    }
    const logged = renders().map(({ value }) => Object.entries(toValue(value)));
    expect(logged.map((all) => Object.fromEntries(all.map(([name, it]) => [name, it.renders])))).toEqual(
      commits,
    );
    await act(async () => root.unmount());
  });
  await fc.assert(property, { seed: 15, numRuns: 25 });
});

const EFFECTS = `
  import { startTransition, useState } from 'react';
  let seen = '';
  let others = 0;
  export function see(what) { seen = what; }
  export function Page({ Library, flush }) {
    const [isOpen, setOpen] = useState(false);
    const [count, setCount] = useState(0);
    return <>
      <button onClick={() => startTransition(() => setOpen(!isOpen))}>Toggle</button>
      <button onClick={function other() { flush(() => setCount(count + 1)); others++; }}>Other</button>
      {isOpen && <Library />}
    </>;
  }`;

test("a library's effects and cleanups follow a transition's commit, which follows its state", async () => {
  const { Page, see } = await loadAuto(EFFECTS);
  function Library() {
    useLayoutEffect(() => (see('layout'), () => see('no layout')), []);
    useEffect(() => (see('passive'), () => see('no passive')), []);
    return null;
  }
  await mount(Page, { Library }, { strict: false });
  log.clear();
  withoutAct();
  for (const last of ['seen: passive', 'seen: no passive']) {
    button('Toggle').click();
    await vi.waitUntil(() => find(last), 30_000);
  }
  expect(fullStory()).toEqual([
    'click(button "Toggle") [page]',
    '  isOpen: true [Page]',
    '    → render: Page, Library [React]',
    '      see(layout) [shop]',
    '        seen: layout [seen]',
    '      see(passive) [shop]',
    '        seen: passive [seen]',
    'click(button "Toggle") [page]',
    '  isOpen: false [Page]',
    '    → render: Page [React]',
    '      see(no layout) [shop]',
    '        seen: no layout [seen]',
    '      see(no passive) [shop]',
    '        seen: no passive [seen]',
  ]);
});

test('passive effects that React runs inside a later click are not blamed on it', async () => {
  const { Page, see } = await loadAuto(EFFECTS);
  let eventOfEffect;
  function Library() {
    useLayoutEffect(() => {
      // React 18 leaves the passive effects to a later task only if the commit has used up its 5 ms.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      queueMicrotask(() => button('Other').click());
    }, []);
    useEffect(() => void ((eventOfEffect = window.event), see('passive')), []);
    return null;
  }
  await mount(Page, { Library, flush: flushSync }, { strict: false });
  withoutAct();
  button('Toggle').click();
  await vi.waitUntil(() => find('others: 1'), 30_000);
  expect(eventOfEffect.target).toBe(button('Other'));
  expect(chainTo(find('seen: passive'))[0]).toBe('click(button "Toggle")');
  expect(chainTo(find('others: 1'))).toEqual(['click(button "Other")', 'other()', 'others: 1']);
});

test("a library's own state leads to the call that set it, and not to a change beside it", async () => {
  const { Opener } = await loadAuto(`
    let opened = 0;
    export function Opener({ open }) { return <button onClick={() => { opened++; open(); }}>Open</button>; }`);
  function Menu() {
    const [, setOpen] = useState(false);
    return createElement(Opener, { open: () => setOpen(true) });
  }
  await mount(Menu);
  await click('Open');
  expect(causesOf(renders().at(-1))).toEqual(['click(button "Open")']);
});

test('an effect that a commit mounts is not blamed on a change that did not start it', async () => {
  const { Page } = await loadAuto(`
    import { useEffect, useState } from 'react';
    let clicks = 0;
    let hints = 0;
    function Hint() { useEffect(() => void hints++, []); return null; }
    export function Page() {
      const [isOpen, setOpen] = useState(false);
      return <button onClick={() => { clicks++; setOpen(true); }}>Open{isOpen && <Hint />}</button>;
    }`);
  await mount(Page);
  await click('Open');
  expect(causesOf(find('useEffect()'))).toEqual(['isOpen: true']);
});

test('a store that tells React later is matched by its value', async () => {
  const { Status, load } = await loadAuto(`
    import { useSyncExternalStore } from 'react';
    let mine = { status: 'idle', data: null };
    let other = mine;
    export function load() { mine = { status: 'done', data: [1] }; other = { status: 'done', data: [2] }; }
    export function Status({ subscribe }) { return useSyncExternalStore(subscribe, () => mine).status; }`);
  let tell;
  await mount(Status, { subscribe: (listener) => ((tell = listener), () => {}) });
  load();
  await act(() => new Promise((resolve) => setTimeout(() => resolve(tell()))));
  expect(
    renders()
      .at(-1)
      .causes.map((sequence) => bySequence(sequence).name),
  ).toEqual(['mine']);
});

test('commits that nothing led to do not flood the log, and an entry says so', async () => {
  const { Counter } = await loadAuto(`
    import { useState } from 'react';
    export function Counter({ children }) {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>Add{children}</button>;
    }`);
  let tick;
  function Spinner() {
    tick = useState(0)[1];
    return null;
  }
  await mount(Counter, { children: createElement(Spinner) });
  await click('Add');
  log.clear();
  for (let turn = 1; turn <= 300; turn++) act(() => tick(turn));
  await vi.waitUntil(() => (act(() => tick((turn) => turn + 1)), renders().length > 0), 30_000);
  await click('Add');
  const messages = renders().map(({ message }) => message);
  expect(messages.length).toBeLessThan(100);
  expect(messages).toContain('render: Spinner (more with no known cause are left out)');
  expect(messages.at(-1)).toBe('render: Counter');
});

test("neither the viewer's root nor a logger's own renders are logged", async () => {
  const { Counter } = await loadAuto(`
    import { useState } from 'react';
    export function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>Add</button>;
    }`);
  function Panel() {
    const [heard, setHeard] = useState(0);
    useEffect(() => addListener(() => setHeard((count) => count + 1)), []);
    return heard;
  }
  await mount(Counter);
  await mount(Panel);
  log.clear();
  const viewer = createRoot(document.createElement('div'), { identifierPrefix: 'debuggable-' });
  await act(async () => viewer.render(createElement(Counter)));
  await click('Add');
  expect(renders().map(({ message }) => message)).toEqual(['render: Counter']);
});

const FRAGILE = `
  import { Component, useState } from 'react';
  export class Boundary extends Component {
    state = { hasFailed: false };
    static getDerivedStateFromError() { return { hasFailed: true }; }
    render() { return this.state.hasFailed ? 'Sorry' : this.props.children; }
  }
  export function Fragile() {
    const [isBroken, setBroken] = useState(false);
    if (isBroken) throw new TypeError('no fern');
    return <button onClick={() => setBroken(true)}>Break</button>;
  }`;

test.skipIf(version.startsWith('18.')).each(['onCaughtError', 'onUncaughtError'])(
  "a render's error is logged once, leads back to its click, and still reaches %s",
  async (handler) => {
    const { Boundary, Fragile } = await loadAuto(FRAGILE);
    withoutAct();
    const heard = vi.fn((error) =>
      window.dispatchEvent(new window.ErrorEvent('error', { error, message: 'again' })),
    );
    const root = createRoot(document.body.appendChild(document.createElement('div')), { [handler]: heard });
    const fragile = createElement(Fragile);
    flushSync(() =>
      root.render(handler === 'onCaughtError' ? createElement(Boundary, null, fragile) : fragile),
    );
    button('Break').click();
    await vi.waitUntil(() => heard.mock.calls.length > 0, 30_000);
    root.unmount();
    expect(heard.mock.calls).toEqual([
      [
        new TypeError('no fern'),
        expect.objectContaining({ componentStack: expect.stringContaining('Fragile') }),
      ],
    ]);
    const errors = log.entries.filter(({ role }) => role === 'error');
    expect(errors.map(({ message }) => message)).toEqual(['uncaught: TypeError: no fern']);
    expect(why(log.entries, errors[0].sequence)[0].message).toBe('click(button "Break")');
  },
);
