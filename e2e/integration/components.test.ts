import { expect, test } from 'vitest';
import { App, readFixture } from './support/app.js';
import { eventually, serve, visit } from './support/browser.js';
import { install } from './support/install.js';

async function create(): Promise<App> {
  return new App(await install('no-react'), 'fixtures/components');
}

test.each(['{}', '{ traceAll: true }'])('markers in .vue and .svelte files log with %s', async (options) => {
  const app = await create();
  app.edit('vite.config.js', 'debuggable()', `debuggable(${options})`);
  const { server, url } = await serve(app, 'vite --force --strictPort --host');
  const { page, problems } = await visit(url);
  const buttons = page.getByRole('button');
  await eventually(buttons).toHaveCount(5);
  const before = (await page.consoleMessages()).length;
  for (const button of await buttons.all()) await button.click();

  await eventually(buttons).toHaveText(['Count by 1: 1', 'Count by 10: 10', 'Buy', 'Votes 1', 'Pots 1']);
  const logged = (await page.consoleMessages()).slice(before).map((message) => message.text());
  const expected = [
    'count: 1',
    'count: 10',
    'buy()',
    'add(2)',
    'plants: 2',
    'vote()',
    'votes: 1',
    'fill()',
    'pots: 1',
  ];
  expect(logged).toEqual(expected.map((message) => `[Debuggable] ${message}`));
  expect(problems).toEqual([]);
  expect(server.output()).toMatch(/\$state\(…\) is not tracked[^]*Shelf\.svelte:6:13/);
});

test("their production build is the bare app's", async () => {
  const app = await create();
  expect(await app.succeed('vite build')).not.toContain('[debuggable]');
  const annotated = app.files('dist');
  app.removeAnnotations('src');
  app.edit('vite.config.js', ', debuggable()', '');
  await app.succeed('vite build');
  expect(annotated).toEqual(app.files('dist'));
});

test('with webpack and vue-loader, they log in development and are gone in production', async () => {
  const app = new App(await install('bundlers'), 'recipes/webpack');
  const config = 'webpack.config.cjs';
  app.edit(config, 'rules: [', "rules: [{ test: /\\.vue$/, loader: 'vue-loader' }, ");
  app.edit(config, "target: 'es2022'", "target: 'es2022', parser: { syntax: 'typescript' }");
  app.edit(config, 'plugins: [', "plugins: [new (require('vue-loader').VueLoaderPlugin)(), ");
  app.write(
    'src/Basket.vue',
    readFixture('components/src/Basket.vue').replace('</script>\n\n<template>', 'buy();\n$&'),
  );
  app.write('src/main.tsx', "import Basket from './Basket.vue'; Basket.setup({}, { expose() {} });");
  await app.succeed('webpack --mode development');
  expect(await app.succeed('node dist/main.js')).toBe(
    '[Debuggable] buy()\n[Debuggable] add(2)\n[Debuggable] plants: 2\n',
  );
  expect(await app.succeed('webpack --mode production')).not.toContain('[debuggable]');
  expect(app.read('dist/main.js')).not.toMatch(/debuggable/i);
});
