import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { devtools } from 'zustand/middleware';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { ensure, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';
import { HandRing } from './support/ring.ts';

interface Todo {
  id: number;
  title: string;
  done: boolean;
}
interface Todos {
  todos: Todo[];
  toggle(id: number): void;
}

const logger = (DefaultDebugLogger.current = new UiDebugLogger());
const ring = new HandRing();
const connection = {
  init(): void {},
  subscribe(): void {},
  send: (action: unknown, state: unknown) => ring.push([action, JSON.stringify(state)]),
};
Object.assign(globalThis, { window: { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } } });

const makeTodos = (length: number): Todo[] =>
  Array.from({ length }, (_, id) => ({ id, title: `Todo number ${id}`, done: false }));
const toggled = ({ todos }: Todos, id: number): Partial<Todos> => ({
  todos: todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)),
});

function makeOurs(size: number): StoreApi<Todos> {
  /** @Debuggable */
  const store = createStore<Todos>()((set) => ({
    todos: makeTodos(size),
    toggle: (id) => set((state) => toggled(state, id)),
  }));
  return store;
}

for (const [size, faster] of [
  [100, 1],
  [10_000, 10],
] as const) {
  let next = 0;
  const toggling =
    (store: Pick<StoreApi<Todos>, 'getState'>): Contender =>
    (count) => {
      for (let index = 0; index < count; index++) store.getState().toggle((next += 37) % size);
    };
  // The action is named, which spares `devtools` the stack trace that it takes to infer a name.
  const peer = createStore<Todos>()(
    devtools(
      (set) => ({
        todos: makeTodos(size),
        toggle: (id) => set((state) => toggled(state, id), false, 'toggle'),
      }),
      { enabled: true },
    ),
  );
  const bare = createStore<Todos>()((set) => ({
    todos: makeTodos(size),
    toggle: (id) => set((state) => toggled(state, id)),
  }));
  const times = race({ ours: toggling(makeOurs(size)), peer: toggling(peer), bare: toggling(bare) });
  ensure(
    logger.entries.at(-1)?.changes?.[0]?.path[1] === 'done' && ring.pushed > 100,
    'both to log, and ours the changed path',
  );

  report(`A Zustand action toggling one of ${size} todos`, times.ours, 'Zustand devtools', times.peer, {
    faster,
  });
  note('The action with no tool', times.bare);
}
