/** @Debuggable */
const users: Record<string, any> = { ann: { age: 1 } };

/** @Debuggable({ isSingleton: true }) */
class Index {
  groups: Record<string, number[]> = {};
  lists = new Map([['a', [0]]]);
  #queue?: number[];
  add(key: string, item: number) {
    (this.groups[key] ??= []).push(item);
    (this.#queue ||= []).push(item);
    (this.lists.get(key) ?? []).push(item);
  }
}

export default (effect) => {
  for (const id of ['ann', 'bob']) {
    users[id] ??= { age: 0 };
    users[id].age++;
  }
  Object.assign(users, { cy: null });
  delete users.ann;
  users.ann = 'back';
  effect(JSON.stringify(users));
  new Index().add('a', 1);
};

/* log
1 users ann: { age: 2 }
2 users bob: { age: 0 }
3 users bob: { age: 1 }
4 users cy: null
5 users ann: [removed]
6 users ann: back
7 Index add(a, 1)
8<7 Index groups: { a: [] }
9<7 Index groups: { a: [1] }
10<7 Index #queue: []
11<7 Index #queue: [1]
12<7 Index lists: Map(1) { "a" => [0, 1] }
*/
