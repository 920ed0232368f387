import debuggable from 'debuggable/vite';
import { defineConfig } from 'vitest/config';

/** Tests that hold annotated code themselves. The plugin would erase the markers in any other. */
const ANNOTATED = [
  'packages/runtime/test/opentelemetry.test.ts',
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
    server: { deps: { external: [/[\\/]dist[\\/](runtime|transform|viewer)[\\/]/, /[\\/]\.tmp[\\/]/] } },
    execArgv: ['--expose-gc'],
    testTimeout: 30_000,
  },
});
