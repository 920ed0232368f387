import { formatSnapshot } from 'debuggable';
import { liveOwners, restoreTo, returnToPresent, formatLiteral } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { act } from 'react';
import { describe, expect, test, vi } from 'vitest';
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

const APP = `
  import * as Query from '@tanstack/react-query';
  import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
  import { useState } from 'react';
  import { get, server } from 'dependency';
  export { server, Query };
  export const client = new QueryClient({ defaultOptions: { queries: { retry: 2, retryDelay: 20, gcTime: 1000 } } });
  let attempts = 0;
  let saved = 0;
  function List({ page, options, usesSignal }) {
    const { data, refetch } = useQuery({
      queryKey: ['todos', page],
      queryFn: usesSignal ? ({ signal }) => get(page, signal) : () => (attempts++, get(page)),
      ...options,
    });
    server.seen.push('render ' + data);
    return <><output>{String(data)}</output><button onClick={() => refetch()}>Refetch</button></>;
  }
  function Page(props) {
    const [page, setPage] = useState(1);
    const [isOpen, setOpen] = useState(!props.isClosed);
    const save = useMutation({
      mutationFn: (title) => get(title),
      onSuccess: () => client.invalidateQueries({ queryKey: ['todos'] }),
    });
    server.seen.push('page ' + save.status);
    return <>
      <button onClick={() => setPage(page + 1)}>Next</button>
      <button onClick={() => setOpen(!isOpen)}>Toggle</button>
      <button onClick={() => save.mutate('fern', { onSuccess() { saved++; } })}>Save</button>
      {isOpen && <List page={page} {...props} />}
    </>;
  }
  export const App = (props) => <QueryClientProvider client={client}><Page {...props} /></QueryClientProvider>;`;

async function start(props = {}, strict = true) {
  const app = await loadApp(APP, { auto: true }, SERVER);
  await mount(app.App, props, { strict });
  await pass();
  return app;
}

describe('queries', () => {
  test('a refetch runs its queryFn and gets its data under one call', async () => {
    const { server } = await start();
    log.clear();
    server.version = 1;
    await click('Refetch');
    await pass();
    expect(story()).toMatchInlineSnapshot(`
      [
        "click(button "Refetch") [page]",
        "  fetch(["todos", 1], refetch) [client]",
        "    ["todos", 1].isFetching: ∅ → true [client]",
        "    attempts: 2 [attempts]",
        "    ["todos", 1].isFetching: true → ∅, ["todos", 1].data.1: 0 → 1 [client]",
      ]
    `);
    expect(formatSnapshot(find('fetch(').outcome.value)).toBe('[1, 1]');
    expect(stateOf('client')).toEqual({ '["todos", 1]': '{ status: "success", data: [1, 1] }' });
  });

  test.each(['Next', 'Toggle'])(
    'a query that a click on %s starts leads back to it, as its data does',
    async (text) => {
      await start({ isClosed: text === 'Toggle' });
      log.clear();
      await click(text);
      await pass();
      const arrival = find('["todos"');
      expect(arrival.message).toContain('"success"');
      expect(origins(arrival)[0]).toBe(`click(button "${text}")`);
      expect(find('render: List').causes).toEqual([arrival.sequence]);
    },
  );

  test('a render names its own query, when another has changed alike', async () => {
    const app = await loadApp(`
      import { QueryClient, useQuery } from '@tanstack/react-query';
      export const client = new QueryClient();
      const useFetching = (key) => useQuery({ queryKey: [key], queryFn: () => new Promise(() => {}), initialData: 1, staleTime: 1e6 }, client).isFetching;
      const One = () => String(useFetching(1));
      const Two = () => String(useFetching(2));
      export const App = () => <><One /><Two /></>;`);
    await mount(app.App);
    await act(async () => void app.client.refetchQueries());
    await pass();
    expect(formatSnapshot(find('render: ').value)).toMatch(
      /One: [^}]*"store \[1\]"\] }, Two: [^}]*"store \[2\]"\]/,
    );
  });

  test('a key in a call is shown as it is written, and is no string', async () => {
    const client = new (
      await loadApp(`import { QueryClient } from '@tanstack/react-query'; export { QueryClient };`)
    ).QueryClient();
    client.setQueryData(['bad'], 1);
    await client.fetchQuery({ queryKey: ['bad'], queryFn: () => 2 });
    const keys = ['setQueryData(', 'fetch('].map((start) => formatLiteral(find(start).args[0]));
    expect(keys).toEqual(['["bad"]', '["bad"]']);
  });

  test('retries are beneath the fetch, and its outcome is the failure', async () => {
    const { server } = await start();
    log.clear();
    server.failures = 3;
    await click('Refetch');
    await pass(200);
    expect(story()).toMatchInlineSnapshot(`
      [
        "click(button "Refetch") [page]",
        "  fetch(["todos", 1], refetch) [client]",
        "    ["todos", 1].isFetching: ∅ → true [client]",
        "    attempts: 2 [attempts]",
        "    ["todos", 1].failureCount: ∅ → 1, ["todos", 1].failureReason: ∅ → Error: 500 [client]",
        "    fetch(["todos", 1], retry) [client]",
        "      attempts: 3 [attempts]",
        "      ["todos", 1].failureCount: 1 → 2 [client]",
        "    fetch(["todos", 1], retry) [client]",
        "      attempts: 4 [attempts]",
        "      ["todos", 1].status: success → error, ["todos", 1].isFetching: true → ∅, ["todos", 1].failureCount: 2 → ∅, ["todos", 1].failureReason: Error: 500 → ∅, ["todos", 1].error: ∅ → Error: 500 [client]",
      ]
    `);
    const fetches = log.entries.filter(({ name }) => name === 'fetch');
    expect(fetches.map(({ outcome }) => outcome.status)).toEqual(['threw', 'threw', 'threw']);
  });

  test('each fetch says why', async () => {
    const { client, Query } = await start({ options: { refetchInterval: 5000 } });
    const queryFn = async () => 1;
    for (const step of [
      () => (Query.focusManager.setFocused(false), Query.focusManager.setFocused(true)),
      () => (Query.onlineManager.setOnline(false), Query.onlineManager.setOnline(true)),
      () => client.invalidateQueries(),
      () => client.refetchQueries(),
      () => client.resetQueries(),
      () => client.prefetchQuery({ queryKey: ['a'], queryFn }),
      () =>
        client
          .getQueryCache()
          .find({ queryKey: ['todos', 1] })
          .fetch(),
      () => vi.advanceTimersByTime(5000),
    ]) {
      await act(async () => void step());
      await pass();
    }
    await click('Next');
    expect(messages('fetch(')).toEqual([
      ...['mount', 'focus', 'reconnect', 'invalidation', 'refetch', 'reset'].map(
        (why) => `fetch(["todos", 1], ${why})`,
      ),
      'fetch(["a"], prefetchQuery)',
      'fetch(["todos", 1])',
      'fetch(["todos", 1], interval)',
      'fetch(["todos", 2], new key)',
    ]);
  });

  test('a fetch that is cancelled or replaced says so, and one that is joined has no second call', async () => {
    const { client } = await start({ usesSignal: true });
    await click('Refetch');
    await click('Refetch');
    await act(async () => void client.refetchQueries({}, { cancelRefetch: false }));
    await pass();
    const outcomes = log.entries
      .filter(({ name }) => name === 'fetch')
      .map(({ outcome }) => formatSnapshot(outcome.value));
    const cancelled = 'AbortError: The fetch was cancelled.';
    // StrictMode's unmount cancels the first.
    expect(outcomes).toEqual([cancelled, '[1, 0]', cancelled, '[1, 0]']);
  });

  test('every page of an infinite query is fetched under its call', async () => {
    const app = await loadApp(`
      import { InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
      let last;
      export const feed = new InfiniteQueryObserver(new QueryClient(), {
        queryKey: ['feed'], initialPageParam: 0, getNextPageParam: (page) => page + 1,
        queryFn: async ({ pageParam }) => (last = pageParam),
      });`);
    await app.feed.refetch();
    await app.feed.fetchNextPage();
    expect(origins(find('last: 1'))[0]).toBe('fetch(["feed"], next page)');
    await app.feed.refetch();
    expect(origins(find('last: 1'))[0]).toBe('fetch(["feed"], refetch)');
  });

  test('removal is logged, and thousands of keys leave nothing behind', async () => {
    const { client } = await start();
    await click('Next');
    await pass(2000);
    expect(origins(find('["todos", 1]: [removed]'))).toEqual(['expire(["todos", 1])']);
    for (let id = 0; id < 3000; id++) client.setQueryData(['item', id], { id });
    const query = new WeakRef(client.getQueryCache().find({ queryKey: ['item', 2999] }));
    const before = log.entries.at(-1).sequence;
    await pass(2000);
    expect(Object.keys(stateOf('client'))).toEqual(['["todos", 2]']);
    const { skipped } = restoreTo(before, log.entries);
    returnToPresent();
    expect(skipped).toHaveLength(501);
    expect(skipped.map(({ name }) => name)).toContain('keys that left the cache long ago');
    vi.useRealTimers();
    await expect
      .poll(async () => (await new Promise(setImmediate), globalThis.gc(), query.deref() === undefined))
      .toBe(true);
  });

  test('secrets are hidden in keys, data and variables', async () => {
    const { client, Query } = await start();
    client.setQueryData(['me', { token: 'key-secret-1' }], { name: 'Ann', password: 'data-secret-2' });
    client.setQueryData(['me', { token: 'key-secret-3' }], 1);
    await client.fetchQuery({
      queryKey: ['auth', 'token', 1],
      queryFn: new Function('return "bare-secret-4"'),
    });
    await new Query.MutationObserver(client, { mutationFn: Boolean }).mutate({
      password: 'variable-secret-5',
    });
    expect(JSON.stringify([log.entries, stateOf('client')])).not.toMatch(/-secret-/);
    expect(Object.keys(stateOf('client')).filter((name) => name.startsWith('["me"'))).toHaveLength(2);
  });
});

describe('mutations', () => {
  test('the callbacks, and what they invalidate, continue the chain', async () => {
    const { server } = await start();
    log.clear();
    server.version = 1;
    await click('Save');
    await pass();
    expect(story()).toMatchInlineSnapshot(`
      [
        "click(button "Save") [page]",
        "  mutate(fern) [client]",
        "    mutation 1.status: idle → pending, mutation 1.variables: ∅ → fern [client]",
        "    onSuccess() [Page]",
        "      invalidateQueries({ queryKey: ["todos"] }) [client]",
        "        ["todos", 1].isInvalidated: ∅ → true [client]",
        "        fetch(["todos", 1], invalidation) [client]",
        "          ["todos", 1].isFetching: ∅ → true [client]",
        "          attempts: 2 [attempts]",
        "          ["todos", 1].isFetching: true → ∅, ["todos", 1].isInvalidated: true → ∅, ["todos", 1].data.1: 0 → 1 [client]",
        "    mutation 1.status: pending → success, mutation 1.data: ∅ → ["fern", 1] [client]",
        "    onSuccess() [Page]",
        "      saved: 1 [saved]",
      ]
    `);
    expect(find('mutate(').outcome.status).toBe('returned');
  });

  test('a failure is the outcome, reaches the callbacks of the caches, and is still rejected', async () => {
    const app = await loadApp(`
      import { MutationCache, MutationObserver, QueryCache, QueryClient } from '@tanstack/query-core';
      let toast;
      const config = Object.freeze({ onError(error) { toast = error.message; } });
      export const client = new QueryClient({ queryCache: new QueryCache(config), mutationCache: new MutationCache(config) });
      export const save = new MutationObserver(client, { mutationFn: () => Promise.reject(new Error('500')) });`);
    await expect(app.save.mutate(1)).rejects.toThrow('500');
    expect(find('mutate(1)').outcome.status).toBe('threw');
    expect(origins(find('toast: 500'))[0]).toBe('mutate(1)');
    await app.client.prefetchQuery({ queryKey: ['a'], queryFn: () => Promise.reject(new Error('404')) });
    expect(origins(find('toast: 404'))[0]).toBe('fetch(["a"], prefetchQuery)');
  });
});

describe('finding the client', () => {
  const USER = `
    import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from '@tanstack/react-query';
    import { useState } from 'react';
    import { Admin } from 'dependency';
    function User() {
      const client = useQueryClient();
      return useQuery({ queryKey: ['user'], queryFn: async () => 'Ann' }, client).data ?? null;
    }
    const around = (client) => <QueryClientProvider client={client}><User /></QueryClientProvider>;`;
  const ADMIN = `
    import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
    const client = new QueryClient();
    export const Admin = ({ children }) => <QueryClientProvider client={client}>{children}</QueryClientProvider>;`;

  test.each([
    [
      'cache',
      'export function App() { const [cache] = useState(() => new QueryClient()); return around(cache); }',
    ],
    [
      'made',
      'function make() { const made = new QueryClient(); return around(made); } const app = make(); export const App = () => app;',
    ],
    ['queryClient', 'export const App = () => <Admin><User /></Admin>;'],
  ])('as %s', async (name, source) => {
    const before = new Set(liveOwners().map(({ id }) => id));
    await mount((await loadApp(USER + source, { auto: true }, ADMIN)).App);
    await pass();
    expect(find('["user"]: { status: "success"').owner.name).toBe(name);
    expect(liveOwners().filter((owner) => owner.name === name && !before.has(owner.id))).toHaveLength(1);
  });
});

describe('time travel and edits', () => {
  test('past data is shown with no fetch and no saving, and a query that had none is named', async () => {
    const { client, server } = await start();
    const past = log.entries.at(-1).sequence;
    server.version = 1;
    await click('Refetch');
    await pass();
    client.setQueryData(['later'], 1);
    const saves = [];
    client.getQueryCache().subscribe(({ type }) => type === 'updated' && saves.push(type));
    server.seen.length = 0;
    const report = restoreTo(past, log.entries);
    await pass();
    expect([output(), saves, server.seen]).toEqual(['1,0', [], ['render 1,0', 'render 1,0']]);
    expect(report.skipped.map(({ name }) => name)).toEqual(['["later"]']);
    expect(returnToPresent().skipped).toEqual([]);
    await pass();
    expect(output()).toBe('1,1');
  });

  test('an answer that arrives while rewound is there after the return', async () => {
    const { server, client } = await start();
    const past = log.entries.at(-1).sequence;
    client.setQueryData(['todos', 1], ['set']);
    server.version = 2;
    await click('Refetch');
    restoreTo(past, log.entries);
    await pass();
    restoreTo(past, log.entries);
    returnToPresent();
    await pass();
    expect([output(), client.isFetching()]).toEqual(['1,2', 0]);
  });

  test('an edit sets the data', async () => {
    await start();
    const [source] = liveOwners()
      .findLast(({ name }) => name === 'client')
      .sources();
    source.write(['data', 1], 7);
    await pass();
    expect(output()).toBe('1,7');
  });
});

test.each([true, false])(
  'fetches, renders and subscriptions are those of the plain app (strict: %s)',
  async (strict) => {
    const STEPS = {
      next: () => click('Next'),
      toggle: () => click('Toggle'),
      save: () => click('Save'),
      fail: ({ server }) => (server.failures += 2),
      change: ({ server }) => server.version++,
      invalidate: ({ client }) => void client.invalidateQueries(),
      cancel: ({ client }) => void client.cancelQueries(),
      reset: ({ client }) => void client.resetQueries(),
      remove: ({ client }) => client.removeQueries(),
      set: ({ client }) => client.setQueryData(['todos', 1], ['set']),
      online: ({ Query: { onlineManager } }) => onlineManager.setOnline(!onlineManager.isOnline()),
      tick: () => pass(5),
      wait: () => pass(40),
    };
    const apps = [await loadApp(APP, 'plain', SERVER), await loadApp(APP, { auto: true }, SERVER)];
    async function run(app, steps, usesSignal) {
      const { client, server, Query } = app;
      Object.assign(server, { failures: 0, version: 0, seen: [] });
      const stop = client
        .getQueryCache()
        .subscribe(({ type, action }) => server.seen.push(`${type} ${action?.type}`));
      const root = await mount(app.App, { usesSignal }, { strict });
      for (const step of steps) await act(async () => STEPS[step](app));
      Query.onlineManager.setOnline(true);
      await pass(300);
      stop();
      const observers = client
        .getQueryCache()
        .getAll()
        .map((query) => query.getObserversCount());
      const result = [
        [...server.seen],
        observers,
        client.getQueryCache().hasListeners(),
        document.body.textContent,
      ];
      act(() => root.unmount());
      client.clear();
      return result;
    }
    const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 4, maxLength: 14 });
    await fc.assert(
      fc.asyncProperty(steps, fc.boolean(), async (steps, usesSignal) => {
        log.clear();
        expect(await run(apps[1], steps, usesSignal)).toEqual(await run(apps[0], steps, usesSignal));
        const open = log.entries.filter(({ name, outcome }) => /^(?:fetch|mutate)$/.test(name) && !outcome);
        expect(open.map(({ message }) => message)).toEqual([]);
      }),
      { seed: 14, numRuns: 30 },
    );
  },
);
