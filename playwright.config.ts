import { existsSync } from 'node:fs';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const FIRST_PORT = Number(process.env.E2E_PORT ?? 5300);

/** Each project's tests are in `e2e/<name>`, and run against the Vite app in `root`. */
const apps = [
  { name: 'demo', root: 'apps/demo' },
  { name: 'viewer', root: 'e2e/viewer/app' },
]
  .map((app, index) => ({ ...app, port: FIRST_PORT + index }))
  .filter(({ root }) => existsSync(new URL(`${root}/vite.config.ts`, import.meta.url)));

export default defineConfig({
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A browser and a dev server keep two cores busy.
  workers: '50%',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1280, height: 900 },
    screenshot: 'only-on-failure',
  },
  projects: [
    ...apps.map(({ name, root, port }) => ({
      name,
      testDir: `e2e/${name}`,
      use: { baseURL: `http://127.0.0.1:${port}` },
      webServer: {
        name,
        // --force, because Vite's dependency cache does not notice a rebuild of the linked package.
        command: `npm exec -- vite ${root} --host 127.0.0.1 --port ${port} --strictPort --force`,
        url: `http://127.0.0.1:${port}`,
      },
    })),
    // These make their own app, outside the checkout, and start their own servers.
    {
      name: 'install',
      testDir: 'e2e/install',
      testMatch: '*.spec.ts',
      metadata: { firstPort: FIRST_PORT + apps.length },
    },
  ],
});
