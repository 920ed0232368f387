// compilers: ["standard"]
import { observable, runInAction } from 'mobx';

const seed = [1];

/** @Debuggable({ isSingleton: true }) */
class List {
  @observable accessor items = seed;
}

export default (effect) => {
  const list = new List();
  seed.push(2);
  effect([...list.items]);
  runInAction(() => list.items.push(3));
};

/* log
1 List items: [1, 2]
2 List items: [1, 2, 3]
*/
