import { hookMethods } from '../../base/stand-in.js';
import { latestChanges } from '../../state/changes-since.js';
import { followListener } from '../../state/listeners.js';
import type { StoreLog } from './store-log.js';

interface Subscriber {
  /** Undefined once it listens to several, since the store does not say which of them it is telling of. */
  atom: object | undefined;
  readonly standIn: object;
}

/** Lets what a listener of `store.sub` changes have the atom's change as a cause. */
export function followSubscribers(store: object, log: StoreLog): void {
  // The store calls a listener once, however many of its atoms have changed, so it must stay one function.
  const subscribers = new WeakMap<object, Subscriber>();
  function follow(atom: object, listener: object): object {
    const subscriber: Subscriber = subscribers.get(listener) ?? {
      atom,
      standIn: followListener(listener, (sequence) => {
        const slot = subscriber.atom && log.knownSlotOf(subscriber.atom);
        if (slot === undefined || slot.source.link === slot.source.firstLink) return [];
        return latestChanges([slot.source], sequence);
      }),
    };
    if (subscriber.atom !== atom) subscriber.atom = undefined;
    subscribers.set(listener, subscriber);
    return subscriber.standIn;
  }
  hookMethods(store, {
    sub(_, __, args) {
      if (typeof args[1] === 'function') args[1] = follow(args[0] as object, args[1]);
    },
  });
}
