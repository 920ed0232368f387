import { createStore } from 'zustand/vanilla';

/** @Debuggable */
const cart = createStore<any>((set, get, api) => {
  api.subscribe((state, previous) => {
    if (state.items !== previous.items) get().recount();
    if (state.note !== previous.note) onNote();
    if (state.level > 5) set({ level: 5 });
  });
  return {
    items: [],
    count: 0,
    level: 0,
    add: (item) => set({ items: [...get().items, item] }),
    recount: () => set({ count: get().items.length }),
    write: (note) => set({ note }),
    raise: (level) => set({ level }),
  };
});

/** @Debuggable */
function onNote() {
  cart.getState().recount();
}

export default (effect) => {
  cart.getState().add('a');
  cart.getState().raise(9);
  cart.getState().write('hello');
  effect(cart.getState().level);
};

/* log
1 cart items: []
2 cart count: 0
3 cart level: 0
4 cart add(a)
5<4 cart items: ["a"]
6<4 cart recount()
7<6 cart count: 1
8 cart raise(9)
9<8 cart level: 9
10<8 cart level: 5
11 cart write(hello)
12<11 onNote onNote()
13 cart note: hello
14<12 cart recount()
*/
