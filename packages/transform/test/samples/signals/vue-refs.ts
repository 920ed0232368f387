import { computed, customRef, readonly, ref, shallowRef, toRef, triggerRef, watchSyncEffect } from 'vue';

export default (effect) => {
  /** @Debuggable */
  class List {
    #count = ref(0);
    count = readonly(this.#count);
    items = ref([{ done: false }]);
    shallow = shallowRef([]);
    double = computed(() => effect('double runs', this.#count.value * 2));
    unread = computed(() => effect('unread runs'));
    custom = customRef(() => ({ get: () => effect('custom runs', 'made'), set() {} }));
    size = toRef(() => effect('size runs', this.items.value.length));
    add() {
      this.#count.value++;
      this.items.value.push({ done: false });
    }
    finish() {
      this.items.value[0].done = true;
    }
    show(value) {}
    dispose() {}
  }

  const list = new List();
  const other = ref({ deep: new Map([['a', 1]]) });
  const proxy = other.value;
  watchSyncEffect(
    () => {
      list.show({ other, proxy, lazy: list.unread });
      effect('effect runs', list.double.value);
    },
    { onTrack: ({ key }) => effect('tracks', key) },
  );
  proxy.deep.set('b', 2);
  proxy.added = true;
  list.add();
  list.finish();
  list.items.value = [];
  list.shallow.value.push(1);
  triggerRef(list.shallow);
  effect(list.custom.value, list.custom.value, list.count.value, list.size.value);
};

/* log
1 List #count: 0
2 List items: [{ done: false }]
3 List shallow: []
4 List show({ other: { deep: Map(1) { "a" => 1 } }, proxy: { deep: Map(1) { "a" => 1 } }, lazy: Computed {…} })
5 List double: 0
6 List add()
7<6 List #count: 1
8<6 List double: 2
9<6 List show({ other: { deep: Map(2) { "a" => 1, "b" => 2 }, added: true }, proxy: { deep: Map(2) { "a" => 1, "b" => 2 }, added: true }, lazy: Computed {…} })
10<6 List items: [{ done: false }, { done: false }]
11 List finish()
12<11 List items: [{ done: true }, { done: false }]
13 List items: []
14 List shallow: [1]
15 List custom: made
16 List size: 0
*/
