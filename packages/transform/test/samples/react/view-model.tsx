import { useEffect, useState, useSyncExternalStore } from 'react';
import { BehaviorSubject } from 'rxjs';
import { create } from 'zustand';
import { render } from './_render.ts';

/** @Debuggable */
class Model {
  count$ = new BehaviorSubject(0);
  add() {
    this.count$.next(this.count$.value + 1);
  }
  dispose() {}
}

/** @Debuggable */
const useCart = create<any>((set) => ({ items: 0, add: () => set((state) => ({ items: state.items + 1 })) }));

export default (effect) => {
  function Screen() {
    const [model] = useState(() => new Model());
    useEffect(() => () => model.dispose(), [model]);
    const count = useSyncExternalStore((notify) => {
      const subscription = model.count$.subscribe(notify);
      return () => subscription.unsubscribe();
    }, () => model.count$.value);
    const { items, add } = useCart();
    effect('render', count, items);
    return <button onClick={() => (model.add(), add())} />;
  }
  const page = render(<Screen />);
  page.click();
  page.unmount();
};

/* log
1 useCart items: 0
2 Model count$: 0
3 Model#2 count$: 0
4 Model dispose()
5 Model add() (after dispose)
6<5 Model count$: 1
7 useCart add()
8<7 useCart items: 1
9 Model dispose()
*/
