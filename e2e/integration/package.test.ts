import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { ROOT } from '../../scripts/run.js';
import { App } from './support/app.js';
import { install } from './support/install.js';
import { succeed } from './support/process.js';

const PLUGINS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];
const BUILD = 'vite build --ssr src/main.tsx';

function viteConfig(options: string): string {
  return `import debuggable from 'debuggable/vite';
    export default { plugins: [debuggable(${options})] };`;
}

describe('the tarball', () => {
  test('passes publint', async () => {
    const output = await succeed(
      'publint',
      ['run', inject('tarball'), '--strict'],
      await install('no-react'),
    );
    expect(output).toContain('All good');
  });

  test('passes Are the Types Wrong', async () => {
    const output = await succeed(
      'attw',
      [inject('tarball'), '--profile', 'esm-only'],
      await install('no-react'),
    );
    expect(output).toContain('"debuggable/webpack"');
  });

  test('gives require() each plugin as a function', async () => {
    const app = new App(await install('no-react'));
    const lines = PLUGINS.map((name) => `require('debuggable/${name}')`).map(
      (plugin) => `console.log(typeof ${plugin}(), typeof ${plugin}.default());`,
    );
    app.write('config.cjs', lines.join('\n'));
    expect(await app.succeed('node config.cjs')).toBe('object object\n'.repeat(PLUGINS.length));
  });

  test('has types for every entry under moduleResolution "node"', async () => {
    const app = new App(await install('oldest'), 'fixtures/page');
    const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const entries = Object.keys(exports)
      .filter((entry) => entry !== './package.json')
      .map((entry) => entry.replace('*', 'jotai'));
    app.write(
      'src/all.ts',
      entries.map((entry, index) => `export * as _${index} from 'debuggable${entry.slice(1)}';`).join('\n'),
    );
    const settings =
      '--strict --skipLibCheck --jsx react-jsx --target es2022 --module esnext --moduleResolution node';
    expect(await app.succeed(`tsc --noEmit ${settings} src/all.ts src/main.tsx`)).toBe('');
  });

  test("has plugins whose types fit each bundler's config", async () => {
    const app = new App(await install('bundlers'), 'fixtures/typed-configs');
    expect(await app.succeed('tsc --noEmit --strict --skipLibCheck --module nodenext configs.ts')).toBe('');
  });
});

describe('an app with no React', () => {
  test.each(['{ enabled: true }', '{ enabled: true, traceAll: true }'])('logs with %s', async (options) => {
    const folder = await install('no-react');
    expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
    const app = new App(folder, 'fixtures/script');
    app.write('vite.config.js', viteConfig(options));
    await app.succeed(BUILD);
    expect(await app.succeed('node dist/main.js')).toContain('[Debuggable] count: 2');
  });

  test('is told what to install for the viewer', async () => {
    const app = new App(await install('no-react'));
    app.write('vite.config.js', viteConfig('{ enabled: true }'));
    app.write(
      'src/main.tsx',
      "import { DebuggableLogViewer } from 'debuggable/viewer';\nconsole.log(DebuggableLogViewer);",
    );
    expect((await app.run(BUILD)).output).toContain(
      'The viewer needs React 18 or 19, but react is not installed. Run `npm install react@19 react-dom@19`.',
    );
  });
});

describe('an unsupported version gets a message that says what to install', () => {
  const plugin = (name: string): string => `require('debuggable/${name}')()`;

  test.each([
    ['vite', '5', `import('vite').then((vite) => vite.build({ plugins: [${plugin('vite')}] }))`],
    ['rollup', '4', `require('rollup').rollup({ input: 'build.cjs', plugins: [${plugin('rollup')}] })`],
    ['esbuild', '0.25', `require('esbuild').build({ plugins: [${plugin('esbuild')}] })`],
    ['webpack', '5', `require('webpack')({ plugins: [${plugin('webpack')}] })`],
  ])('%s', async (name, oldest, script) => {
    const app = new App(await install('unsupported'));
    app.write('build.cjs', script);
    const { exitCode, output } = await app.run('node build.cjs');
    expect(output).toContain(`needs ${oldest} or later. Run \`npm install --save-dev ${name}@latest\`.`);
    expect(exitCode).not.toBe(0);
  });

  test('react', async () => {
    const app = new App(await install('unsupported'), 'fixtures/page');
    // The bundlers beside React 17 are too old as well.
    const esbuild = join(ROOT, 'node_modules/esbuild');
    const options = `{ entryPoints: ['src/main.tsx', 'src/Clicker.tsx'], outdir: 'dist', plugins: [${plugin('esbuild')}] }`;
    app.write('build.cjs', `require(${JSON.stringify(esbuild)}).build(${options})`);
    const output = await app.succeed('NODE_ENV=development node build.cjs');
    const problem =
      'needs React 18 or 19, but react 17.0.2 is installed. Run `npm install react@19 react-dom@19`.';
    expect(output).toContain(`src/main.tsx:1:37: The viewer ${problem}`);
    expect(output).toContain(`src/Clicker.tsx:1:26: Tracking a component ${problem}`);
  });
});
