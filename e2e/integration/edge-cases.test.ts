import { beforeAll, expect, test } from 'vitest';
import { App, readFixture } from './support/app.js';
import { install } from './support/install.js';

const EXECUTE = 'node --enable-source-maps dist/main.js';
const WEBPACK = 'webpack.config.cjs';

let folder: string;
beforeAll(async () => {
  folder = await install('bundlers');
});

async function outputOf(app: App, build: string): Promise<string> {
  await app.succeed(build);
  return app.succeed(EXECUTE);
}

test("webpack's persistent cache follows the options, and a diagram added between builds", async () => {
  const app = new App(folder, 'recipes/webpack', 'fixtures/script');
  app.edit(
    WEBPACK,
    'devtool:',
    "cache: { type: 'filesystem', cacheDirectory: `${__dirname}/.cache` }, devtool:",
  );
  // From the environment, so that the config file, which webpack checks by itself, stays the same.
  app.edit(WEBPACK, 'debuggable()', "debuggable({ [process.env.OFF ?? 'traceAll']: false })");
  const build = 'webpack --mode development';
  expect(await outputOf(app, build)).toContain('add(2)');

  app.edit('src/calc.ts', 'static double', '/** @Debuggable({ diagram: true }) */ static double');
  expect(await outputOf(app, build)).toContain('double(f - h) // f=456, h=123');

  // The caller is rebuilt while the diagram is away, and not touched when it comes back.
  const withDiagram = app.read('src/calc.ts');
  app.write('src/calc.ts', readFixture('script/src/calc.ts'));
  app.edit('src/total.ts', 'f - h', 'h - f');
  expect(await outputOf(app, build)).not.toContain('double(');
  app.write('src/calc.ts', withDiagram);
  expect(await outputOf(app, build)).toContain('double(h - f) // h=123, f=456');

  const withoutCalls = await outputOf(app, `OFF=logAction ${build}`);
  expect(withoutCalls).toContain('count: 2');
  expect(withoutCalls).not.toContain('add(2)');
  expect(await outputOf(app, `OFF=enabled ${build}`)).not.toContain('[Debuggable]');
});

test("the loader works in webpack, and keeps an earlier loader's source map", async () => {
  const app = new App(folder, 'recipes/webpack', 'fixtures/script');
  app.write(
    'banner.mjs',
    `import MagicString from 'magic-string';
    export default function (code) {
      const text = new MagicString(code).prepend('// One line\\n// and another\\n');
      this.callback(null, text.toString(), text.generateMap({ source: this.resourcePath, hires: true, includeContent: true }));
    }`,
  );
  const rule = "{ test: /\\.tsx?$/, enforce: 'pre', use: ['debuggable/loader', './banner.mjs'] }";
  app.edit(WEBPACK, 'debuggable()', '');
  app.edit(WEBPACK, 'rules: [', `rules: [${rule}, `);
  const output = await outputOf(app, 'webpack --mode development');
  expect(output).toContain('process(h + f) // h=123, f=456');
  expect(output).toMatch(/negative step\n.*src\/counter\.ts:11:25/);
  expect(await outputOf(app, 'NODE_ENV=development webpack --mode production')).not.toContain('[Debuggable]');
});

test('webpack with no mode builds for production, whatever NODE_ENV is', async () => {
  const app = new App(folder, 'recipes/webpack', 'fixtures/script');
  app.write('build.cjs', `require('webpack')(require('./${WEBPACK}'), () => {});`);
  expect(await outputOf(app, 'NODE_ENV=development node build.cjs')).toMatch(/^result 1245/);
});

test('Rollup instruments in watch mode when NODE_ENV is unset', async () => {
  const app = new App(folder, 'recipes/rollup', 'fixtures/script');
  app.start('rollup -c --watch');
  await expect.poll(async () => (await app.run(EXECUTE)).output).toContain('[Debuggable] count: 2');
});

test('Rollup says why the markers are lost with @rollup/plugin-typescript', async () => {
  const app = new App(await install('rollup-typescript'), 'fixtures/script');
  app.write(
    'tsconfig.json',
    '{ "compilerOptions": { "module": "preserve", "jsx": "preserve", "skipLibCheck": true } }',
  );
  app.write(
    'rollup.config.js',
    `import typescript from '@rollup/plugin-typescript';
    import debuggable from 'debuggable/rollup';
    export default { input: 'src/counter.ts', output: { dir: 'dist' }, plugins: [debuggable(), typescript()] };`,
  );
  expect((await app.run('rollup -c')).output).toContain('(compiled-first)');
});

test.each([
  ['rolldown', 'rolldown.config.js', 'rolldown -c'],
  ['esbuild', 'build.js', 'node build.js'],
])("%s's own definition of NODE_ENV outranks the shell's", async (name, config, build) => {
  const app = new App(folder, `recipes/${name}`, 'fixtures/script');
  app.edit(config, 'process.env.NODE_ENV ?? ', '');
  expect(await outputOf(app, `NODE_ENV=development ${build}`)).toMatch(/^result 1245/);
});

test('Rolldown builds for development and production at once with one plugin object', async () => {
  const app = new App(folder, 'recipes/rolldown', 'fixtures/script');
  app.write(
    'build.js',
    `import { build } from 'rolldown';
    import config from './rolldown.config.js';
    const buildFor = (mode) =>
      build({ ...config, transform: { define: { 'process.env.NODE_ENV': \`"\${mode}"\` } }, output: { file: \`dist/\${mode}.js\` } });
    await Promise.all(['production', 'development'].map(buildFor));`,
  );
  await app.succeed('node build.js');
  expect(await app.succeed('node dist/development.js')).toContain('[Debuggable] count: 2');
  expect(app.read('dist/production.js')).not.toMatch(/debuggable/i);
});

test('esbuild is off when it minifies and defines no NODE_ENV', async () => {
  const app = new App(folder, 'recipes/esbuild', 'fixtures/script');
  app.edit('build.js', /define: .*/, 'minify: true,');
  expect(await outputOf(app, 'NODE_ENV=development node build.js')).toMatch(/^result 1245/);
});

test('esbuild keeps the loader that its options give a file', async () => {
  const app = new App(folder, 'recipes/esbuild', 'fixtures/page');
  app.write('src/Clicker.js', app.read('src/Clicker.tsx'));
  app.remove('src/Clicker.tsx');
  app.edit('build.js', 'bundle: true', "bundle: true, loader: { '.js': 'jsx' }");
  await app.succeed('NODE_ENV=development node build.js');
  expect(app.read('dist/main.js')).toMatch(/"file": ?"src\/Clicker\.js"/);
});
