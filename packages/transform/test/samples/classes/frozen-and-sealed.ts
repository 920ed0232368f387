/** @Debuggable */
class Open {
  value = 0;
}
/** @Debuggable */
class Sealed {
  value = 0;
  constructor() {
    Object.seal(this);
  }
  bump() {
    this.value++;
  }
}
/** @Debuggable */
class Frozen {
  value = 0;
  constructor() {
    Object.freeze(this);
  }
}
/** @Debuggable */
class Deleting {
  value? = 0;
  cycle() {
    delete this.value;
    this.value = 5;
    this.value = 6;
  }
}

export default (effect) => {
  const attempt = (target) => {
    try {
      target.value = 9;
    } catch (error) {
      effect(error.name);
    }
    effect(target.value);
  };
  attempt(Object.freeze(new Open()));
  attempt(Object.seal(new Open()));
  attempt(Object.preventExtensions(new Open()));
  attempt(new Frozen());
  new Sealed().bump();
  new Deleting().cycle();
};

/* log
1 Open value: 9
2 Open#2 value: 9
3 Sealed bump()
4<3 Sealed value: 1
5 Deleting cycle()
6<5 Deleting value: [removed]
7<5 Deleting value: 5
8<5 Deleting value: 6
*/
