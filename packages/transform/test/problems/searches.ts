/* One search, written in many ways. Each module exports `App`, whose buttons search for "a" and "b" through `api`. */

const HEAD = `
  import { Component, useEffect, useReducer, useRef, useState } from 'react';
  import { create } from 'zustand';
  import { configureStore, createSlice } from '@reduxjs/toolkit';
  import { BehaviorSubject, from, Subject, switchMap } from 'rxjs';
  let api;
  export const connect = (given) => { api = given; };
  const buttons = (run) => <><button onClick={() => run('a')}>a</button><button onClick={() => run('b')}>b</button></>;
`;

const component = (body) => `${HEAD}
  export function App() {
    const [results, setResults] = useState(null);
    const [loading, setLoading] = useState(false);
    const [query, setQuery] = useState('');
    const latest = useRef(0);
    ${body}
  }`;

const effect = (body) =>
  component(`useEffect(() => { if (!query) return; ${body} }, [query]); return buttons(setQuery);`);

const handler = (body) => component(`async function search(text) { ${body} } return buttons(search);`);

const store = (body) => `${HEAD}
  let latest = 0;
  const useSearch = create((set, get) => ({
    results: null, loading: false, status: 'idle',
    show: (results) => set({ results }),
    search: async (text) => { ${body} },
  }));
  export const App = () => buttons(useSearch((state) => state.search));`;

export const model = (body, fields = 'results = null;') => `${HEAD}
  class Search {
    loading = false;
    latest = 0;
    ${fields}
    async search(text) { ${body} }
  }
  export const search = new Search();
  export const App = () => buttons((text) => search.search(text));`;

export const BUGS = {
  'an effect with then': effect(`api(query).then(setResults);`),
  'an effect with an async function': effect(`
    async function load() { setLoading(true); setResults(await api(query)); setLoading(false); }
    load();`),
  'a handler': handler(`setResults(await api(text));`),
  'a reducer': component(`
    const [state, dispatch] = useReducer((state, action) => ({ ...state, ...action }), { results: null });
    async function search(text) { dispatch({ results: await api(text) }); }
    return buttons(search);`),
  'a class component': `${HEAD}
    export class App extends Component {
      state = { results: null };
      search = async (text) => { this.setState({ results: await api(text) }); };
      render() { return buttons(this.search); }
    }`,
  'a Zustand store': store(`set({ loading: true }); set({ results: await api(text), loading: false });`),
  'a Zustand store with a setter': store(`const results = await api(text); get().show(results);`),
  'a Redux thunk': `${HEAD}
    const slice = createSlice({ name: 'search', initialState: { results: null }, reducers: { found(state, { payload }) { state.results = payload; } } });
    const store = configureStore({ reducer: { search: slice.reducer } });
    async function search(text) { store.dispatch(slice.actions.found(await api(text))); }
    export const App = () => buttons(search);`,
  'a view model': model(`this.results = await api(text);`),
  'a view model that clears first': model(`this.results = null; this.results = await api(text);`),
  'a view model with then': model(`api(text).then((results) => { this.results = results; });`),
  'a view model with a subject': model(
    `this.results.next(await api(text));`,
    `results = new BehaviorSubject(null);`,
  ),
};

const ABORTABLE = (write) => `
  controller?.abort();
  controller = new AbortController();
  try { const results = await api(text, controller.signal); ${write}; } catch {}`;

export const FIXES = {
  'an effect with a cleanup flag': effect(`
    let ignore = false;
    setLoading(true);
    api(query).then((found) => { if (!ignore) setResults(found); setLoading(false); });
    return () => { ignore = true; };`),
  'an effect with an abort': effect(`
    const controller = new AbortController();
    api(query, controller.signal).then(setResults, () => {});
    return () => controller.abort();`),
  'a handler with a request id': handler(`
    const id = ++latest.current;
    setLoading(true);
    try { const found = await api(text); if (id === latest.current) setResults(found); } finally { setLoading(false); }`),
  'a store with a request id': store(`
    const id = ++latest;
    set({ status: 'loading' });
    const results = await api(text);
    if (id === latest) set({ results });
    set({ status: 'done' });`),
  'a store with an abort': `let controller;${store(ABORTABLE('set({ results })'))}`,
  'a view model with a request id': model(`
    const id = ++this.latest;
    this.loading = true;
    const results = await api(text);
    if (id === this.latest) this.results = results;
    this.loading = false;`),
  'a view model with an abort': `let controller;${model(ABORTABLE('this.results = results'))}`,
  'a view model with switchMap': model(
    `this.queries.next(text);`,
    `results = null;
     queries = new Subject();
     constructor() { this.queries.pipe(switchMap((text) => from(api(text)))).subscribe((found) => { this.results = found; }); }`,
  ),
};

export const BUILDING_HANDLER = component(`
  async function more(text) { const page = await api(text); setResults((list) => [...(list ?? []), ...page]); }
  return buttons(more);`);

export const FETCH_ON_MOUNT = component(`useEffect(() => { api('a').then(setResults); }, []); return null;`);
