import { configureStore, createAsyncThunk, createSlice, prepareAutoBatched } from '@reduxjs/toolkit';

const load = createAsyncThunk('todos/load', async () => ['water'], { idGenerator: () => 'id' });
const todos = createSlice({
  name: 'todos',
  initialState: { items: [], status: 'idle' },
  reducers: {
    add: (state, { payload }) => void state.items.push(payload),
    mark: { prepare: prepareAutoBatched(), reducer: (state, { payload }) => void (state.status = payload) },
  },
  extraReducers: (builder) =>
    builder
      .addCase(load.pending, (state) => void (state.status = 'loading'))
      .addCase(load.fulfilled, (state, { payload }) => ({ items: payload, status: 'done' })),
});

/** @Debuggable */
const store = configureStore({
  reducer: { todos: todos.reducer },
  enhancers: (defaults) => defaults({ autoBatch: { type: 'tick' } }),
});

export default async (effect) => {
  store.subscribe(() => effect('notified', store.getState().todos));
  store.dispatch(todos.actions.add('prune'));
  store.dispatch(function markTwice(dispatch) {
    dispatch(todos.actions.mark('one'));
    dispatch(todos.actions.mark('two'));
  });
  effect(await store.dispatch(load()).unwrap());

  // RTK Query finds its tables by the identity of the dispatch that middleware gets.
  let given;
  /** @Debuggable */
  const keyed = configureStore({
    reducer: () => 0,
    middleware: (defaults) => defaults().concat((api) => ((given = api.dispatch), (next) => next)),
  });
  effect(keyed.dispatch((dispatch) => dispatch === given));
};

/* log
1 store todos: { items: [], status: "idle" }
2 store dispatch({ type: "todos/add", payload: "prune" }) ⇒ { type: "todos/add", payload: "prune" }
3<2 store todos: { items: ["prune"], status: "idle" }
4 store dispatch([Function markTwice])
5<4 store dispatch({ type: "todos/mark", payload: "one", meta: { RTK_autoBatch: true } }) ⇒ { type: "todos/mark", payload: "one", meta: { RTK_autoBatch: true } }
6<5 store todos: { items: ["prune"], status: "one" }
7<4 store dispatch({ type: "todos/mark", payload: "two", meta: { RTK_autoBatch: true } }) ⇒ { type: "todos/mark", payload: "two", meta: { RTK_autoBatch: true } }
8<7 store todos: { items: ["prune"], status: "two" }
9 store dispatch([Function]) ⇒ deferred
10<9 store dispatch({ type: "todos/load/pending", payload: undefined, meta: { arg: undefined, requestId: "id", requestStatus: "pending" } }) ⇒ { type: "todos/load/pending", payload: undefined, meta: { arg: undefined, requestId: "id", requestStatus: "pending" } }
11<10 store todos: { items: ["prune"], status: "loading" }
12<9 store dispatch({ type: "todos/load/fulfilled", payload: ["water"], meta: { arg: undefined, requestId: "id", requestStatus: "fulfilled" } }) ⇒ { type: "todos/load/fulfilled", payload: ["water"], meta: { arg: undefined, requestId: "id", requestStatus: "fulfilled" } }
13<12 store todos: { items: ["water"], status: "done" }
14 keyed keyed: 0
15 keyed dispatch([Function]) ⇒ true
*/
