import { autorun, makeAutoObservable, observable, onBecomeObserved, runInAction, toJS } from 'mobx';
import { BehaviorSubject } from 'rxjs';

export default async (effect) => {
  class Todo {
    done = false;
    title;
    constructor(title) {
      this.title = title;
      makeAutoObservable(this);
    }
  }

  /** @Debuggable */
  class TodoList {
    todos = [];
    value = 'plain';
    filter = 'all';
    tags = observable.set();
    status$ = new BehaviorSubject('idle');
    apiToken = 'abc';
    /** @IgnoreDebuggable */
    ticks = 0;
    constructor() {
      makeAutoObservable(this, { value: false });
    }
    get open() {
      return effect('open runs', this.todos.filter((todo) => !todo.done).length);
    }
    add(title) {
      this.todos.push(new Todo(title));
      this.tags.add(title);
      this.ticks++;
    }
    *load() {
      this.status$.next('loading');
      this.filter = yield Promise.resolve('open');
    }
    dispose() {}
  }

  const list = new TodoList();
  onBecomeObserved(list, 'filter', () => effect('filter is observed'));
  list.add('water');
  const stop = autorun(() => effect('reaction runs', list.open));
  const [todo] = list.todos;
  runInAction(() => (todo.done = true));
  runInAction(() => list.todos.pop());
  runInAction(() => (todo.done = false));
  stop();
  list.value = 'changed';
  await list.load();
  effect(Object.keys(list), toJS(list.todos));
  list.dispose();
  list.filter = 'done';
};

/* log
1 TodoList tags: Set(0) {}
2 TodoList status$: idle
3 TodoList todos: []
4 TodoList filter: all
5 TodoList apiToken: [redacted]
6 TodoList add(water)
7<6 TodoList todos: [Todo { done: false, title: "water" }]
8<6 TodoList tags: Set(1) { "water" }
9 TodoList todos: [Todo { done: true, title: "water" }]
10 TodoList todos: []
11 TodoList value: changed
12 TodoList load() ⇒ ended
13<12 TodoList status$: loading
14<12 TodoList filter: open
15 TodoList dispose()
*/
