import { readdirSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { ROOT } from '../../scripts/run.js';
import { Consumer, exec } from './consumer';

export const INSTALL_TIMEOUT = 900_000;

interface Fixtures {
  /** The app with the tarball installed, and its starting files in place. */
  app: Consumer;
  /** Starts an app's dev server, and opens it in the page. */
  open(app: Consumer): Promise<void>;
}

export const test = base.extend<Fixtures, { installed: Consumer }>({
  installed: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const app = new Consumer();
      try {
        // The build is there already, and other tests are reading it.
        await exec(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', app.root);
        await app.install(`./${readdirSync(app.root)[0]}`);
        await provide(app);
      } finally {
        await app.remove();
      }
    },
    { scope: 'worker', timeout: INSTALL_TIMEOUT },
  ],

  async app({ installed }, provide, info) {
    installed.reset();
    await provide(installed);
    await installed.stop();
    if (info.status !== info.expectedStatus) await info.attach('terminal', { body: installed.terminal });
  },

  async open({ page }, provide, info) {
    await provide(async (app) => {
      await page.goto(await app.serve(info.project.metadata.firstPort));
    });
  },
});
