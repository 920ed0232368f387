/** @Debuggable */
class Early {
  value = 0;
  constructor(early: boolean) {
    if (early) return;
    this.value = 1;
  }
}
/** @Debuggable */
class Other extends Early {
  constructor(other?: object) {
    if (other) return other as any;
    super(true);
  }
}
/** @Debuggable */
class Traced extends Early {
  #size = 0;
  /** @Debuggable */
  constructor(label: string) {
    super(false);
    if (!label) throw new RangeError('no label');
    this.size = label.length;
    return this;
  }
  /** @Debuggable */
  get size() {
    return this.#size;
  }
  /** @Debuggable */
  set size(size) {
    this.#size = size;
  }
}
/** @Debuggable({ isSingleton: true }) */
class Single {
  static instance = new Single();
  value = 0;
  private constructor() {}
}
/** @Debuggable */
const Expression = class {
  value = 0;
};

export default (effect) => {
  new Early(true).value = 5;
  effect(new Other({ other: true }));
  new Other().value = 6;
  const traced = new Traced('abc');
  traced.size += 1;
  try {
    new Traced('');
  } catch (error) {
    effect(error);
  }
  Single.instance.value++;
  new Expression().value++;
  effect(Expression.name);
};

/* log
1 Early value: 5
2 Other value: 6
3 Traced constructor(abc) ⇒ Traced { value: 1 }
4<3 Traced set size(3)
5 Traced get size() ⇒ 3
6 Traced set size(4)
7<6 Traced #size: 4
8 Traced#2 constructor() ⇒ threw RangeError: no label
9 Single value: 1
10 Expression value: 1
*/
