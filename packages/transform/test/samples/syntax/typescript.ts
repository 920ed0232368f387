import { debuggable, type DebuggableOptions } from 'debuggable';

enum Level { Low, High }
const options: DebuggableOptions = { name: 'fromCode' };

namespace Inner {
  /** @Debuggable */
  export let level = Level.Low;
  export function raise() {
    level = <Level>1;
  }
}

/** @Debuggable */
class Generic<T extends object = {}> implements Iterable<T> {
  [key: string]: any;
  readonly items = <T[]>[];
  add<U extends T>(item: U): asserts item is U {
    (<T[]>this.items).push(item);
    (this.items as T[])!.reverse();
  }
  *[Symbol.iterator](): Iterator<T> {}
}

const state = debuggable({ value: 1 } satisfies object as { value: number }, options)!;

export default (effect) => {
  new Generic<object>().add({ id: 1 });
  Inner.raise();
  state.value++;
  effect(Inner.level, state.value);
};

/* log
1 Generic add({ id: 1 })
2<1 Generic items: [{ id: 1 }]
3 level level: 1
4 fromCode value: 2
*/
