import '../support/dom.ts';
// As in an app, the runtime loads before react-dom.
import 'debuggable/internal';
import { join } from 'node:path';
import { DefaultDebugLogger, formatSnapshot, InMemoryLogger } from 'debuggable';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach } from 'vitest';
import { compile, importFile } from '../support/compile.ts';

export const log = new InMemoryLogger();
const roots = [];

beforeEach(() => {
  DefaultDebugLogger.current = log;
  log.clear();
});
afterEach(() => {
  for (const root of roots.splice(0)) act(() => root.unmount());
  document.body.replaceChildren();
});

/** Instruments source that has no markers, as the file `name` of an app. */
export async function loadAuto(source: string, name = 'shop.tsx', options = {}) {
  const program = { file: join(import.meta.dirname, name), source, options: { auto: true, ...options } };
  return importFile((await compile(program, 'instrumented')).path);
}

export async function mount(Component, props = {}, { strict = true } = {}) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const element = createElement(Component, props);
  roots.push(root);
  await act(async () => root.render(strict ? createElement(StrictMode, null, element) : element));
  return root;
}

export const button = (text) =>
  [...document.querySelectorAll('button')].find((it) => it.textContent === text);
export const click = (text) => act(async () => button(text).click());

function textOf({ name, message, changes }) {
  const show = (snapshot) => (snapshot ? formatSnapshot(snapshot) : '∅');
  const paths = changes?.filter(({ path }) => path.length > 0) ?? [];
  if (paths.length === 0) return message;
  return paths
    .map(({ path, before, after }) => `${name}.${path.join('.')}: ${show(before)} → ${show(after)}`)
    .join(', ');
}

/**
 * The log as a tree. An entry with no parent goes under its last cause, after an arrow. Unless `renders` is set, render
 * entries are left out, and what they led to goes under their own last cause.
 */
export function story(entries = log.entries, { renders = false } = {}) {
  const depths = new Map();
  const hidden = new Set();
  return entries.flatMap((entry) => {
    const above = entry.parent ?? entry.causes?.at(-1);
    const depth = (depths.get(above) ?? -1) + 1;
    const isHidden = entry.role === 'render' && !renders;
    depths.set(entry.sequence, isHidden ? depth - 1 : depth);
    if (isHidden) return (hidden.add(entry.sequence), []);
    const isCaused = hidden.has(above) ? depth > 0 : entry.parent === undefined && entry.causes;
    return `${'  '.repeat(depth)}${isCaused ? '→ ' : ''}${textOf(entry)} [${entry.owner.name}]`;
  });
}
