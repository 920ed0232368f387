import { join } from 'node:path';
import { InMemoryLogger, DefaultDebugLogger } from 'debuggable';
import { transform } from 'debuggable/transform';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { importCode } from './support/compile.ts';

function instrument(body: string): string {
  const source = `/** @Debuggable({ diagram: true }) */ function accept(value) {}\n${body}`;
  return transform(source, join(import.meta.dirname, 'build-time.js'))!.code;
}

test('a constant that the bundler defines can be an argument in a diagram', async () => {
  const code = instrument('const n = 1; accept(build.info.version + n);');
  const logger = (DefaultDebugLogger.current = new InMemoryLogger());
  await importCode(transformSync(code, { define: { 'build.info.version': '2' } }).code);
  DefaultDebugLogger.current = undefined;
  expect(logger.messages).toEqual(['accept(build.info.version + n) // n=1']);
  expect(logger.entries[0].diagram.parts.map(({ text }) => text)).toContain('build.info.version');
});

test.each([
  ["new Worker(new URL('./worker.js', import.meta.url))", 'accept(%)'],
  ['import.meta.env.DEV', 'accept(%)'],
  ["import.meta.hot.accept('./other.js', reload)", '%'],
])('the bundler still finds %s', (expression, around) => {
  expect(instrument(around.replace('%', expression))).toContain(expression);
});

test('tracing all leaves alone what Vitest moves above the imports', () => {
  const hoisted = [
    'const fakes = vi.hoisted(() => { class Api { get() {} } return { Api }; });',
    "vi.mock('./api.js', async () => { function get() {} return { get, real: await load() }; });",
  ];
  const source = `import { vi } from 'vitest';\n${hoisted.join('\n')}\nfunction load() {}`;
  const { code } = transform(source, join(import.meta.dirname, 'api.test.js'), { traceAll: true })!;
  for (const statement of hoisted) expect(code).toContain(`\n${statement}\n`);
});

test.each([
  ["import { Geist } from 'next/font/google';", "const geist = Geist({ subsets: ['latin'] });"],
  [
    "import * as stylex from '@stylexjs/stylex';",
    'const styles = stylex.create({ wide: (width) => ({ width }) });',
  ],
  [
    "import { createServerFn } from '@tanstack/react-start';",
    'const load = createServerFn().handler(async () => 1);',
  ],
  ["import 'next';", "export const instant = { level: 'warning' };"],
  ["import preval from 'preval.macro';", "const built = preval('module.exports = 1');"],
])('auto leaves a call that a compiler replaces as it is: %s', (imports, statement) => {
  const source = `${imports}\n${statement}\nexport function other() {}`;
  const options = { root: import.meta.dirname, auto: true };
  expect(transform(source, join(import.meta.dirname, 'layout.js'), options)!.code).toContain(
    `\n${statement}\n`,
  );
});

test.each([
  "'use server'; export async function save({ id }, note) { return id; }",
  "export async function save({ id }, note) { 'use cache: remote'; return id; }",
  "class Notes { static async save({ id }, note) { 'use server'; return id; } } export const { save } = Notes;",
])('a server function is logged without `arguments` or `this`: %s', async (source) => {
  const { code } = transform(source, join(import.meta.dirname, 'actions.js'), { traceAll: true })!;
  expect(/async (?:function )?save.*catch/.exec(code)![0]).not.toMatch(/\b(?:arguments|this)\b/);
  const { save } = await importCode(code);
  const logger = (DefaultDebugLogger.current = new InMemoryLogger());
  expect(await save({ id: 7 }, 'hi')).toBe(7);
  DefaultDebugLogger.current = undefined;
  expect(logger.messages).toEqual(['save({ id: 7 }, hi)']);
});
