import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux';
import { makeStore } from './_elsewhere.ts';

const save = createAsyncThunk(
  'save',
  async () => {
    throw new Error('offline');
  },
  { idGenerator: () => 'id', serializeError: ({ message }) => ({ message }) },
);
const last = (state = { type: '' }, { type }) => (type.startsWith('@@') ? state : { type });

export default async (effect) => {
  /** @Debuggable */
  const store = configureStore({ reducer: last });
  effect((await store.dispatch(save())).error);

  const echo = (api) => (next) => (action) => {
    if (action.type === 'ping') api.dispatch({ type: 'before' });
    return next(action.type === 'old' ? { type: 'new' } : action);
  };
  const drop = () => (next) => (action) => (action.type === 'dropped' ? 'no' : next(action));
  /** @Debuggable */
  const plain = createStore(last, compose(applyMiddleware(echo), applyMiddleware(drop)));
  for (const type of ['ping', 'old', 'dropped']) effect(plain.dispatch({ type }));

  /** @Debuggable */
  const foreign = makeStore(last);
  foreign.dispatch((dispatch) => void dispatch({ type: 'unseen' }));

  for (const enhancers of [[], () => 'none']) {
    try {
      configureStore({ reducer: last, enhancers });
    } catch (error) {
      effect(error);
    }
  }
};

/* log
1 store type:
2 store dispatch([Function]) ⇒ deferred
3<2 store dispatch({ type: "save/pending", payload: undefined, meta: { arg: undefined, requestId: "id", requestStatus: "pending" } }) ⇒ { type: "save/pending", payload: undefined, meta: { arg: undefined, requestId: "id", requestStatus: "pending" } }
4<3 store type: save/pending
5<2 store dispatch({ type: "save/rejected", payload: undefined, meta: { arg: undefined, requestId: "id", rejectedWithValue: false, requestStatus: "rejected", aborted: false, condition: false }, error: { message: "offline" } }) ⇒ { type: "save/rejected", payload: undefined, meta: { arg: undefined, requestId: "id", rejectedWithValue: false, requestStatus: "rejected", aborted: false, condition: false }, error: { message: "offline" } }
6<5 store type: save/rejected
7 plain type:
8 plain dispatch({ type: "ping" }) ⇒ { type: "ping" }
9<8 plain dispatch({ type: "before" }) ⇒ { type: "before" }
10<9 plain type: before
11<8 plain type: ping
12 plain dispatch({ type: "old" }) ⇒ { type: "new" }
13<12 plain dispatch({ type: "new" }) ⇒ { type: "new" }
14<13 plain type: new
15 plain dispatch({ type: "dropped" }) ⇒ no
16 foreign type:
17 foreign dispatch([Function])
18<17 foreign type: unseen
[Debuggable] The actions that thunks and middleware dispatch are not logged, only their changes. To see them, put a marker in the file that calls configureStore or applyMiddleware.
*/
