import { debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';

class Plain {
  value = 0;
}
/** @Debuggable */
class Annotated {
  value = 0;
}
const once = (action) => Object.assign((...args) => action(...args), { cancel: () => 'cancelled' });

const plain = debuggable(new Plain());
const annotated = debuggable(new Annotated());
const save = debuggable(once((draft) => `saved ${draft}`));
/** @Debuggable */
const { left$, right$ } = { left$: new BehaviorSubject('l'), right$: new BehaviorSubject('r') };
const holder = { stream$: debuggable(new BehaviorSubject(0)) };

export default (effect) => {
  plain.value++;
  annotated.value++;
  effect(save('text'), save.cancel());
  left$.next('L'), right$.next('R');
  holder.stream$.next(1);
};

/* log
1 left$ left$: l
2 right$ right$: r
3 stream$ stream$: 0
4 plain value: 1
5 Annotated value: 1
6 save save(text) ⇒ saved text
7 left$ left$: L
8 right$ right$: R
9 stream$ stream$: 1
*/
