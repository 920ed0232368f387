import { create } from 'zustand';
import { createBirdSlice } from './_annotated-slice.ts';
import { createFishSlice } from './_slices.ts';

/** @Debuggable */
const useZoo = create<any>()((set, get) => ({
  ...createFishSlice(set),
  ...createBirdSlice(set),
  bears: 0,
  /** @IgnoreDebuggable */
  mouse: 0,
  addBoth() {
    get().addFish(2);
    set({ bears: 1, mouse: 1, fish: 2 });
  },
  actions: { clear: () => set({ bears: 0 }) },
}));

export default async (effect) => {
  useZoo.subscribe((state) => effect(state.fish, state.bears));
  const { addBoth, addFish, signIn, loadFish, loadBirds, actions } = useZoo.getState();
  addBoth();
  actions.clear();
  signIn('ann', 'hunter2');
  await loadFish();
  effect(await loadBirds());
  effect(addFish.name, addFish.length, useZoo.getState().addFish === addFish, useZoo.getInitialState().addFish === addFish);
  useZoo.setState({ fish: 1 }, true);
};

/* log
1 createBirdSlice createBirdSlice([Function setState]) ⇒ { birds: 0, loadBirds: [Function loadBirds] }
2 useZoo fish: 0
3 useZoo birds: 0
4 useZoo bears: 0
5 useZoo actions: { clear: [Function clear] }
6 useZoo addBoth()
7<6 useZoo addFish(2)
8<7 useZoo fish: 2
9<6 useZoo bears: 1
10 useZoo actions.clear()
11<10 useZoo bears: 0
12 useZoo signIn(ann, [redacted])
13<12 useZoo user: ann
14 useZoo loadFish() ⇒ deferred
15 useZoo fish: 100
16 useZoo loadBirds() ⇒ loaded
17<16 useZoo birds: 7
18 useZoo fish: 1
19 useZoo birds: [removed]
20 useZoo bears: [removed]
21 useZoo actions: [removed]
22 useZoo user: [removed]
*/
