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
