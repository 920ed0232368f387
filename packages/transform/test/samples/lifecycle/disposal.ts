import { BehaviorSubject, Subject } from 'rxjs';

const shared$ = new Subject<string>();

/** @Debuggable */
class Model {
  own$ = new BehaviorSubject(0);
  borrowed$ = shared$;
  value = 0;
  use() {}
  dispose() {
    this.value = -1;
  }
}

export default (effect) => {
  const model = new Model();
  model.dispose();
  model.own$.next(1);
  shared$.next('not logged');
  shared$.subscribe();
  shared$.next('a subscription to a borrowed subject says nothing of this owner');

  model.use();
  shared$.next('resumed by a call');
  model.dispose();
  model.dispose();

  model.value = 5;
  model.own$.next(2);
  model.dispose();

  model.own$.subscribe(effect);
  model.own$.next(3);
};

/* log
1 Model own$: 0
2 Model dispose()
3<2 Model value: -1
4 Model use() (after dispose)
5 Model borrowed$: resumed by a call
6 Model dispose()
7 Model dispose() (after dispose)
8 Model value: 5 (after dispose)
9 Model own$: 2
10 Model dispose()
11<10 Model value: -1
12 Model own$: 3 (after dispose)
*/
