import { create } from 'zustand';
import { createDialogSlice, getForeign, makeCounter, noop } from './_borrowed.ts';

const onOpen = () => {};
const defaults = { onHide() {} };

/** @Debuggable */
const useDialog = create<any>((set) => ({ onClose: noop, onOpen, ...defaults, ...createDialogSlice(set) }));

/** @Debuggable */
const useFrozen = create<any>((set) =>
  Object.freeze({ count: 0, onClose: noop, add: (by) => set(({ count }) => ({ count: count + by })) }),
);

const shared = create<any>((set) => ({ on: false, toggle: () => set({ on: true }) }));
const pick = () => shared;

/** @Debuggable */
class Panel {
  near = pick();
  far = getForeign();
  own = makeCounter();
  dispose() {}
}

/** @Debuggable */
const useList = create<any>(() => ({ list: [], tags: ['a'], size: 0 }));

export default (effect) => {
  const dialog = useDialog.getState();
  effect(dialog.onClose === noop, dialog.onOpen === onOpen, dialog.onHide === defaults.onHide, dialog.onCancel === noop);
  dialog.onClose();
  dialog.show();
  dialog.hide();

  const frozen = useFrozen.getState();
  effect(Object.isFrozen(frozen), frozen === useFrozen.getInitialState(), frozen.onClose === noop);
  frozen.add(2);

  const [{ toggle }, { bump }] = [shared.getState(), getForeign().getState()];
  const panel = new Panel();
  effect(panel.near.getState().toggle === toggle, panel.far.getState().bump === bump);
  panel.own.getState().bump();

  const { list } = useList.getState();
  list.push(1);
  useList.setState({ list, size: 1 });
};

/* log
1 useDialog isOpen: false
2 useFrozen count: 0
3 useList list: []
4 useList tags: ["a"]
5 useList size: 0
6 useDialog show()
7<6 useDialog isOpen: true
8 useDialog hide()
9<8 useDialog isOpen: false
10 useFrozen add(2)
11<10 useFrozen count: 2
12 Panel near.on: false
13 Panel far.count: 0
14 Panel own.count: 0
15 Panel own.bump()
16<15 Panel own.count: 1
17 useList list: [1]
18 useList size: 1
*/
