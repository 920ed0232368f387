import { isDeepStrictEqual } from 'node:util';
import { Debuggable } from 'debuggable';

@Debuggable
class Point {
  x = 1;
  nested = { list: [1] };
  #secretly = 2;
  move(by = 1, { twice } = { twice: false }, ...rest) {
    this.x += by * (twice ? 2 : 1) + this.#secretly;
    return [arguments.length, rest];
  }
  arrow = (a, { b }, [c] = [3]) => a + b + c;
}

export default (effect) => {
  const point = new Point();
  effect(Object.keys(point), Reflect.ownKeys(point), Reflect.ownKeys(Point.prototype), Object.getOwnPropertyNames(Point));
  effect({ ...point }, JSON.stringify(point), Object.entries(point));
  effect(Point.name, Point.length, point.move.name, point.move.length, point.arrow.name, point.arrow.length);
  effect(point.move(), point.move(2, { twice: true }, 'more'), point.arrow(1, { b: 2, other: 0 } as any));
  delete (point as any).arrow;
  effect(structuredClone(point), isDeepStrictEqual({ ...point }, { x: 10, nested: { list: [1] } }));
  for (const key in point) effect(key);
};

/* log
1 Point move() ⇒ [0, []]
2<1 Point x: 4
3 Point move(2, { twice: true }, more) ⇒ [3, ["more"]]
4<3 Point x: 10
5 Point arrow(1, { b: 2, other: 0 }) ⇒ 6
*/
