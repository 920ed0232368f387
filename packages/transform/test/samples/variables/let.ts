/** @Debuggable */
export let count = 0, other = 'a';
/** @Debuggable */
var list: number[] | undefined;

export default (effect) => {
  effect(count++, ++count, (count += 2), (count = count));
  [count, other] = [10, 'b'];
  ({ count = 11 } = {} as any);
  (count as number) = 12;
  for (count of [20, 21]) effect(count);
  list ??= [];
  list ??= [1];
  list.push(1);
  list[0] = 2;
  ((count) => count++)(100);
  {
    let count = 0;
    count++;
  }
  try {
    throw 1;
  } catch (count) {
    count = 2;
  }
  (function () {
    count = 3;
    if (false) var count;
  })();
  for (let index = 0; index < 2; index++) {
    // @Debuggable
    let inLoop = index;
    inLoop += 5;
  }
  return [count, other, list];
};

/* log
1 count count: 1
2 count count: 2
3 count count: 4
4 count count: 10
5 other other: b
6 count count: 11
7 count count: 12
8 count count: 20
9 count count: 21
10 list list: []
11 list list: [1]
12 list list: [2]
13 let inLoop: 5
14 let inLoop: 6
*/
