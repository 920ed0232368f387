import { Debuggable as Track, FocusDebuggable, IgnoreDebuggable } from 'debuggable';
import * as markers from 'debuggable';

@Track({ name: 'Renamed' })
class Everything {
  shown = 0;
  @IgnoreDebuggable noisy = 0;
  /** @IgnoreDebuggable */
  alsoNoisy = 0;
  run() {
    this.hidden(), this.guarded(), this.#secret(), this.quiet(), this.chosen();
    this.noisy++, this.alsoNoisy++, this.shown++;
    return `${this}` + JSON.stringify(this) + this.double;
  }
  private hidden() {}
  protected guarded() {}
  #secret() {}
  @markers.IgnoreDebuggable quiet() {}
  @Track private chosen() {}
  get double() {
    return this.shown * 2;
  }
  toString() {
    return 'text';
  }
  toJSON() {
    return 1;
  }
}

@markers.Debuggable()
class Focused {
  @FocusDebuggable kept = 0;
  dropped = 0;
  run() {
    this.#inner();
  }
  // @FocusDebuggable
  #inner() {
    this.kept++, this.dropped++;
  }
}

class OnlyMembers {
  @Track kept = 0;
  dropped = 0;
  @Track logged() {
    this.kept++, this.dropped++;
  }
  plain() {
    this.logged();
  }
}

export default (effect) => {
  effect(new Everything().run());
  new Focused().run();
  new OnlyMembers().plain();
};

/* log
1 Renamed run() ⇒ text12
2<1 Renamed chosen()
3<1 Renamed shown: 1
4 Focused #inner()
5<4 Focused kept: 1
6 OnlyMembers logged()
7<6 OnlyMembers kept: 1
*/
