import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'debuggable/transform';
import debuggable from 'debuggable/vite';
import { resolveConfig } from 'vite';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/compile.ts';
import { expectBlock, settingOf } from './support/samples.ts';

const root = join(import.meta.dirname, 'diagnostics');

test.each(readdirSync(root))('%s', (name) => {
  const file = join(root, name);
  const source = readFileSync(file, 'utf8');
  const { diagnostics } = transform(source, file, { root, ...settingOf(source, 'options') });
  const lines = diagnostics.map(
    (it) => `${it.line}:${it.column} ${it.severity} ${it.code}: ${it.message} ${it.fix}`,
  );
  expectBlock(file, 'diagnostics', lines);
});

test('a diagnostic names its file and marks its place in a frame', () => {
  const source =
    'const a = 1;\r\n\t/** @Debuggable */ class Leaky { value = 0 }\r\nconst b = 2;\r\nconst c = 3;';
  expect(transform(source, '/app/src/leaky.ts?t=1', { root: '/app' }).diagnostics).toMatchObject([
    {
      file: 'src/leaky.ts',
      line: 2,
      column: 6,
      frame: [
        '1 | const a = 1;',
        '2 |  /** @Debuggable */ class Leaky { value = 0 }',
        '  |      ^^^^^^^^^^^',
        '3 | const b = 2;',
      ].join('\n'),
    },
  ]);
});

test('a production build reports errors, but no warnings', () => {
  const source = '/** @Debuggable({ nme: "" }) */ class Leaky { value = 0 }';
  expect(transform(source, 'a.ts', { enabled: false }).diagnostics.map((it) => it.code)).toEqual([
    'unknown-option',
  ]);
});

describe('a file whose markers cannot log says so in development', () => {
  async function warningsFor(id, source) {
    const plugin = debuggable();
    const config = await resolveConfig({ root, configFile: false, plugins: [plugin] }, 'serve');
    const warnings = [];
    const context = { environment: { config }, warn: (warning) => warnings.push(warning) };
    plugin.transform.handler.call(context, source, join(root, id));
    return warnings.map(
      ({ loc, message }) => `${loc.line}:${loc.column} ${/\(([a-z-]+)\)$/.exec(message)[1]}`,
    );
  }
  const MARKED = '/** @Debuggable */ export function run() {}\n';
  const svelte = (markup) => `<script>\n/** @Debuggable */ let count = $state(0);\n</script>\n${markup}`;

  test.each([
    ['a.jsx', `${MARKED}const arrow = <b>-></b>;`, ['2:19 unparsable-file']],
    ['a.jsx', 'const arrow = <b>-></b>;', []],
    ['a.ts', `${MARKED}function f(a?: number = 1) {}`, []],
    ['a.vue', `<template />\n<script>\n${MARKED}let a = ;</script>`, ['4:9 unparsable-file']],
    ['a.js?worker_file&type=classic', '/** @Debuggable */ function run() {}', ['1:5 classic-worker']],
    ['a.svelte', svelte('<button onclick={() => count++} />'), ['2:5 assigned-in-markup']],
    ['a.svelte', svelte('<input bind:value={count} />'), ['2:5 assigned-in-markup']],
    ['a.svelte', svelte('<Badge count={count} on={count === 1} />'), []],
    ['a.svelte.ts', '/** @Debuggable */ const a = $state({}) as object;', ['1:30 compiler-macro']],
  ])('%s: %j', async (id, source, expected) => {
    expect(await warningsFor(id, source)).toEqual(expected);
  });
});

test('the manual lists every code of the catalogue', () => {
  const catalogue = readFileSync(join(ROOT, 'packages/transform/src/diagnostics.ts'), 'utf8');
  const manual = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8');
  const codes = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]).sort();
  expect(codes(manual, /^\| `([a-z-]+)`/gm)).toEqual(codes(catalogue, /^ {2}'([a-z-]+)': \(/gm));
  expect(codes(manual, /^\| `([a-z-]+)`/gm)).toContain('no-disposal');
});
