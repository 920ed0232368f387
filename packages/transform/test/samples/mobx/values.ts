import { autorun, computed, configure, getDependencyTree, observable, reaction } from 'mobx';

configure({ enforceActions: 'never' });

/** @Debuggable */
function show(value) {}

export default (effect) => {
  /** @Debuggable */
  const settings = observable({ size: 1, area: 1, byName: new Map([['a', { on: false }]]) });
  reaction(
    () => settings.size,
    (size) => (settings.area = size * size),
  );
  settings.size = 3;
  settings.byName.get('a').on = true;
  settings.byName.delete('a');
  settings.added = [1];
  settings.added.push(2);
  delete settings.added;

  /** @Debuggable */
  const queue = observable([{ id: 1 }]);
  /** @Debuggable */
  const box = observable.box('a');
  queue.push({ id: 2 });
  queue[0].id = 0;
  box.set('b');

  const nested = observable({
    list: [1],
    map: new Map([['token', 'abc']]),
    set: new Set([1]),
    box,
    lazy: computed(() => effect('computed runs')),
    get loud() {
      return effect('getter runs');
    },
  });
  nested.self = nested;
  autorun((running) => {
    show(nested);
    effect('reaction runs');
    queueMicrotask(() => effect(getDependencyTree(running).dependencies));
  });
  nested.list.push(2);
  nested.more = true;
};

/* log
1 settings size: 1
2 settings area: 1
3 settings byName: Map(1) { "a" => { on: false } }
4 settings size: 3
5 settings area: 9
6 settings byName: Map(1) { "a" => { on: true } }
7 settings byName: Map(0) {}
8 settings added: [1]
9 settings added: [1, 2]
10 settings added: [removed]
11 values queue: [{ id: 1 }]
12 values box: a
13 values queue: [{ id: 1 }, { id: 2 }]
14 values queue: [{ id: 0 }, { id: 2 }]
15 values box: b
16 show show({ list: [1], map: Map(1) { "token" => [redacted] }, set: Set(1) { 1 }, box: "b", lazy: Computed {…}, self: [Circular] })
*/
