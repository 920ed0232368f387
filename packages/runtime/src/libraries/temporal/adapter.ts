import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';

/** The engine's Temporal and its polyfills. Their state is in hidden slots, which only their own `toString` reads. */
export const temporal: Adapter = {
  viewOf(prototypes) {
    // The last prototype is Temporal's own, whatever a subclass overrides.
    const prototype = prototypes.at(-1)!;
    const tag = peekOwn(prototype, Symbol.toStringTag);
    const toString = peekOwn(prototype, 'toString');
    if (typeof tag !== 'string' || !tag.startsWith('Temporal.') || typeof toString !== 'function')
      return undefined;
    return { read: (value) => `${tag}(${String(toString.call(value))})` };
  },
};
