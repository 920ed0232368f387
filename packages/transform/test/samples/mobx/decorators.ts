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
2 Order notes: []
3 Order add(gift)
4<3 Order amount: 2
5<3 Order notes: ["gift"]
*/
