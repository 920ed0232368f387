import { createStore } from 'zustand/vanilla';

export function noop() {}

const setter = (set, isOpen) =>
  function change() {
    set({ isOpen });
  };

export const createDialogSlice = (set) => ({
  isOpen: false,
  onCancel: noop,
  show: () => set({ isOpen: true }),
  hide: setter(set, false),
});

export const makeCounter = () => createStore((set) => ({ count: 0, bump: () => set({ count: 1 }) }));

const foreign = makeCounter();

export const getForeign = () => foreign;
