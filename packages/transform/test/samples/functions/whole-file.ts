/** @file:Debuggable */
import { BehaviorSubject, of } from 'rxjs';
import { createStore } from 'zustand/vanilla';

const status$ = new BehaviorSubject('idle');
const cold$ = of(1);
const lookup = new Map();
const counter = createStore<any>((set) => ({ count: 0, add: () => set((state) => ({ count: state.count + 1 })) }));

class Worker {
  jobs = 0;
  work() {
    this.jobs++;
  }
}
/** @IgnoreDebuggable */
class Quiet {
  work() {}
}
/** @IgnoreDebuggable */
function quiet() {
  function inner() {}
  inner();
}
const makeStore = () => createStore<any>((set) => ({ on: false, flip: () => set({ on: true }) }));
function start() {
  status$.next('busy');
  lookup.set(1, 1);
  cold$.subscribe();
  counter.getState().add();
  new Worker().work();
  new Quiet().work();
  quiet();
  [1].map((value) => value);
  makeStore().getState().flip();
}

/** @IgnoreDebuggable */
export default (effect) => effect(start());

/* log
1 status$ status$: idle
2 counter count: 0
3 whole-file start()
4<3 status$ status$: busy
5<3 counter add()
6<5 counter count: 1
7<3 Worker work()
8<7 Worker jobs: 1
9<3 whole-file makeStore() ⇒ { setState: [Function setState], getState: [Function getState], getInitialState: [Function getInitialState], subscribe: [Function subscribe] }
10<9 makeStore on: false
11<3 makeStore flip()
12<11 makeStore on: true
*/
