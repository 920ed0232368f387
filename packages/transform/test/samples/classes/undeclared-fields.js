/** @Debuggable */
class Counter {
  constructor() {
    this.count = 0;
    this.add = this.add.bind(this);
  }
  add(by) {
    this.count += by;
    this.last = by;
  }
}

export default (effect) => {
  const counter = new Counter();
  [1, 2].forEach((by) => (0, counter.add)(by));
  effect(Object.keys(counter), counter.count);
};

/* log
1 Counter add(1)
2<1 Counter count: 1
3<1 Counter last: 1
4 Counter add(2)
5<4 Counter count: 3
6<4 Counter last: 2
*/
