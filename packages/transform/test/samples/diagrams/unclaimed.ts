/** @Debuggable({ diagram: true }) */
function area(side: number) {
  return side * side;
}

const sameFunction = area;
const broken = {
  area(_side: number): number {
    throw new Error('no area');
  },
};
const unlogged: { area(side: number): number } | undefined = { area: (side) => side };

export default async (effect) => {
  const width = 3;
  const attempts = [
    () => broken.area(width),
    () => broken.area(3),
    () => (effect as any).area(width),
    () => effect(unlogged?.area(width).toFixed(1)),
  ];
  for (const attempt of attempts) {
    try {
      attempt();
    } catch (error) {
      effect(error.name);
    }
    // This call is not rewritten, so it must not show the source of the one before it.
    sameFunction(3);
  }
  effect(area(await width));
};

/* log
1 area area(3) ⇒ 9
2 area area(3) ⇒ 9
3 area area(3) ⇒ 9
4 area area(3) ⇒ 9
5 area area(await width) // width=3 ⇒ 9
*/
