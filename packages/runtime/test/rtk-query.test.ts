import { formatSnapshot } from 'debuggable';
import { expect, test } from 'vitest';
import { load, recordLog } from './support.ts';

const log = recordLog();

const SOURCE = `
import { configureStore } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';

export const requests = [];
export const api = createApi({
  baseQuery: async (path) => (requests.push(path), path === 'bad' ? { error: 'not found' } : { data: requests.length }),
  tagTypes: ['Plant'],
  endpoints: (build) => ({
    plant: build.query({ query: (path) => path, providesTags: ['Plant'] }),
    water: build.mutation({ query: () => 'water', invalidatesTags: ['Plant'] }),
  }),
});
MARKER
export const store = configureStore({
  reducer: { api: api.reducer },
  middleware: (defaults) => defaults().concat(api.middleware),
});
`;

test.each([
  ['a marker', '/** @Debuggable */', {}],
  ['no marker', '', { traceAll: true }],
])('RTK Query works in a store with %s, and each of its actions is a call', async (_, marker, options) => {
  const { api, store, requests } = await load(SOURCE.replace('MARKER', marker), options);
  const { plant, water } = api.endpoints;
  const both = [store.dispatch(plant.initiate('fern')), store.dispatch(plant.initiate('fern'))];
  expect(store.dispatch(api.util.getRunningQueriesThunk())).toHaveLength(1);
  expect((await Promise.all(both)).map(({ data }) => data)).toEqual([1, 1]);
  await store.dispatch(water.initiate());
  await expect.poll(() => plant.select('fern')(store.getState()).data).toBe(3);
  await store.dispatch(plant.initiate('bad'));
  expect(requests).toEqual(['fern', 'water', 'fern', 'bad']);

  const actions = log.entries.filter(({ name }) => name === 'dispatch');
  const texts = actions.map(({ args }) => formatSnapshot(args[0]));
  for (const type of ['executeQuery/pending', 'executeQuery/fulfilled', 'executeMutation/fulfilled'])
    expect(texts).toContainEqual(expect.stringContaining(`{ type: "api/${type}"`));
  expect(texts).toContainEqual(
    expect.stringContaining('{ type: "api/executeQuery/rejected", payload: "not found"'),
  );
  const typed = actions
    .filter((__, index) => texts[index].startsWith('{ type'))
    .map(({ sequence }) => sequence);
  // A timer of the store in the case before may still fire, so the first value is not always the first entry.
  const changes = log.entries.filter(({ name, previous }) => name === 'api' && previous !== undefined);
  expect(changes.length).toBeGreaterThan(6);
  expect(changes.filter(({ parent }) => !typed.includes(parent))).toEqual([]);
});
