import { BehaviorSubject } from 'rxjs';

class Plain {
  inherited$ = new BehaviorSubject(0);
  untracked = 0;
  plainMethod() {
    this.untracked++;
    this.inherited$.next(1);
  }
}

/** @Debuggable */
class Base extends Plain {
  base = 0;
  list: number[] = [];
  #own = 0;
  /** @IgnoreDebuggable */
  ignored = 0;
  constructor() {
    super();
    this.base = 1;
  }
  save(value) {
    this.base = value;
    this.#own++;
    return 'base';
  }
}

/** @Debuggable */
class Derived extends Base {
  derived = 0;
  #own = 10;
  constructor(public param = new BehaviorSubject('p')) {
    super();
    this.base = 2;
    this.derived = new.target.name.length;
  }
  save(value) {
    this.#own++;
    this.ignored = 1;
    this.list.push(value);
    return `derived ${super.save(value + 1)}`;
  }
}

class Unannotated extends Base {}

export default (effect) => {
  const derived = new Derived();
  effect(derived.save(5), derived.plainMethod(), derived.derived, Object.keys(derived));
  effect(new Unannotated().save(1));
};

/* log
1 Derived inherited$: 0
2 Derived param: p
3 Derived save(5) ⇒ derived base
4<3 Derived #own: 11
5<3 Derived list: [5]
6<3 Derived base: 6
7<3 Derived #own: 1
8 Derived inherited$: 1
9 Unannotated inherited$: 0
10 Unannotated save(1) ⇒ base
11<10 Unannotated #own: 1
*/
