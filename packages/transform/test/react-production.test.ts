import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from './support/compile.ts';

const source = `
import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { useState } from 'react';

function Badge({ n }) {
  /** @Debuggable */
  const double = n * 2;
  return <i>{double}</i>;
}

function Tag({ n }) {
  /** @Debuggable */
  const triple = n * 3;
  return <u>{triple}</u>;
}

function App({ show }) {
  const [n] = useState(1);
  return <p>{show && Badge({ n })}<Tag n={n} /></p>;
}

const log = (DefaultDebugLogger.current = new InMemoryLogger());
const notices = [];
console.warn = (text) => notices.push(text);
const { flushSync } = await import('react-dom');
const root = (await import('react-dom/client')).createRoot(document.body);
const pages = [true, false, true].map((show) => {
  flushSync(() => root.render(<App show={show} />));
  return document.body.textContent;
});
console.log(JSON.stringify({ pages, messages: log.messages, notices }));
`;

const WITH_DOM = `
import { JSDOM } from 'jsdom';
globalThis.window = new JSDOM().window;
globalThis.document = window.document;
globalThis.navigator ??= window.navigator;
await import(process.argv[1]);
`;

test("with React's production build, a component without hooks can be called conditionally", async () => {
  const { path } = await compile({ file: join(import.meta.dirname, 'badge.tsx'), source }, 'instrumented');
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', WITH_DOM, path], {
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({
    pages: ['23', '3', '23'],
    messages: ['triple: 3'],
    notices: [expect.stringContaining('The locals of Badge are not logged')],
  });
});
