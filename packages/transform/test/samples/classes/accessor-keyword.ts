import { Debuggable } from 'debuggable';

@Debuggable
class Auto {
  accessor shown = 1;
  private static accessor count: number;
  accessor #hidden = [1];
  bump() {
    this.shown++;
    Auto.count = 1;
    this.#hidden.push(2);
  }
}

export default (effect) => {
  const auto = new Auto();
  auto.bump();
  auto.shown = 9;
  effect(Object.keys(auto), Reflect.ownKeys(Auto.prototype), auto.shown);
};

/* log
1 Auto bump()
2<1 Auto shown: 2
3<1 Auto#2 count: 1
4<1 Auto #hidden: [1, 2]
5 Auto shown: 9
*/
