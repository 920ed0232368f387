/** @Debuggable */
abstract class Shape {
  abstract sides: number;
  declare kind: string;
  label?: string;
  definite!: number;
  #definite!: number;
  'quoted key' = 0;
  describe(label: string) {
    this.label = label;
    this.kind = 'shape';
    this.definite = this.#definite = 1;
    this['quoted key']++;
  }
}
class Square extends Shape {
  sides = 4;
}

export default (effect) => {
  const square = new Square();
  effect(Object.keys(square), 'label' in square);
  square.describe('a');
  square.label = 'b';
  square.sides = 5;
  effect({ ...square });
};

/* log
1 Square describe(a)
2<1 Square label: a
3<1 Square kind: shape
4<1 Square #definite: 1
5<1 Square definite: 1
6<1 Square quoted key: 1
7 Square label: b
*/
