// options: {"disposeMethods": ["shutDown"]}
import { Subject } from 'rxjs';

class Base {
  events$ = new Subject<string>();
}
class Closing extends Base {
  close() {
    this.events$.next('closing');
  }
}
class ArrowBase extends Base {
  destroy = () => this.events$.next('destroying');
}
/** @Debuggable */ class Inherited extends Closing {}
/** @Debuggable */ class InheritedField extends ArrowBase {}
/** @Debuggable */ class Throwing extends Base { ngOnDestroy() { throw new Error('broken'); } }
/** @Debuggable */ class Hidden extends Base { private onCleared() {} }
/** @Debuggable */ class Custom extends Base { shutDown = () => {}; }
/** @Debuggable */ class Using extends Base { [Symbol.dispose]() {} }
/** @Debuggable({ isSingleton: true }) */ class Forever extends Base { close() {} }
/** @Debuggable */
class Later extends Inherited {
  async close() {
    super.close();
    await null;
    this.events$.next('still closing');
  }
}

export default async (effect) => {
  const cases = [
    [Inherited, 'close'], [InheritedField, 'destroy'], [Throwing, 'ngOnDestroy'], [Hidden, 'onCleared'],
    [Custom, 'shutDown'], [Using, Symbol.dispose], [Forever, 'close'], [Later, 'close'],
  ] as any;
  for (const [Type, method] of cases) {
    const instance = new Type();
    try {
      await instance[method]();
    } catch (error) {
      effect(error);
    }
    effect(instance[method].name, instance[method].length);
    instance.events$.next('after');
  }
};

/* log
1 Inherited events$: closing
2 InheritedField events$: destroying
3 Throwing ngOnDestroy() ⇒ threw Error: broken
4 Custom shutDown()
5 Using [Symbol.dispose]()
6 Forever close()
7 Forever events$: after
8 Later close()
9<8 Later events$: closing
10<8 Later events$: still closing
*/
