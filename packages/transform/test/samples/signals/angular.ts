import { computed, linkedSignal, signal } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';

export default (effect) => {
  /** @Debuggable */
  class Cart {
    #items = signal([]);
    items = this.#items.asReadonly();
    size = computed(() => effect('size runs', this.items().length));
    unread = computed(() => effect('unread runs'));
    first = linkedSignal(() => effect('first runs', this.items()[0]));
    note = signal('a', { equal: (a, b) => effect('compared', a.toLowerCase() === b.toLowerCase()) });
    checked = computed(() => {
      throw new Error('no stock');
    });
    add(item) {
      this.#items.update((items) => [...items, item]);
    }
    show(value) {}
    ngOnDestroy() {}
  }

  const cart = new Cart();
  const other = signal(1);
  const watch = createWatch(
    () => {
      cart.show({ other, lazy: cart.unread });
      effect('effect runs', cart.size());
    },
    () => effect('scheduled'),
    false,
  );
  watch.run();
  other.set(2);
  cart.add('fern');
  watch.run();
  effect(cart.first());
  cart.first.set('palm');
  cart.note.set('A');
  cart.note.set('b');
  try {
    cart.checked();
  } catch (error) {
    effect(error);
  }
  cart.ngOnDestroy();
  cart.note.set('c');
};

/* log
1 Cart #items: []
2 Cart note: a
3 Cart show({ other: 1, lazy: Computed {…} })
4 Cart size: 0
5 Cart add(fern)
6<5 Cart #items: ["fern"]
7 Cart size: 1
8 Cart show({ other: 2, lazy: Computed {…} })
9 Cart first: fern
10 Cart first: palm
11 Cart note: b
12 Cart checked errored: Error: no stock
13 Cart ngOnDestroy()
*/
