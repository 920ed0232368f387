import { createStore } from 'zustand/vanilla';

/** @Debuggable */
const shared = createStore<any>((set, get) => ({
  list: [],
  push(item) {
    get().list.push(item);
    set({ list: get().list });
  },
  nothing: () => set({}),
}));
/** @Debuggable */
const primitive = createStore(() => 0);
/** @Debuggable */
const focused = createStore<any>((set) => ({
  /** @FocusDebuggable */
  kept: 0,
  dropped: 0,
  bump: () => set({ kept: 1, dropped: 1 }),
}));

/** @Debuggable */
class Holder {
  named = shared;
  own = createStore<any>((set) => ({ open: false, show: () => set({ open: true }) }));
}

export default () => {
  const holder = new Holder();
  holder.named.getState().push(1);
  holder.named.getState().nothing();
  holder.own.getState().show();
  primitive.setState(1);
  focused.getState().bump();
};

/* log
1 shared list: []
2 primitive primitive: 0
3 focused kept: 0
4 Holder own.open: false
5 shared push(1)
6<5 shared list: [1]
7 shared nothing()
8 Holder own.show()
9<8 Holder own.open: true
10 primitive primitive: 1
11 focused kept: 1
*/
