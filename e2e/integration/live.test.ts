import { expect, test } from 'vitest';
import { MATRIX } from './stacks.js';
import { App } from './support/app.js';
import { serve, visit } from './support/browser.js';
import { install } from './support/install.js';

const DEV = 'vite --force --strictPort --host';

function outputOf(app: App, command: string): () => Promise<string> {
  return async () => (await app.run(`debuggable ${command}`)).output;
}

test.each(Object.keys(MATRIX) as (keyof typeof MATRIX)[])(
  'the command reads and follows the open page with the %s Vite',
  async (row) => {
    const app = new App(await install(row), 'recipes/vite', 'fixtures/libraries');
    const { server, url } = await serve(app, DEV);
    expect(await app.run('debuggable log')).toEqual({
      exitCode: 2,
      output: expect.stringContaining('no page is open'),
    });

    const { page, problems } = await visit(url);
    await page.getByRole('button', { name: 'Search', exact: true }).click();
    await expect.poll(outputOf(app, 'log')).toContain('onSearch(');
    expect(await app.succeed('debuggable state')).toContain('cats');

    const follower = app.start('debuggable log --follow');
    await expect.poll(follower.output).toContain('onSearch(');
    await page.reload();
    await page.getByRole('button', { name: 'Items 0' }).click();
    await expect.poll(follower.output).toMatch(/The page was reloaded[^]*items: /);
    expect(follower.output().match(/onSearch\(/g)).toHaveLength(1);
    expect(problems).toEqual([]);
    expect(server.output()).not.toMatch(/optimized dependencies changed|warn|error/i);

    await server.stop();
    await expect.poll(follower.output).toContain('The dev server has stopped');
    expect(await outputOf(app, 'log')()).toContain('No Vite dev server');
  },
);

test('the command reads a page whose markers are all in .vue and .svelte files', async () => {
  const app = new App(await install('no-react'), 'fixtures/components');
  const { page, problems } = await visit((await serve(app, DEV)).url);
  await page.getByRole('button', { name: 'Buy' }).click();
  await expect.poll(outputOf(app, 'log')).toContain('buy()');
  expect(problems).toEqual([]);
});
