import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.{ts,tsx}'],
    // The tests run the built package as users get it, through Node's own loader.
    server: { deps: { external: [/[\\/]dist[\\/](runtime|transform|viewer)[\\/]/, /[\\/]\.tmp[\\/]/] } },
    execArgv: ['--expose-gc'],
    testTimeout: 30_000,
  },
});
