import { join } from 'node:path';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { transform } from 'debuggable/transform';
import debuggable from 'debuggable/vite';
import { createLogger, resolveConfig } from 'vite';
import { describe, expect, test } from 'vitest';

const ANNOTATED = "import { Debuggable } from 'debuggable';\n@Debuggable class A { value = 0; dispose() {} }";
const treatment = (id, options = {}, source = ANNOTATED) => {
  const result = transform(source, id, { root: '/app', ...options });
  return result === null
    ? 'untouched'
    : result.code.includes('debuggable/internal')
      ? 'instrumented'
      : 'erased';
};

describe('which files are transformed', () => {
  test.each([
    ['/app/src/a.ts', {}, 'instrumented'],
    ['/app/src/a.tsx?t=123', {}, 'instrumented'],
    ['/app/src/A.vue?vue&type=script&lang.ts', {}, 'instrumented'],
    ['/workspace/shared/a.mts', {}, 'instrumented'],
    ['/app/src/a.ts?raw', {}, 'untouched'],
    ['/app/src/a.d.ts', {}, 'untouched'],
    ['/app/src/a.css', {}, 'untouched'],
    ['\0virtual.ts', {}, 'untouched'],
    ['/app/node_modules/lib/a.ts', { include: '**/*.ts' }, 'untouched'],
    ['/app/node_modules/lib/a.ts', { include: ['src', 'node_modules/lib'] }, 'instrumented'],
    ['/app/src/a.ts', { enabled: false }, 'erased'],
    ['/app/src/a.ts', { include: 'lib/**' }, 'erased'],
    ['/app/src/a.ts', { include: ['./src/**', '!src/a.*'] }, 'erased'],
    ['/app/src/a.ts', { include: './src/**' }, 'instrumented'],
    ['/app/src/a.ts', { exclude: /a\.ts$/g }, 'erased'],
  ])('%s with %j is %s', (id, options, expected) => {
    expect([treatment(id, options), treatment(id, options)]).toEqual([expected, expected]);
  });

  test.each([
    ['app/(auth)', 'app/(auth)/login/page.tsx', true],
    ['app/(auth)', 'app/auth/page.tsx', false],
    ['./app/(auth)/', 'app/(auth)/page.tsx', true],
    ['app/[id]', 'app/[id]/page.tsx', true],
    ['app/[id]', 'app/[slug]/page.tsx', false],
    ['app/[[...slug]]', 'app/[[...slug]]/page.tsx', true],
    ['app/@modal/(.)photo', 'app/@modal/(.)photo/page.tsx', true],
    ['**/[id]/*.tsx', 'app/(shop)/[id]/page.tsx', true],
    ['app/(shop)/[id]/*.[jt]sx', 'app/(shop)/[id]/page.tsx', true],
    ['app/{(auth),[id]}/**', 'app/[id]/page.tsx', true],
    ['routes/{-$lang}', 'routes/{-$lang}/page.tsx', true],
    ['/app/app/(auth)', 'app/(auth)/page.tsx', true],
    ['app/\\(auth\\)', 'app/(auth)/page.tsx', true],
    ['app/(cart|shop)', 'app/shop/page.tsx', true],
    ['app/@(shop)', 'app/shop/page.tsx', true],
    ['app/v[12]', 'app/v2/page.tsx', true],
  ])('the pattern %s and the file %s match: %s', (pattern, file, matches) => {
    const id = `/app/${file}`;
    expect([
      treatment(id, { exclude: [pattern] }) === 'erased',
      treatment(id, { include: [pattern] }) === 'instrumented',
      treatment(id, { include: ['**', `!${pattern}`] }) === 'erased',
      treatment(id, { traceAll: [pattern] }, 'export function run() {}') === 'instrumented',
    ]).toEqual(Array(4).fill(matches));
  });

  test('traceAll takes true or globs, and a file can opt out', () => {
    const source = 'export function run() {}';
    expect(treatment('/app/src/a.ts', {}, source)).toBe('untouched');
    expect(treatment('/app/src/a.ts', { traceAll: true }, source)).toBe('instrumented');
    expect(treatment('/app/src/a.ts', { traceAll: ['src/stores/**'] }, source)).toBe('untouched');
    expect(treatment('/app/src/a.ts', { traceAll: true, enabled: false }, source)).toBe('untouched');
    expect(treatment('/app/src/a.ts', { traceAll: true }, `/** @file:IgnoreDebuggable */ ${source}`)).toBe(
      'erased',
    );
  });

  test('a file with a syntax error is left to the bundler', () => {
    expect(treatment('/app/a.ts', {}, `${ANNOTATED} class {`)).toBe('untouched');
  });

  test.each([
    'function f(a?: number = 1) {}',
    'function f(a?: number, b: number, ...c?: number[]) {}',
    'class B { x!: number = 1; constructor<T>() {} }',
    'class B { get a(b) {} }',
    'declare const a: number = 1; const b;',
    'return;',
  ])('a file is transformed despite an error that the parser reads past: %s', (line) => {
    const source = `${ANNOTATED}\n${line}`;
    expect(treatment('/app/a.ts', { traceAll: true }, source)).toBe('instrumented');
    expect(treatment('/app/a.ts', { enabled: false }, source)).toBe('erased');
  });

  test('a CommonJS file requires the runtime, since an import would make it a module', () => {
    const { code } = transform(
      "'use strict'\n/** @Debuggable */ function run() {}\nmodule.exports = run",
      'a.js',
    );
    expect(code).toMatch(/^'use strict'\s*;const _db = require\("debuggable\/internal"\)/);
  });
});

describe('a wrong option is an error at start-up', () => {
  test.each([
    [{ enable: true }, '"enable" is not an option. Did you mean "enabled"?'],
    [{ traceall: true }, 'Did you mean "traceAll"?'],
    [{ root: '/' }, '"root" is not an option. The options are enabled, '],
    [{ enabled: 'true' }, `"enabled" must be true or false, but is 'true'.`],
    [{ include: [5] }, '"include" must be a glob, a RegExp or an array of them'],
    [{ redact: true }, '"redact" must be an array of names, or false'],
    [{ disposeMethods: 'stop' }, '"disposeMethods" must be an array of names'],
    [{ powerAssert: true }, '"powerAssert" must be { functions:'],
    [{ defaultLogger() {} }, 'such as "./src/log.ts#appLogger", but is a function.'],
    [{ ignoreWarnings: ['unknown-option'] }, 'must be an array of warning codes (marker-outside-target, '],
    [null, 'The options must be an object, but are null.'],
  ])('%j', (options, message) => {
    expect(() => debuggable(options)).toThrow(message);
  });

  const start = async (options, command = 'serve') => {
    const warnings = [];
    const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
    const root = join(import.meta.dirname, 'support');
    await resolveConfig({ root, customLogger, configFile: false, plugins: [debuggable(options)] }, command);
    return warnings;
  };

  test('so is a defaultLogger that does not resolve', async () => {
    await expect(start({ defaultLogger: './missing.ts#log' })).rejects.toThrow(
      /there is no file .*missing\.ts.*\(unresolved-logger\)/,
    );
    await expect(start({ defaultLogger: './run#log' })).rejects.toThrow(
      './run has no export "log" (it exports run, describeLog)',
    );
    expect(await start({ defaultLogger: './run.js#run' })).toEqual([]);
  });

  test('forcing it on in production warns about personal data', async () => {
    expect(await start({ enabled: true }, 'build')).toEqual([expect.stringContaining('personal data')]);
    expect([...(await start({}, 'build')), ...(await start({ enabled: true }))]).toEqual([]);
  });
});

test('the source map leads from each original token back to its line and column', () => {
  const source =
    "const smile = '😀';\n/** @Debuggable */ class A {\n  async run() { await 1; return this.items.push(new Error('here')); }\n  items = [];\n}";
  const { code, map } = transform(source, '/app/a.ts');
  const position = (text, token) => {
    const lines = text.slice(0, text.indexOf(token)).split('\n');
    return { line: lines.length, column: lines.at(-1).length };
  };
  for (const token of ['smile', 'class A', 'new Error', 'push(', 'items = ']) {
    expect(originalPositionFor(new TraceMap(map.toString()), position(code, token))).toMatchObject(
      position(source, token),
    );
  }
});
