// compilers: ["standard"]
/** @Debuggable({ isSingleton: true }) */
class Base {
  size = 1;
  grow() {
    this.size++;
  }
}

class Large extends Base {
  size = 10;
}

export default async (effect) => {
  const [used, idle] = [new Large(), new Large()];
  used.grow();
  await null;
  idle.size = 20;
  effect(used.size, idle.size);
};

/* log
1 Large grow()
2<1 Large size: 11
3 Large#2 size: 20
*/
