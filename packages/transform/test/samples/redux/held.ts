import { legacy_createStore as createStore } from 'redux';

const store = createStore((state = { count: 0 }, { type }) =>
  type === 'next' ? { count: state.count + 1 } : state,
);
// It subscribes before the log does, and so dispatches before the log has been notified.
store.subscribe(() => store.getState().count === 1 && store.dispatch({ type: 'next' }));

/** @Debuggable */
class Panel {
  store = store;
  next() {
    this.store.dispatch({ type: 'next' });
  }
  dispose() {}
}

export default (effect) => {
  const panel = new Panel();
  panel.next();
  panel.dispose();
  effect(store.dispatch({ type: 'next' }), store.getState());
};

/* log
1 Panel store.count: 0
2 Panel next()
3<2 Panel store.dispatch({ type: "next" }) ⇒ { type: "next" }
4<3 Panel store.count: 1
5<3 Panel store.dispatch({ type: "next" }) ⇒ { type: "next" }
6<5 Panel store.count: 2
7 Panel dispose()
*/
