import {
  click,
  find,
  loadApp,
  log,
  messages,
  mount,
  origins,
  output,
  pass,
  SERVER,
  stateOf,
  story,
} from './support.ts';
import { formatSnapshot } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { act } from 'react';
import { expect, test, vi } from 'vitest';

const APP = `
  import useSWR, { mutate, preload, SWRConfig, useSWRConfig } from 'swr';
  import { useState } from 'react';
  import { get, server } from 'dependency';
  export { get, mutate, preload, server };
  export const defaultCache = () => SWRConfig.defaultValue.cache;
  let attempts = 0;
  let failures = 0;
  const fetcher = (key) => (attempts++, get(key));
  function List({ page, options }) {
    const { data, error, mutate } = useSWR('/todos/' + page, fetcher, { onError() { failures++; }, ...options });
    server.seen.push('render ' + data + error);
    return <>
      <output>{String(data)}</output>
      <button onClick={() => mutate()}>Refetch</button>
      <button onClick={() => mutate(get('saved'), { optimisticData: ['guess'], throwOnError: false })}>Save</button>
    </>;
  }
  function Page(props) {
    const [page, setPage] = useState(1);
    const [isOpen, setOpen] = useState(true);
    return <>
      <button onClick={() => setPage(page % 2 + 1)}>Next</button>
      <button onClick={() => setOpen(!isOpen)}>Toggle</button>
      {isOpen && <List page={page} {...props} />}
    </>;
  }
  const config = { dedupingInterval: 20, focusThrottleInterval: 0, errorRetryInterval: 20, errorRetryCount: 2 };
  export const App = ({ provider, ...props }) => <SWRConfig value={{ ...config, provider }}><Page {...props} /></SWRConfig>;`;

async function start(props = {}) {
  const app = await loadApp(APP, { auto: true }, SERVER);
  await mount(app.App, props);
  await pass();
  return app;
}

const outcomes = (name) =>
  log.entries
    .filter((entry) => entry.name === name)
    .map(({ outcome }) => `${outcome.status} ${outcome.value ? formatSnapshot(outcome.value) : ''}`.trim());

test.each([
  ['the default cache', undefined],
  ["a provider's cache", () => new Map()],
])('in %s, a key that a click mounts leads back to it', async (_, provider) => {
  await start({ provider });
  log.clear();
  await click('Next');
  await pass();
  expect(story()).toEqual([
    'click(button "Next") [page]',
    '  page: 2 [Page]',
    '    → revalidate(/todos/2, mount) [SWR]',
    '      /todos/2.isValidating: ∅ → true [SWR]',
    '      fetcher(/todos/2) [app]',
    '        attempts: 2 [attempts]',
    '      /todos/2.isValidating: true → ∅, /todos/2.data: ∅ → ["/todos/2", 0] [SWR]',
  ]);
  expect(outcomes('revalidate')).toEqual(['returned ["/todos/2", 0]']);
  expect(Object.keys(stateOf('SWR'))).toEqual(['/todos/1', '/todos/2']);
  // With data in the cache, SWR waits for the next frame.
  await click('Next');
  await pass();
  expect(origins(find('revalidate(/todos/1, mount)'))[0]).toBe('click(button "Next")');
});

test('each revalidation says why', async () => {
  const { mutate } = await start({ options: { refreshInterval: 5000 } });
  for (const step of [
    () => window.dispatchEvent(new window.Event('focus')),
    () => window.dispatchEvent(new window.Event('online')),
    () => mutate('/todos/1'),
    () => vi.advanceTimersByTime(5000),
  ]) {
    await act(async () => void step());
    await pass();
  }
  expect(messages('revalidate(')).toEqual(
    ['mount', 'focus', 'reconnect', 'mutate', 'interval'].map((why) => `revalidate(/todos/1, ${why})`),
  );
});

test('a failure is the outcome, and its callback and retry go on from it', async () => {
  const { server } = await start();
  log.clear();
  server.failures = 1;
  await click('Refetch');
  await pass(200);
  expect(outcomes('revalidate')).toEqual(['threw Error: 500', 'returned ["/todos/1", 0]']);
  const chain = ['click(button "Refetch")', 'revalidate(/todos/1, mutate)'];
  expect(origins(find('failures: 1')).slice(0, 2)).toEqual(chain);
  expect(origins(find('/todos/1: '))).toEqual([...chain, 'revalidate(/todos/1, retry)']);
});

test('the failure of a request that was replaced is not taken for that of its successor', async () => {
  const { server } = await start({ options: { shouldRetryOnError: false } });
  log.clear();
  server.failures = 1;
  await click('Refetch');
  await pass(5);
  await click('Refetch');
  await pass();
  expect(outcomes('revalidate')).toEqual(['threw Error: 500', 'returned ["/todos/1", 0]']);
});

test('an optimistic update, its result and its revalidation are under one call', async () => {
  const { server } = await start();
  log.clear();
  await click('Save');
  await pass();
  expect(story()).toMatchInlineSnapshot(`
    [
      "click(button "Save") [page]",
      "  mutate(/todos/1) [SWR]",
      "    /todos/1.data.0: /todos/1 → guess, /todos/1.data.1: 0 → ∅ [SWR]",
      "    /todos/1.data.0: guess → saved, /todos/1.data.1: ∅ → 0 [SWR]",
      "    revalidate(/todos/1, mutate) [SWR]",
      "      /todos/1.isValidating: ∅ → true [SWR]",
      "      fetcher(/todos/1) [app]",
      "        attempts: 2 [attempts]",
      "      /todos/1.isValidating: true → ∅, /todos/1.data.0: saved → /todos/1 [SWR]",
    ]
  `);
  server.failures = 1;
  await click('Save');
  await pass();
  expect(outcomes('mutate')).toEqual(['returned ["saved", 0]', 'threw Error: 500']);
});

test('a mutate that stores nothing, or is replaced, ends as its own promise does', async () => {
  const { mutate, get, server } = await start();
  const nativeCatch = Promise.prototype.catch;
  const caught = [];
  log.clear();
  server.failures = 1;
  const options = { revalidate: false, populateCache: false };
  const updater = () => (Promise.reject(new Error('other')).catch(() => {}), get('second'));
  mutate('/a', get('first'), options).catch(({ message }) => caught.push(message));
  void mutate('/a', updater, { revalidate: false });
  void mutate('/b', 1, options);
  expect(Promise.prototype.catch).toBe(nativeCatch);
  await pass();
  expect(outcomes('mutate').slice(0, 2)).toEqual(['threw Error: 500', 'returned ["second", 0]']);
  expect(caught).toEqual(['500']);
});

test('a preloaded key has its call, removal is logged, and secrets are hidden', async () => {
  const { preload, get, mutate, defaultCache } = await start();
  void preload('/todos/2', get);
  await click('Next');
  await pass();
  expect(origins(find('/todos/2: { data')).at(-1)).toBe('revalidate(/todos/2, mount)');
  await mutate(['/me', { token: 'key-secret-1' }], { password: 'data-secret-2' });
  await mutate('/me?token=url-secret-3', 1);
  expect(JSON.stringify([log.entries, stateOf('SWR')])).not.toMatch(/-secret-/);
  defaultCache().delete('/todos/1');
  expect(log.entries.at(-1).message).toBe('/todos/1: [removed]');
  defaultCache().clear();
  expect(stateOf('SWR')).toEqual({});
});

test('time travel shows past data with no request', async () => {
  const { server } = await start();
  const past = log.entries.at(-1).sequence;
  server.version = 1;
  await click('Refetch');
  await pass();
  server.seen.length = 0;
  await act(async () => void restoreTo(past, log.entries));
  await pass();
  expect(output()).toBe('/todos/1,0');
  await act(async () => void returnToPresent());
  await pass();
  expect(output()).toBe('/todos/1,1');
  expect(server.seen.filter((it) => it.startsWith('get'))).toEqual([]);
});

test('without auto, only a cache that a marker holds is logged', async () => {
  const source = (marker) => `
    import { SWRConfig } from 'swr';
    export { mutate } from 'swr';
    ${marker} export const cache = SWRConfig.defaultValue.cache;`;
  const marked = await loadApp(source('/** @Debuggable */'), {});
  await marked.mutate('/a', 1);
  expect(story()).toEqual(['mutate(/a) [cache]', '  /a.data: ∅ → 1 [cache]']);
});

test("a marker follows a Map that becomes a provider's cache", async () => {
  const source = `${APP}
    /** @Debuggable */
    export const pages = new Map();`;
  const app = await loadApp(source, {}, SERVER);
  await mount(app.App, { provider: () => app.pages });
  await pass();
  expect(find('/todos/1: { data').owner.name).toBe('pages');
});

test('an SWR that was loaded too early still has its keys and revalidations logged, with a notice', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const tools = { use: window.__SWR_DEVTOOLS_USE__, react: window.__SWR_DEVTOOLS_REACT__ };
  delete window.__SWR_DEVTOOLS_USE__;
  delete window.__SWR_DEVTOOLS_REACT__;
  await start();
  Object.assign(window, { __SWR_DEVTOOLS_USE__: tools.use, __SWR_DEVTOOLS_REACT__: tools.react });
  expect(origins(find('/todos/1: { data')).at(-1)).toBe('revalidate(/todos/1, mount)');
  expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('SWR was loaded before Debuggable')]);
  warn.mockRestore();
});

test('infinite pages arrive under their revalidation, and a suspended key says so', async () => {
  const app = await loadApp(
    `
    import useSWR from 'swr';
    import useSWRInfinite from 'swr/infinite';
    import { Suspense } from 'react';
    import { get } from 'dependency';
    function Feed() {
      const { data, setSize } = useSWRInfinite((page) => '/feed/' + page, get);
      return <button onClick={() => setSize(2)}>More<i hidden>{data && ''}</i></button>;
    }
    const User = () => useSWR('/user', get, { suspense: true }).data;
    export const App = () => <><Feed /><Suspense><User /></Suspense></>;`,
    { auto: true },
    SERVER,
  );
  await mount(app.App);
  await pass();
  await click('More');
  await pass();
  expect(messages('revalidate(/user')[0]).toBe('revalidate(/user, suspense)');
  expect(find('$inf$/feed/0: ').message).toContain('/feed/1');
  expect(origins(find('$inf$/feed/0: '))[0]).toBe('click(button "More")');
});

test.each([false, true])(
  'fetches and renders are those of the plain app (provider: %s)',
  async (hasProvider) => {
    const STEPS = {
      next: () => click('Next'),
      toggle: () => click('Toggle'),
      save: () => document.querySelector('output') && click('Save'),
      refetch: () => document.querySelector('output') && click('Refetch'),
      fail: ({ server }) => server.failures++,
      change: ({ server }) => server.version++,
      focus: () => window.dispatchEvent(new window.Event('focus')),
      tick: () => pass(5),
      wait: () => pass(40),
    };
    // SWR draws the delay of a retry at random.
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
    const tools = window.__SWR_DEVTOOLS_USE__;
    delete window.__SWR_DEVTOOLS_USE__;
    const plain = await loadApp(APP, 'plain', SERVER);
    window.__SWR_DEVTOOLS_USE__ = tools;
    const instrumented = await loadApp(APP, { auto: true }, SERVER);
    async function run(app, steps) {
      Object.assign(app.server, { failures: 0, version: 0, seen: [] });
      const root = await mount(app.App, { provider: hasProvider ? () => new Map() : undefined });
      for (const step of steps) await act(async () => STEPS[step](app));
      await pass(400);
      const result = [[...app.server.seen], document.body.textContent];
      act(() => root.unmount());
      return result;
    }
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 4, maxLength: 12 }),
        async (steps) => {
          expect(await run(instrumented, steps)).toEqual(await run(plain, steps));
        },
      ),
      { seed: 14, numRuns: 15, endOnFailure: true },
    );
    random.mockRestore();
  },
);
