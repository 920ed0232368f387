import { isObject, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { standIn } from '../../base/stand-in.js';
import type { Frame } from '../../calls/frame.js';
import { abandonCall, closeCall } from '../../calls/open-calls.js';

/* SWR handles the rejection of each promise that it is given, so one more handler hides nothing from the app. */

export type Settle = (end: 'returned' | 'threw', result: unknown) => void;

/** Returns false for anything but a plain promise, whose `then` would be the app's code. */
export function whenSettled(promise: unknown, settle: Settle): boolean {
  if (!isObject(promise) || Object.getPrototypeOf(promise) !== Promise.prototype) return false;
  const tell = harmless(settle);
  void Promise.prototype.then.call(
    promise,
    (value) => tell('returned', value),
    (error) => tell('threw', error),
  );
  return true;
}

/** Ends a call that SWR has lost interest in, as its promise does. */
export function closeWith(call: Frame, promise: unknown): void {
  if (!whenSettled(promise, (end, result) => closeCall(call, end, result))) abandonCall(call);
}

/** Those who wait for the promise of a `mutate` that has begun, the innermost last. */
const takers: ((promise: unknown) => void)[] = [];
let replaced: { readonly original: unknown; readonly hook: unknown } | undefined;

/** The app's updater function runs first, and may catch promises of its own. */
function isHandlerOfMutate(handler: unknown): boolean {
  return (
    typeof handler === 'function' && /\bisError\d* = true\b/.test(Function.prototype.toString.call(handler))
  );
}

function stopTaking(take: (promise: unknown) => void): void {
  if (takers.includes(take)) takers.splice(takers.indexOf(take), 1);
  if (takers.length > 0 || replaced === undefined) return;
  if (Promise.prototype.catch === replaced.hook) Reflect.set(Promise.prototype, 'catch', replaced.original);
  replaced = undefined;
}

/**
 * A `mutate` stores its promise nowhere. It does call `catch` on it before it first waits, so `catch` is watched until
 * then. Returns the function that stops this, for a `mutate` that ends with no promise.
 */
export function takePromiseOfMutate(take: (promise: unknown) => void): () => void {
  if (replaced === undefined) {
    const original = Promise.prototype.catch as AnyFunction;
    const hook = standIn(original, (_, promise, [handler]) => {
      const taker = takers.at(-1);
      if (taker === undefined || !isHandlerOfMutate(handler)) return;
      stopTaking(taker);
      taker(promise);
    });
    replaced = { original, hook };
    Reflect.set(Promise.prototype, 'catch', hook);
  }
  takers.push(take);
  const stop = (): void => stopTaking(take);
  void Promise.resolve().then(stop);
  return stop;
}
