import { defineConfig, type PlaywrightTestConfig, type Project } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

export const FIRST_PORT = Number(process.env.E2E_PORT ?? 5300);

/** A project whose tests are in `e2e/<name>`, and run against the Vite app in `root`. */
function served(name: string, root: string, port: number): Project {
  const url = `http://127.0.0.1:${port}`;
  // --force, because Vite's dependency cache does not notice a rebuild of the linked package.
  const command = `npm exec -- vite ${root} --host 127.0.0.1 --port ${port} --strictPort --force`;
  return {
    name,
    testDir: `e2e/${name}`,
    use: { baseURL: url },
    webServer: { name, command, url, timeout: 180_000 },
  };
}

/** What the slow tests in `e2e/install` use too. */
export const SHARED_SETTINGS = {
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A browser and a dev server keep two cores busy.
  workers: '50%',
  // These only end a test that hangs. They leave room for a machine whose cores are all busy.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1280, height: 900 },
    screenshot: 'only-on-failure',
  },
} satisfies PlaywrightTestConfig;

export default defineConfig({
  ...SHARED_SETTINGS,
  projects: [
    served('demo', 'apps/demo', FIRST_PORT),
    served('viewer', 'e2e/viewer/app', FIRST_PORT + 1),
    served('fixture', 'e2e/fixture/app', FIRST_PORT + 2),
    served('workers', 'e2e/workers/app', FIRST_PORT + 3),
    served('page', 'e2e/page/app', FIRST_PORT + 4),
  ],
});
