import { debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';

const leaked: BehaviorSubject<string>[] = [];

function sync(fail: boolean) {
  const status$ = debuggable(new BehaviorSubject('start'));
  /** @Debuggable */
  let step = 0;
  leaked.push(status$);
  status$.next('working');
  step++;
  if (fail) throw new Error('failed');
  return () => ++step;
}

async function later() {
  // @Debuggable
  const status$ = new BehaviorSubject('start');
  leaked.push(status$);
  await null;
  status$.next('resumed');
}

function* steps() {
  // @Debuggable
  const status$ = new BehaviorSubject('start');
  leaked.push(status$);
  yield;
  status$.next('second');
  yield;
}

function factory() {
  const kept$ = debuggable(new BehaviorSubject('start'));
  /** @Debuggable */
  const scratch = { tries: 0 };
  scratch.tries++;
  leaked.push(kept$, { next: () => scratch.tries++ } as any);
  return { kept$ };
}

export default async (effect) => {
  effect(sync(false)());
  try {
    sync(true);
  } catch (error) {
    effect(error);
  }
  await later();
  for (const _ of steps()) break;
  factory();
  for (const status$ of leaked) status$.next('after');
};

/* log
1 sync status$: start
2 sync status$: working
3 sync step: 1
4 sync#2 status$: start
5 sync#2 status$: working
6 sync#2 step: 1
7 later status$: start
8 later status$: resumed
9 steps status$: start
10 factory kept$: start
11 scratch tries: 1
12 factory kept$: after
*/
