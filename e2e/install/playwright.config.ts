import { defineConfig } from '@playwright/test';
import { FIRST_PORT, SHARED_SETTINGS } from '../../playwright.config';

/** These tests install the package into an app outside the checkout, and start that app's server themselves. */
export default defineConfig({
  ...SHARED_SETTINGS,
  // Each worker would install an app of its own.
  workers: 1,
  outputDir: '../../test-results/install',
  projects: [{ name: 'install', metadata: { firstPort: FIRST_PORT + 10 } }],
});
