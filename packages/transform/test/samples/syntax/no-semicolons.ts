import { Debuggable, debuggable, IgnoreDebuggable } from 'debuggable'
;[1].forEach(() => {})

@Debuggable
class Terse {
  a = 1
  @IgnoreDebuggable ['b'] = 2
  #c = 3
  @Debuggable *steps() { yield this.#c }
  #d
  run() {
    this.a++
    ;[this.a] = [5]
    this.#d = this.#c++
    return
  }
  async wait() {
    const one = 1
    await one
    await one + this.a++
  }
  last = 0
}

/** @Debuggable */
let count = 0
;(() => count++)()

export default (effect) => {
  const terse = new Terse()
  debuggable({ value: 1 }).value++
  debuggable([1]).push(2)
  terse.run()
  effect([...terse.steps()], { ...terse }, count)
  return terse.wait()
}

/* log
1 count count: 1
2 value value: 2
3 Terse run()
4<3 Terse a: 2
5<3 Terse a: 5
6<3 Terse #c: 4
7<3 Terse #d: 3
8 Terse steps() ⇒ ended
9 Terse wait()
10<9 Terse a: 6
*/
