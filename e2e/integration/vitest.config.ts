import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: ['support/setup.ts'],
    // Each test already runs a bundler, often beside a browser, and the files share their installs.
    fileParallelism: false,
    // These only end a test that hangs. They leave room for a machine whose cores are all busy.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
  },
});
