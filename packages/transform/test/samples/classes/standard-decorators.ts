// compilers: ["standard"]
import { Debuggable } from 'debuggable';

const seen: string[] = [];
const note = (_, context) => void seen.push(`${context.kind} ${context.name}`);
const doubled = () => (value) => value * 2;
const twice = (method) => function (...args) { method.apply(this, args); return method.apply(this, args); };
const boxed = (target) => ({ set(value) { target.set.call(this, `[${value}]`); } });

@note @Debuggable @note
export class Decorated {
  @doubled @note field = 2;
  @note #hidden = 0;
  @boxed accessor text = '';
  @twice @Debuggable bump() {
    this.text = String(this.#hidden++);
    return ++this.field;
  }
}

export default (effect) => {
  const decorated = new Decorated();
  effect(decorated.bump(), decorated.text, seen);
};

/* log
1 Decorated bump() ⇒ 5
2<1 Decorated field: 5
3 Decorated bump() ⇒ 6
4<3 Decorated field: 6
*/
