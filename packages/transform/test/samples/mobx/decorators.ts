// compilers: ["standard"]
import { action, autorun, computed, observable } from 'mobx';
import { Debuggable } from 'debuggable';

export default (effect) => {
  @Debuggable
  class Order {
    @observable accessor amount = 1;
    @observable accessor notes = [];
    @computed get total() {
      return effect('total runs', this.amount * 3);
    }
    @action add(note) {
      this.amount++;
      this.notes.push(note);
    }
    dispose() {}
  }

  const order = new Order();
  autorun(() => effect('reaction runs', order.total));
  order.add('gift');
};

/* log
1 Order amount: 1
2 Order add(gift)
3<2 Order amount: 2
4 Order notes: []
5<2 Order notes: ["gift"]
*/
