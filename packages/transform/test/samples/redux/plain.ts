import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';

const count = (state = 0, { type, by }) => (type === 'add' ? state + by : state);
const user = (state = null, { type, name }) => (type === 'signIn' ? { name } : state);

export default (effect) => {
  const spy = () => (next) => (action) => next(effect('middleware', action));
  /** @Debuggable */
  const store = createStore(combineReducers({ count, user }), applyMiddleware(spy));
  store.subscribe(() => {
    effect('subscriber', store.getState());
    if (store.getState().count === 2) store.dispatch({ type: 'add', by: 10 });
  });
  effect(store.dispatch({ type: 'add', by: 2 }));
  store.dispatch({ type: 'signIn', name: 'daisy', password: 'tulip' });
  store.dispatch({ type: 'unknown' });
  effect(Object.keys(store), store.dispatch.name, store.dispatch.length, store.dispatch === store.dispatch);

  /** @Debuggable */
  const single = createStore((state = 0, { type }) => {
    if (type === 'nested') single.dispatch({ type: 'next' });
    return type === 'next' ? state + 1 : state;
  });
  single.dispatch({ type: 'next' });
  try {
    single.dispatch({ type: 'nested' });
  } catch (error) {
    effect(error);
  }
};

/* log
1 store count: 0
2 store user: null
3 store dispatch({ type: "add", by: 2 }) ⇒ { type: "add", by: 2 }
4<3 store count: 2
5<3 store dispatch({ type: "add", by: 10 }) ⇒ { type: "add", by: 10 }
6<5 store count: 12
7 store dispatch({ type: "signIn", name: "daisy", password: [redacted] }) ⇒ { type: "signIn", name: "daisy", password: [redacted] }
8<7 store user: { name: "daisy" }
9 store dispatch({ type: "unknown" }) ⇒ { type: "unknown" }
10 single single: 0
11 single dispatch({ type: "next" }) ⇒ { type: "next" }
12<11 single single: 1
13 single dispatch({ type: "nested" }) ⇒ threw Error: Reducers may not dispatch actions.
14<13 single dispatch({ type: "next" }) ⇒ threw Error: Reducers may not dispatch actions.
*/
