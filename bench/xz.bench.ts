import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { createStore } from 'zustand/vanilla';
DefaultDebugLogger.current = new UiDebugLogger();
/** @Debuggable */
const store = createStore()((set) => ({
  todos: Array.from({ length: 100 }, (_, id) => ({ id, title: `Todo number ${id}`, done: false })),
  toggle: (id) =>
    set(({ todos }) => ({
      todos: todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)),
    })),
}));
let next = 0;
function run(n) {
  for (let index = 1; index <= n; index++) store.getState().toggle((next += 37) % 100);
}
let best = 1e9;
for (let r = 0; r < 30; r++) {
  const t = performance.now();
  run(1e4);
  best = Math.min(best, (performance.now() - t) / 10);
}
console.log(best);
