import { batch, computed, effect as watch, signal } from '@preact/signals-core';

export default (effect) => {
  /** @Debuggable */
  class Counter {
    count = signal(0, { watched: () => effect('watched'), unwatched: () => effect('unwatched') });
    double = computed(() => effect('double runs', this.count.value * 2));
    unread = computed(() => effect('unread runs'));
    checked = computed(() => {
      if (this.count.value > 2) throw new Error('too many');
      return 'fine';
    });
    addTwice() {
      batch(() => {
        this.count.value++;
        this.count.value++;
      });
    }
    show(value) {}
    dispose() {}
  }

  const counter = new Counter();
  const other = signal('a');
  counter.addTwice();
  const stop = watch(() => {
    counter.show({ other, lazy: counter.unread });
    if (effect('effect runs', counter.double.value) === 6) counter.count.value = 4;
  });
  other.value = 'b';
  counter.count.value = 3;
  counter.count.value = 4;
  stop();
  try {
    counter.checked.value;
  } catch (error) {
    effect(error);
  }
  effect(JSON.stringify(counter.count), Object.keys(counter.count));
  counter.dispose();
  counter.count.value = 5;

  /** @Debuggable */
  const theme = signal('dark');
  theme.value = 'light';
};

/* log
1 Counter count: 0
2 Counter addTwice()
3<2 Counter count: 1
4<2 Counter count: 2
5 Counter show({ other: "a", lazy: Computed {…} })
6 Counter double: 4
7 Counter count: 3
8 Counter double: 6
9 Counter show({ other: "b", lazy: Computed {…} })
10 Counter count: 4
11 Counter double: 8
12 Counter show({ other: "b", lazy: Computed {…} })
13 Counter checked errored: Error: too many
14 Counter dispose()
15 preact theme: dark
16 preact theme: light
*/
