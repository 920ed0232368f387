// options: {"diagramNames": ["process", "sum", "check", "default"]}
import identity, { Calc, check as verify } from './_calc.ts';

class Holder {
  calc = new Calc();
  step = 2;
  total = this.calc.sum(this.step, 1);
  run(other?: Calc) {
    return other?.sum(this.step * 2);
  }
}

export default async (effect) => {
  const [h, f] = [123, 456];
  const calc = new Calc();
  effect(Calc.process(h + f), Calc.process(1), Calc.process([1, { a: -1 }]), calc.sum());
  effect(calc.sum(h, h, ...[f]), verify(h > f && effect('never')), identity(h));
  effect([h].map(Calc.process));
  effect(new Holder().run(calc), new Holder().run());
  effect(calc.sum(effect(1), await effect(2), calc.sum(h)));
  effect({ process: (value) => value }.process(h));
  effect(Calc.process({ h, text: `${f}`, none: typeof missing, deep: (calc as any).a?.b.c, call: () => h }).h);
  effect(
    calc.sum(
      h, // the first
      Math.max(f, 1),
    ),
  );
};

/* log
1 Calc process(h + f) // h=123, f=456 ⇒ 579
2 Calc#2 sum(h, h, ...[f]) // h=123, f=456 ⇒ 702
3 check verify(h > f && effect('never')) // h=123, f=456 ⇒ false
4 _calc identity(h) // h=123 ⇒ 123
5 Calc#3 process(123, 0, [123]) ⇒ 123
6 Calc#4 sum(this.step, 1) // this.step=2 ⇒ 3
7 Calc#2 sum(this.step * 2) // this.step=2 ⇒ 4
8 Calc#5 sum(this.step, 1) // this.step=2 ⇒ 3
9 Calc#2 sum(h) // h=123 ⇒ 123
10 Calc#2 sum(effect(1), await effect(2), calc.sum(h)) // calc=Calc {}, h=123 ⇒ 126
11 Calc process({ h, text: `${f}`, none: typeof missing, deep: (calc as any).a?.b.c, call: () => h }) // h=123, f=456, calc=Calc {} ⇒ { h: 123, text: "456", none: "undefined", deep: undefined, call: [Function call] }
12 Calc#2 sum(h, Math.max(f, 1)) // h=123, f=456 ⇒ 579
*/
