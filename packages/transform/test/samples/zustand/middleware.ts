import { debuggable } from 'debuggable';
import { enableMapSet } from 'immer';
import { create, createStore } from 'zustand';
import { combine, createJSONStorage, devtools, persist, subscribeWithSelector } from 'zustand/middleware';
import { immer } from 'zustand/middleware/immer';

const createSelectors = (store) => Object.assign(store, { use: {} });

function createCounter(start: number) {
  /** @Debuggable */
  const counter = createStore(combine({ count: start }, (set) => ({ add: () => set((state) => ({ count: state.count + 1 })) })));
  return counter;
}

export default async (effect) => {
  enableMapSet();
  const storage = {
    getItem: async () => JSON.stringify({ state: { todos: ['stored'] }, version: 0 }),
    setItem: (_, text) => void effect('saved', text),
    removeItem() {},
  };
  const useTodos = debuggable(
    createSelectors(
      create<any>()(
        devtools(
          subscribeWithSelector(
            persist(
              immer((set) => ({
                todos: [],
                tags: new Set(),
                add: (todo) => set((draft) => void draft.todos.push(todo)),
                tag: (tag) => set((draft) => void draft.tags.add(tag)),
              })),
              { name: 'todos', storage: createJSONStorage(() => storage), partialize: ({ todos }) => ({ todos }) },
            ),
          ),
          { enabled: false },
        ),
      ),
    ),
  );
  useTodos.subscribe((state) => state.todos, effect);
  await new Promise((resolve) => useTodos.persist.onFinishHydration(resolve));
  useTodos.getState().add('new');
  useTodos.getState().tag('red');

  for (const counter of [createCounter(0), createCounter(10)]) counter.getState().add();
};

/* log
1 useTodos todos: []
2 useTodos tags: Set(0) {}
3 useTodos todos: ["stored"]
4 useTodos add(new)
5<4 useTodos todos: ["stored", "new"]
6 useTodos tag(red)
7<6 useTodos tags: Set(1) { "red" }
8 counter count: 0
9 counter#2 count: 10
10 counter add()
11<10 counter count: 1
12 counter#2 add()
13<12 counter#2 count: 11
*/
