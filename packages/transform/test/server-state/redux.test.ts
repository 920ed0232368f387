import { click, loadAuto, log, mount } from '../auto/support.ts';
import { find, origins, pass } from './support.ts';
import { expect, test } from 'vitest';
import { compile, importFile } from '../support/compile.ts';

const APP = `
  import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
  import { createApi } from '@reduxjs/toolkit/query/react';
  import { useRef } from 'react';
  import { Provider, useDispatch, useSelector } from 'react-redux';
  export const seen = [];
  const note = Array.prototype.push.bind(seen);
  const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));
  const save = createAsyncThunk('save', async (time) => {
    await wait(time);
    if (time > 20) throw new Error('500');
    return time;
  });
  const form = createSlice({
    name: 'form',
    initialState: { status: 'idle' },
    reducers: {},
    extraReducers: (on) => on.addMatcher(save.settled, (state, { meta }) => void (state.status = meta.requestStatus)),
  });
  const api = createApi({
    baseQuery: async (url) => (note(url), await wait(10), { data: url }),
    tagTypes: ['Todo'],
    endpoints: (build) => ({
      todos: build.query({ query: () => '/todos', providesTags: ['Todo'] }),
      add: build.mutation({ query: () => '/add', invalidatesTags: ['Todo'] }),
    }),
  });
  const audit = (store) => (next) => (action) => {
    const result = next(action);
    if (action.type === 'save/rejected') store.dispatch({ type: 'audit/failed' });
    return result;
  };
  const makeStore = () => configureStore({
    reducer: { form: form.reducer, api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware, audit),
    enhancers: (defaults) => defaults({ autoBatch: { type: 'timer', timeout: 2 } }),
  });
  function Page() {
    const dispatch = useDispatch();
    const status = useSelector((state) => state.form.status);
    const { data, isFetching } = api.useTodosQuery();
    const [add] = api.useAddMutation();
    note(['render', status, data, isFetching].join());
    return <>
      <button onClick={() => dispatch(save(30))}>Slow</button>
      <button onClick={() => dispatch(save(10))}>Fast</button>
      <button onClick={() => dispatch({ type: 'form/mistyped' })}>Typo</button>
      <button onClick={() => add()}>Add</button>
    </>;
  }
  export function App() {
    const ref = useRef(null);
    ref.current ??= makeStore();
    return <Provider store={ref.current}><Page /></Provider>;
  }`;

async function use(app, buttons) {
  const root = await mount(app.App);
  await pass();
  for (const text of buttons) await click(text);
  await pass(100);
  return root;
}

const action = (type) => find(`dispatch({ type: "${type}"`);

test("an async thunk's end, and what middleware answers to it, lead back to its own click", async () => {
  await use(await loadAuto(APP), ['Slow', 'Fast']);
  expect(origins(action('save/fulfilled'))[0]).toBe('click(button "Fast")');
  expect(origins(action('save/rejected'))[0]).toBe('click(button "Slow")');
  expect(origins(action('audit/failed'))[0]).toBe('click(button "Slow")');
  expect(origins(find('form: { status: "rejected"')).at(-1)).toContain('save/rejected');
});

test('an action that changes nothing is logged, as it was dispatched', async () => {
  await use(await loadAuto(APP), ['Typo']);
  expect(origins(action('form/mistyped'))).toEqual(['click(button "Typo")']);
  expect(action('form/mistyped')).toMatchObject({ owner: { name: 'store' } });
  expect(action('form/mistyped').argsLate).toBeUndefined();
});

test('the query that a mutation of RTK Query invalidates leads back to the click', async () => {
  await use(await loadAuto(APP), ['Add']);
  for (const type of ['executeMutation/fulfilled', 'executeQuery/pending', 'executeQuery/fulfilled'])
    expect(origins(action(`api/${type}`))[0]).toBe('click(button "Add")');
  // Toolkit tells the components of that data from a timer.
  expect(origins(find('render: Page')).join('\n')).toMatch(
    /^click\(button "Add"\)[^]*executeQuery\/fulfilled/,
  );
});

test('runs that share an id are not guessed apart', async () => {
  const { run } = await loadAuto(`
    import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
    const store = configureStore({ reducer: () => 0 });
    const load = createAsyncThunk('load', async () => {}, { idGenerator: () => 'same' });
    export const run = () => store.dispatch(load());`);
  await Promise.all([run(), run()]);
  const ends = log.entries.filter(({ message }) => message.includes('load/fulfilled'));
  expect(ends.map(({ parent }) => parent)).toEqual([undefined, undefined]);
});

test('requests and renders are those of the plain app', async () => {
  const program = { file: `${import.meta.dirname}/plain.tsx`, source: APP };
  const seen = [];
  for (const app of [await importFile((await compile(program, 'plain')).path), await loadAuto(APP)]) {
    await use(app, ['Slow', 'Add', 'Fast', 'Typo']);
    seen.push([...app.seen]);
    for (const button of document.querySelectorAll('button')) button.textContent = '';
  }
  expect(seen[0]).toContain('/add');
  expect(seen[1]).toEqual(seen[0]);
});
