import { BehaviorSubject, Subject, Subscription } from 'rxjs';

/** @Debuggable */
class Exposed {
  private readonly _count = new BehaviorSubject(0);
  readonly count$ = this._count.asObservable();
  readonly alias$ = this._count;
  #name$ = new BehaviorSubject('a');
  late$: BehaviorSubject<string>;
  swapped$: Subject<number> | null = new BehaviorSubject(1);
  private subscriptions = new Subscription();
  constructor(readonly given$: BehaviorSubject<string>) {
    this.late$ = new BehaviorSubject('late');
  }
  get name() {
    return this.#name$.value;
  }
  set name(name) {
    this.#name$.next(name);
  }
  bump() {
    this.subscriptions.add(this.count$.subscribe());
    this._count.next(this._count.value + 1);
  }
}

/** @Debuggable */
class Store extends BehaviorSubject<number> {
  add() {
    this.next(this.value + 1);
  }
}

export default (effect) => {
  const exposed = new Exposed(new BehaviorSubject('given'));
  exposed.count$.subscribe(effect);
  exposed.bump();
  exposed.name = 'b';
  exposed.late$.next('later');
  exposed.given$.next('taken');
  const old$ = exposed.swapped$!;
  exposed.swapped$ = new BehaviorSubject(2);
  old$.next(-1);
  exposed.swapped$.next(3);
  exposed.swapped$ = null;
  new Store(0).add();
};

/* log
1 Exposed _count: 0
2 Exposed #name$: a
3 Exposed swapped$: 1
4 Exposed given$: given
5 Exposed late$: late
6 Exposed bump()
7<6 Exposed _count: 1
8 Exposed #name$: b
9 Exposed late$: later
10 Exposed given$: taken
11 Exposed swapped$: 2
12 Exposed swapped$: 3
13 Exposed swapped$: null
14 Store value: 0
15 Store add()
16<15 Store value: 1
*/
