/** @Debuggable */
class Forms {
  a = 0;
  b: number | null = null;
  private c = 'x';
  #d = 1;
  #unset?: number;
  static total = 0;
  static #hidden = 0;
  constructor(public e = 5) {
    this.a = 1;
    this.#d = 2;
  }
  write() {
    this.a += 2;
    this.a++;
    this.a = this.a;
    this.b ??= 7;
    this.b ??= 8;
    [this.a, this.c] = [10, 'y'];
    ({ d: this.#d, e: this.e = 9 } = { d: 3 } as any);
    this.#d **= 2;
    for (this.#unset of [1, 2]);
    Forms.total++;
    Forms.#hidden--;
    return [--this.#d, #d in this, Forms.#hidden];
  }
  static reset() {
    this.total = 0;
  }
}

export default (effect) => {
  const forms = new Forms();
  effect(forms.write());
  forms.a = -0;
  Object.assign(forms, { e: NaN });
  forms['e'] = NaN;
  Forms.reset();
  effect({ ...forms }, { ...Forms });
};

/* log
1 Forms write() ⇒ [8, true, -1]
2<1 Forms a: 3
3<1 Forms a: 4
4<1 Forms b: 7
5<1 Forms a: 10
6<1 Forms c: y
7<1 Forms #d: 3
8<1 Forms e: 9
9<1 Forms #d: 9
10<1 Forms #unset: 1
11<1 Forms #unset: 2
12<1 Forms#2 total: 1
13<1 Forms#2 #hidden: -1
14<1 Forms #d: 8
15 Forms a: -0
16 Forms e: NaN
17 Forms#2 reset()
18<17 Forms#2 total: 0
*/
