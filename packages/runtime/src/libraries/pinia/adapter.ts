import type { Adapter } from '../../adapters/adapter.js';
import { hasMethods, peekOwn } from '../../base/peek.js';

export const pinia: Adapter = {
  /** A store passes its state on through getters, and the function from `defineStore` has none yet. */
  adviceFor(value) {
    const isStore =
      typeof peekOwn(value, '$id') === 'string' &&
      (typeof value === 'function' || hasMethods(value, '$patch'));
    return isStore
      ? 'a Pinia store, whose state the log cannot follow. Mark its state, as in debuggable(store.$state).'
      : undefined;
  },
};
