import { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from 'rxjs';

class Clamped extends BehaviorSubject<number> {
  next(value: number) {
    super.next(Math.min(value, 10));
  }
  reset() {
    super.next(0);
  }
}
class Emitter extends Subject<string> {
  emit(value: string) {
    super.next(value);
  }
}

/** @Debuggable */
class Subjects {
  clamped$ = new Clamped(1);
  emitter$ = new Emitter();
  plain$ = new Subject<string>();
  send = this.plain$.next.bind(this.plain$);
  replay$ = new ReplaySubject<number>(2);
  last$ = new AsyncSubject<number>();
  list$ = new BehaviorSubject<number[]>([]);
}

export default (effect) => {
  const subjects = new Subjects();
  subjects.clamped$.subscribe((value) => effect(value) === 10 && subjects.clamped$.next(5));
  subjects.clamped$.next(99);
  subjects.clamped$.next(5);
  subjects.clamped$.reset();
  subjects.emitter$.emit('a');
  subjects.send('b');
  subjects.send('b');
  subjects.replay$.next(1);
  subjects.replay$.subscribe(effect);
  subjects.last$.next(1);
  subjects.last$.next(2);
  subjects.last$.complete();
  subjects.list$.value.push(1);
  subjects.list$.next(subjects.list$.value);
  subjects.plain$.error(new Error('nobody listens'));
  subjects.plain$.next('too late');
  subjects.plain$.complete();
  subjects.emitter$.unsubscribe();
  try {
    subjects.emitter$.emit('closed');
  } catch (error) {
    effect(error.name);
  }
  effect(JSON.stringify(subjects.list$));
};

/* log
1 Subjects clamped$: 1
2 Subjects list$: []
3 Subjects clamped$: 10
4 Subjects clamped$: 5
5 Subjects clamped$: 0
6 Subjects emitter$: a
7 Subjects plain$: b
8 Subjects plain$: b
9 Subjects replay$: 1
10 Subjects last$: 2
11 Subjects last$ completed
12 Subjects list$: [1]
13 Subjects plain$ errored: Error: nobody listens
*/
