// options: {"observeFlow": false}
import { BehaviorSubject } from 'rxjs';
import { createStore } from 'zustand/vanilla';

/** @Debuggable */
class Model {
  value = 0;
  #list: number[] = [];
  value$ = new BehaviorSubject(0);
  run() {
    this.value++, this.#list.push(1), (this.#list = []), this.value$.next(1);
  }
}
/** @Debuggable */
const store = createStore<any>((set) => ({ count: 0, add: () => set({ count: 1 }) }));

export default (effect) => {
  const model = new Model();
  model.run();
  store.getState().add();
  effect(Object.getOwnPropertyDescriptor(model, 'value'));
};

/* log
1 Model run()
2 store add()
*/
