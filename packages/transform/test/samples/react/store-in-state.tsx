import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { render } from './_render.ts';

export default (effect) => {
  const make = () => createStore<any>((set) => ({ loads: 0, load: () => set((state) => ({ loads: state.loads + 1 })) }));

  function Child({ store }) {
    const load = useStore(store, (state: any) => state.load);
    effect('render');
    useEffect(() => load(), [load]);
    return null;
  }

  /** @Debuggable */
  function Provider() {
    const [store] = useState(make);
    return <Child store={store} />;
  }

  /** @Debuggable */
  class Borrower {
    constructor(readonly store) {}
    dispose() {}
  }

  render(<Provider />).unmount();
  const store = make();
  const { load } = store.getState();
  const borrower = new Borrower(store);
  effect(store.getState().load === load);
  load();
  borrower.dispose();
};

/* log
1 Provider store.loads: 0
2 Provider store.loads: 1
3 Provider store.loads: 2
4 Borrower store.loads: 0
5 Borrower store.loads: 1
6 Borrower dispose()
*/
