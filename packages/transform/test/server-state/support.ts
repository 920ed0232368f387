import { log } from '../auto/support.ts';
import { join } from 'node:path';
import { formatSnapshot } from 'debuggable';
import { liveOwners } from 'debuggable/internal/inspect';
import { transform } from 'debuggable/transform';
import { build } from 'esbuild';
import { act } from 'react';
import { afterEach, beforeEach, vi } from 'vitest';
import { importCode } from '../support/compile.ts';

export { button, click, log, mount, story } from '../auto/support.ts';

beforeEach(
  () =>
    void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] }),
);
afterEach(() => void vi.useRealTimers());

/** Lets time pass in small steps, so that React draws what each timer has changed. */
export async function pass(milliseconds = 50) {
  const step = Math.max(5, milliseconds / 20);
  for (let time = 0; time < milliseconds; time += step) await act(() => vi.advanceTimersByTimeAsync(step));
}

/**
 * Bundles an app with a copy of the libraries of its own, since an adapter's hooks last as long as the copy does.
 * `options` are the plugin's, or `plain` for no plugin. `dependency` is a module that is never transformed.
 */
export async function loadApp(source: string, options: object | 'plain' = { auto: true }, dependency = '') {
  const file = join(import.meta.dirname, 'app.tsx');
  const code =
    options === 'plain'
      ? source
      : (transform(source, file, { root: import.meta.dirname, ...options })?.code ?? source);
  const resolveDir = import.meta.dirname;
  const { outputFiles } = await build({
    stdin: { contents: code, loader: 'tsx', resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    external: ['react', 'react/*', 'debuggable', 'debuggable/*'],
    alias: { 'use-sync-external-store/shim': 'react' },
    logLevel: 'silent',
    plugins: [
      {
        name: 'dependency',
        setup(bundler) {
          bundler.onResolve({ filter: /^dependency$/ }, ({ path }) => ({ path, namespace: 'dependency' }));
          bundler.onLoad({ filter: /./, namespace: 'dependency' }, () => ({
            contents: dependency,
            loader: 'tsx',
            resolveDir,
          }));
        },
      },
    ],
  });
  return importCode(outputFiles[0].text);
}

export const find = (start: string) => log.entries.findLast(({ message }) => message.startsWith(start));

/** The messages of all that has led to an entry, through parents and causes. */
export function origins(entry): string[] {
  const before = [entry.parent, ...(entry.causes ?? [])].flatMap(
    (sequence) => log.entries.find((it) => it.sequence === sequence) ?? [],
  );
  return before.flatMap((it) => [...origins(it), it.message]);
}

export const messages = (start: string) =>
  log.entries.map(({ message }) => message).filter((message) => message.startsWith(start));

/** A stand-in for a server, to pass as an app's `dependency`. */
export const SERVER = `
  export const server = { failures: 0, version: 0, seen: [] };
  export function get(what, signal) {
    server.seen.push('get ' + what);
    signal?.addEventListener('abort', () => server.seen.push('abort ' + what));
    const fails = server.failures > 0 && server.failures--;
    const data = [what, server.version];
    return new Promise((resolve, reject) => setTimeout(() => (fails ? reject(new Error('500')) : resolve(data)), 10));
  }`;

export const stateOf = (name) =>
  Object.fromEntries(
    liveOwners()
      .findLast((owner) => owner.name === name)
      .sources()
      .map((source) => [source.name, formatSnapshot(source.read())]),
  );
export const output = () => document.querySelector('output').textContent;
