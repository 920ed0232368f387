// @Debuggable
class Lists {
  items: any[] = [];
  user = { name: 'a', address: { city: 'x' } } as any;
  map = new Map<string, number[]>();
  #set = new Set<number>();
  when = new Date(0);
  maybe?: number[] = undefined;
  api = new (class Api { delete(id) { return id; } })();
  direct() {
    this.items.push({ done: false }, { done: false });
    this.user.name = 'b';
    this.user.address.city += 'y';
    delete this.user.address;
    Object.assign(this.user, { age: 1 });
    this.map.set('k', []);
    this.#set.add(1);
    this.when.setUTCFullYear(2000);
    return this.items.length;
  }
  indirect() {
    this.map.get('k')!.push(1);
    const first = this.items.find((item) => !item.done);
    first.done = true;
    for (const item of this.items) item.seen = true;
    const { items } = this;
    items.length = 1;
    this.items.forEach((item) => (item.done = false));
  }
  unchanged() {
    this.#set.add(1);
    this.items.slice().reverse();
    this.api.delete(1);
    return [this.maybe?.push(1), this.maybe?.pop().toFixed()];
  }
}

export default (effect) => {
  const lists = new Lists();
  effect(lists.direct(), lists.indirect(), lists.unchanged(), { ...lists });
};

/* log
1 Lists direct() ⇒ 2
2<1 Lists items: [{ done: false }, { done: false }]
3<1 Lists user: { name: "b", address: { city: "x" } }
4<1 Lists user: { name: "b", address: { city: "xy" } }
5<1 Lists user: { name: "b" }
6<1 Lists user: { name: "b", age: 1 }
7<1 Lists map: Map(1) { "k" => [] }
8<1 Lists #set: Set(1) { 1 }
9<1 Lists when: Date(2000-01-01T00:00:00.000Z)
10 Lists indirect()
11<10 Lists map: Map(1) { "k" => [1] }
12<10 Lists items: [{ done: true }, { done: false }]
13<10 Lists items: [{ done: true, seen: true }, { done: false }]
14<10 Lists items: [{ done: true, seen: true }, { done: false, seen: true }]
15<10 Lists items: [{ done: true, seen: true }]
16<10 Lists items: [{ done: false, seen: true }]
17 Lists unchanged() ⇒ [undefined, undefined]
*/
