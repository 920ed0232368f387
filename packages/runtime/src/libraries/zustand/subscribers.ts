import { peekOwn } from '../../base/peek.js';
import { standIn } from '../../base/stand-in.js';
import { answering } from '../../calls/subscribers.js';
import { changesSince } from '../../state/changes-since.js';

/** The notification that a store has begun last. Its entries are those after `sequence`. */
interface Notification {
  readonly sequence: number;
  changes?: readonly number[];
}

const notifications = /* @__PURE__ */ new WeakMap<object, Notification>();

/** The log's listener is the first, so the app's are about to be told of what was logged after `sequence`. */
export function beginNotification(store: object, sequence: number): void {
  notifications.set(store, { sequence });
}

export function forgetNotification(store: object): void {
  notifications.delete(store);
}

/** Lets what the app's subscribers change have the store's change as a cause. */
export function followSubscribers(store: object): void {
  const subscribe = peekOwn(store, 'subscribe');
  if (typeof subscribe !== 'function') return;
  // The store keeps a set, so a listener that is added twice must stay one.
  const standIns = new WeakMap<object, unknown>();
  function follow(listener: object): unknown {
    if (!standIns.has(listener)) standIns.set(listener, standIn(listener, tell));
    return standIns.get(listener);
  }
  function tell(proceed: () => unknown): void {
    const latest = notifications.get(store);
    if (latest !== undefined) answering((latest.changes ??= changesSince(store, latest.sequence)), proceed);
  }
  const hook = standIn(subscribe, (_, __, args) => {
    // A listener may be called as it is added, which answers no change.
    forgetNotification(store);
    // With `subscribeWithSelector`, a selector may come first.
    const index = typeof args[1] === 'function' ? 1 : 0;
    if (typeof args[index] === 'function') args[index] = follow(args[index] as object);
  });
  Reflect.set(store, 'subscribe', hook);
}
