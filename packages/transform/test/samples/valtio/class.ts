import { proxy, snapshot, subscribe } from 'valtio/vanilla';

/** @Debuggable({ isSingleton: true }) */
class Todos {
  items = [];
  filter = { done: false };
  add(title) {
    this.items.push(title);
  }
}

export default (effect) => {
  const todos = proxy(new Todos());
  subscribe(todos, () => effect('changed', JSON.stringify(snapshot(todos))), true);
  todos.add('water');
  todos.filter = { done: true };
};

/* log
1 Todos add(water)
2<1 Todos items: ["water"]
3 Todos filter: { done: true }
*/
