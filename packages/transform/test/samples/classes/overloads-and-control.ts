class Calculator {
  /** @Debuggable */
  add(a: number): number;
  add(a: string, b: string): string;
  add(this: Calculator, a: any, b?: any) {
    'use strict';
    return hoisted();
    function hoisted() {
      return a + (b ?? 1);
    }
  }
  /** @Debuggable */
  cancelled() {
    for (;;) {
      try {
        return 'first';
      } finally {
        break;
      }
    }
  }
  /** @Debuggable */
  overridden() {
    try {
      throw new Error('lost');
    } finally {
      return 1, 2;
    }
  }
  /** @Debuggable */
  *[Symbol.iterator]() {
    yield 1;
  }
  /** @Debuggable */
  fail() {
    throw undefined;
  }
}

export default (effect) => {
  const calculator = new Calculator();
  effect(calculator.add(1), calculator.add('a', 'b'), calculator.cancelled(), calculator.overridden(), [...calculator]);
  try {
    calculator.fail();
  } catch (error) {
    effect(error);
  }
};

/* log
1 Calculator add(1) ⇒ 2
2 Calculator add(a, b) ⇒ ab
3 Calculator cancelled()
4 Calculator overridden() ⇒ 2
5 Calculator [Symbol.iterator]() ⇒ ended
6 Calculator fail() ⇒ threw undefined
*/
