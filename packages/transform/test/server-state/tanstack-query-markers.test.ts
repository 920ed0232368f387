import { transform } from 'debuggable/transform';
import { expect, test, vi } from 'vitest';
import { loadApp, log, story } from './support.ts';

const IMPORT = `import { QueryClient } from '@tanstack/react-query';`;

test('without auto, only a client that a marker holds is logged', async () => {
  const app = await loadApp(
    `${IMPORT}
    /** @Debuggable */
    export const marked = new QueryClient();
    export const other = new QueryClient();
    /** @Debuggable */
    export class Api {
      client = new QueryClient();
      /** @Redact */
      vault = new QueryClient();
    }`,
    {},
  );
  const api = new app.Api();
  for (const client of [app.marked, app.other, api.client, api.vault])
    await client.fetchQuery({ queryKey: ['a'], queryFn: () => 1 });
  expect(story()).toMatchInlineSnapshot(`
    [
      "fetch(["a"], fetchQuery) [marked]",
      "  ["a"].isFetching: ∅ → true [marked]",
      "  ["a"].status: pending → success, ["a"].isFetching: true → ∅, ["a"].data: ∅ → 1 [marked]",
      "fetch(["a"], fetchQuery) [Api.client]",
      "  ["a"].isFetching: ∅ → true [Api.client]",
      "  ["a"].status: pending → success, ["a"].isFetching: true → ∅, ["a"].data: ∅ → 1 [Api.client]",
      "fetch() [Api.vault]",
      "  [redacted]: [redacted] [Api.vault]",
      "  [redacted]: [redacted] [Api.vault]",
    ]
  `);
});

test('a marker under auto gives the client its options', async () => {
  const app = await loadApp(`${IMPORT}
    /** @Debuggable({ name: 'Server' }) */
    export const client = new QueryClient();`);
  app.client.setQueryData(['a'], 1);
  expect(log.entries.map(({ owner }) => owner.name)).toEqual(['Server', 'Server']);
});

test('an unknown version, or a module that is not as it is known, gets one notice', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { load, takeExports } = await import('debuggable/internal/libraries/tanstack-query');
  for (let file = 0; file < 2; file++) {
    load('6.0.0');
    load('5.0.0');
    takeExports({});
  }
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('since version 6.0.0 is not known'),
    expect.stringContaining('since what it exports is not known'),
  ]);
  warn.mockRestore();
});

test('neither a production build nor a file without the library loads the adapter', () => {
  const file = `${import.meta.dirname}/app.ts`;
  const options = { auto: true, root: import.meta.dirname };
  const source = `${IMPORT} export const client = new QueryClient();`;
  expect(transform(source, file, options).code).toContain('libraries/tanstack-query');
  expect(transform(source, file, { ...options, enabled: false })).toBeNull();
  const typesOnly = `import type { QueryClient } from '@tanstack/react-query'; export let count = 0; export const add = () => count++;`;
  expect(transform(typesOnly, file, options).code).not.toContain('libraries/');
});
