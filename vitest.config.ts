import debuggable from 'debuggable/vite';
import { defineConfig } from 'vitest/config';

/** Tests that hold annotated code themselves. The plugin would erase the markers in any other. */
const ANNOTATED = [
  'packages/tools/test/opentelemetry.test.ts',
  'packages/runtime/test/register-source.test.ts',
  'packages/runtime/test/state-libraries.test.ts',
  'packages/runtime/test/time-travel.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'plain', include: ['packages/*/test/**/*.test.{ts,tsx}'], exclude: ANNOTATED },
      },
      { extends: true, plugins: [debuggable()], test: { name: 'annotated', include: ANNOTATED } },
    ],
    // The tests run the built package as users get it, through Node's own loader.
    server: {
      deps: { external: [/[\\/]dist[\\/](runtime|tools|transform|viewer)[\\/]/, /[\\/]\.tmp[\\/]/] },
    },
    execArgv: ['--expose-gc'],
    // By default one core is left free, which on a machine with two is half of them.
    maxWorkers: '100%',
    // These only end a test that hangs. They leave room for a machine whose cores are all busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
