import { computed, reactive, ref, watchSyncEffect } from 'vue';

export default (effect) => {
  const page = ref(1);
  /** @Debuggable */
  const search = reactive({
    query: '',
    tags: [],
    page,
    lazy: computed(() => effect('lazy runs')),
    get loud() {
      return effect('getter runs');
    },
    clear() {
      this.query = '';
    },
  });
  const elsewhere = search;
  watchSyncEffect(() => effect('effect runs', search.query, search.page));
  elsewhere.query = 'cats';
  elsewhere.query = 'cats';
  page.value++;
  search.tags.push('new');
  search.sorted = true;
  search.clear();
  delete search.sorted;
  effect(Object.keys(search));

  /** @Debuggable */
  class Form {
    state = reactive({ name: '' });
    rename(name) {
      this.state.name = name;
    }
    dispose() {}
  }
  new Form().rename('daisy');
};

/* log
1 search query:
2 search tags: []
3 search page: 1
4 search query: cats
5 search page: 2
6 search tags: ["new"]
7 search sorted: true
8 search query:
9 search sorted: [removed]
10 Form state.name:
11 Form rename(daisy)
12<11 Form state.name: daisy
*/
