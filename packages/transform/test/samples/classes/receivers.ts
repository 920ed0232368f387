/** @Debuggable */
class Box {
  value = 0;
  set(value) {
    this.value = value;
  }
  self() {
    return typeof this;
  }
}

export default (effect) => {
  const box = new Box();
  const heir = Object.create(box);
  heir.value = 1;
  effect(box.value, heir.value, Object.keys(heir));

  const copy = Object.defineProperties({} as any, Object.getOwnPropertyDescriptors(box));
  copy.value = 2;
  effect(box.value, copy.value);

  const proxy = new Proxy(box, { set: (...args) => (effect('set', args[1]), Reflect.set(...args)) });
  proxy.set(3);
  box.value = 4;
  effect(box.value, proxy.value);

  const { self } = box;
  effect(self(), self.call(1));
};

/* log
1 Box set(3)
2<1 Box value: 3
3 Box value: 4
4 Box#2 self()
5 Box#2 self() ⇒ number
*/
