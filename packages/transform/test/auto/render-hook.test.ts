import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.ts';

/* React reads the global hook once, as it loads, so each order of loading needs a process of its own. */

const { path } = await compile(
  {
    file: join(import.meta.dirname, 'hello.tsx'),
    source: `import { useState } from 'react'; export function Hello() { return <p>{useState('hi')[0]}</p>; }`,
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

async function run(order: string) {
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
    const { Hello } = await import(${JSON.stringify(pathToFileURL(path))});
    (await import('debuggable')).addListener(({ message }) => result.messages.push(message));
    const root = (await import('react-dom/client')).createRoot(document.body.appendChild(document.createElement('div')));
    const [{ flushSync }, { createElement }] = [await import('react-dom'), await import('react')];
    for (const turn of [1, 2]) flushSync(() => root.render(createElement(Hello)));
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

test('one notice says that react-dom was loaded first', async () => {
  const { messages, notices } = await run('react, debuggable');
  expect(messages).toEqual([]);
  expect(notices).toEqual([expect.stringContaining('react-dom was loaded before Debuggable')]);
});
