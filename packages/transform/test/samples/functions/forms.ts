import { debuggable } from 'debuggable';

const early = hoisted(1);

/** @Debuggable */
function hoisted(a, b = a + 1, { c } = { c: 3 }) {
  return [a, b, c, arguments.length];
}
/** @Debuggable */
function Legacy(this: any) {
  this.isNew = new.target !== undefined;
}
/** @Debuggable */
export function overloaded(a: string): string;
export function overloaded(a: number): number;
export function overloaded(a) {
  return a;
}
/** @Debuggable */
const arrow = <T,>(a: T, ...rest: number[]): object => ({ a, rest });
/** @Debuggable */
const unpacking = async ({ id }: any, [first = id] = [], ...[last]: number[]) => [id, first, last];
/** @Debuggable */
const delicate = ({ id = String(1) }) => id;
/** @Debuggable */
const bare = value => value;
const expression = debuggable(function named(n) {
  return n > 0 ? named(n - 1) : named.name;
});

export default async (effect) => {
  effect(early, new Legacy(), overloaded(1), arrow('a', 1, 2), bare(0), delicate({}), expression(1));
  effect(await unpacking({ id: 1, more: 2 }), await unpacking({}, { [Symbol.iterator]() { throw new RangeError('in a parameter'); } } as any).catch((error) => error.name));
  for (const fn of [hoisted, Legacy, arrow, unpacking, delicate, bare, expression]) effect(fn.name, fn.length, fn.constructor.name);
};

/* log
1 hoisted hoisted(1) ⇒ [1, 2, 3, 1]
2 Legacy Legacy()
3 overloaded overloaded(1) ⇒ 1
4 arrow arrow(a, 1, 2) ⇒ { a: "a", rest: [1, 2] }
5 bare bare(0) ⇒ 0
6 delicate delicate(…) ⇒ 1
7 named named(1) ⇒ named
8<7 named named(0) ⇒ named
9 unpacking unpacking({ id: 1, more: 2 }) ⇒ [1, 1, undefined]
10 unpacking unpacking({}, { [Symbol(Symbol.iterator)]: [Function [Symbol.iterator]] }) ⇒ threw RangeError: in a parameter
*/
