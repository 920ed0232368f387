import { create } from 'zustand';

interface Cart {
  items: Record<string, number>;
  add(name: string): void;
  remove(name: string): void;
  empty(): void;
}

/** @Debuggable */
export const useCart = create<Cart>()((set, get) => ({
  items: {},
  add(name) {
    const { items } = get();
    set({ items: { ...items, [name]: (items[name] ?? 0) + 1 } });
  },
  remove(name) {
    const { [name]: n = 0, ...rest } = get().items;
    set({ items: n > 1 ? { ...rest, [name]: n - 1 } : rest });
  },
  empty: () => set({ items: {} }),
}));
