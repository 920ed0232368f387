import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { transform } from 'debuggable/transform';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.ts';

/* React reads the global hook once, as it loads, so each order of loading needs a process of its own. */

const { path } = await compile(
  {
    file: join(import.meta.dirname, 'hello.tsx'),
    source: `import { useState } from 'react';
      let count = 0;
      export function bump() { count++; }
      export function Hello({ children }) { return <p>{useState('hi')[0]}{children}</p>; }`,
    options: { auto: true },
  },
  'instrumented',
);

const STEPS = {
  debuggable: `await import('debuggable/internal');`,
  react: `await import('react-dom/client');`,
  // Fast Refresh's hook keeps no list of the copies of React. A framework loads both before any of the app's code.
  refresh: `globalThis[HOOK] = { renderers: new Map(), supportsFiber: true, inject: () => 0, onCommitFiberRoot() {} };`,
  // This is how React DevTools installs its hook.
  devtools: `if (!globalThis.hasOwnProperty(HOOK)) {
    const renderers = new Map();
    const hook = {
      renderers,
      supportsFiber: true,
      inject: (renderer) => (renderers.set(7, renderer), 7),
      onCommitFiberRoot(id) { if (this === hook && id === 7) result.heardByDevtools++; },
    };
    Object.defineProperty(globalThis, HOOK, { get: () => hook });
  }`,
};

const TWO_RENDERS = `for (const turn of [1, 2]) flushSync(() => root.render(createElement(Hello)));`;

async function run(order: string, scenario = TWO_RENDERS) {
  const script = `
    const { window } = new (await import('jsdom')).JSDOM('');
    Object.assign(globalThis, { window, document: window.document });
    globalThis.navigator ??= window.navigator;
    const HOOK = '__REACT_DEVTOOLS_GLOBAL_HOOK__';
    const result = { heardByDevtools: 0, messages: [], notices: [] };
    console.warn = (text) => result.notices.push(text);
    ${order
      .split(', ')
      .map((step) => STEPS[step])
      .join('\n')}
    const { Hello, bump } = await import(${JSON.stringify(pathToFileURL(path))});
    (await import('debuggable')).addListener(({ message, parent }) => result.messages.push(parent ? '> ' + message : message));
    const root = (await import('react-dom/client')).createRoot(document.body.appendChild(document.createElement('div')));
    const [{ flushSync }, { createElement, useEffect }] = [await import('react-dom'), await import('react')];
    ${scenario}
    await null;
    process.stdout.write(JSON.stringify(result), () => process.exit());`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
  });
  return JSON.parse(stdout);
}

test.each(['devtools, debuggable, react', 'debuggable, devtools, react', 'devtools, react, debuggable'])(
  'React DevTools and the log both hear of each commit, in the order %s',
  async (order) => {
    const messages = ['render: Hello', 'render: Hello'];
    expect(await run(order)).toEqual({ heardByDevtools: 2, messages, notices: [] });
  },
);

test("a framework's hook for Fast Refresh can be joined after react-dom has loaded", async () => {
  expect(await run('refresh, react, debuggable')).toMatchObject({
    messages: ['render: Hello', 'render: Hello'],
    notices: [],
  });
});

test("a library's passive effect then has its render as the parent too", async () => {
  const scenario = `
    await new Promise((done) => {
      const Library = () => useEffect(() => (bump(), done()), []);
      root.render(createElement(Hello, null, createElement(Library)));
    });
    await new Promise((done) => setTimeout(() => done(bump())));`;
  expect(await run('refresh, react, debuggable', scenario)).toMatchObject({
    messages: ['render: Hello, Library', '> bump()', '> count: 1', 'bump()', '> count: 2'],
    notices: [],
  });
});

test('no notice comes while a view transition puts off the end of the first commit', async () => {
  const scenario = `
    const { startTransition, ViewTransition } = await import('react');
    Object.assign(globalThis, { CSS: { escape: String }, getComputedStyle: window.getComputedStyle });
    document.fonts = { status: 'loaded' };
    window.Element.prototype.getAnimations = () => [];
    window.Element.prototype.animate = () => ({ cancel() {} });
    await new Promise((done) => {
      document.startViewTransition = ({ update }) => {
        const ready = new Promise((resolve) => setTimeout(() => (update(), setTimeout(resolve))));
        return { ready, finished: ready.then(() => setTimeout(done)) };
      };
      startTransition(() => root.render(createElement(ViewTransition, null, createElement(Hello))));
    });`;
  expect(await run('refresh, react, debuggable', scenario)).toMatchObject({
    messages: ['render: Hello'],
    notices: [],
  });
});

test("a widget's own production build of React does not hide that renders are recorded", async () => {
  const scenario = `${TWO_RENDERS}
    globalThis[HOOK].onCommitFiberRoot(9, { current: {} });`;
  expect((await run('debuggable, react', scenario)).notices).toEqual([]);
});

test('a file that imports the viewer, and so react-dom, loads the runtime first', () => {
  const source = `import { DebuggableLogViewer } from 'debuggable/viewer';`;
  const options = { root: import.meta.dirname, auto: ['elsewhere/**'] };
  expect(transform(source, join(import.meta.dirname, 'main.tsx'), options).code).toMatch(
    /^import "debuggable\/internal"/,
  );
});

test('one notice says that react-dom was loaded first', async () => {
  const { messages, notices } = await run('react, debuggable');
  expect(messages).toEqual([]);
  expect(notices).toEqual([expect.stringContaining('react-dom was loaded before Debuggable')]);
});
