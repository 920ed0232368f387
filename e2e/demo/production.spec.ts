import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { preview } from 'vite';
import { ROOT } from '../../scripts/run.js';
import { exec } from '../install/consumer';
import { test } from './fixtures';

test('the production build works, and holds neither the viewer nor the runtime', async ({
  page,
  press,
  visit,
}, info) => {
  const root = join(ROOT, 'apps/demo');
  const outDir = info.outputPath('dist');
  await exec(root, 'npm', 'run', 'build', '--', '--outDir', outDir);
  const assets = join(outDir, 'assets');
  const bundle = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  expect(bundle.match(/Filter logs|attachShadow|\[Debuggable\]|debuggable-log|afterDispose/g)).toBeNull();

  const server = await preview({
    root,
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    const printed: string[] = [];
    page.on('console', (message) => printed.push(message.text()));
    await page.goto(server.resolvedUrls!.local[0]!);
    await page.getByRole('searchbox', { name: 'Search plants' }).fill('fig');
    await expect(page.getByText('Boston fern')).toBeHidden();
    await press('Add Rubber fig');
    await visit('Cart');
    await expect(page.getByLabel('Total')).toHaveText('$32.00');
    await expect(page.getByRole('log')).toHaveCount(0);
    expect(printed).toEqual([]);
  } finally {
    await server.close();
  }
});
