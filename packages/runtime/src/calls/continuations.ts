import { peek, isObject, type AnyFunction } from '../base/peek.js';
import { frameForNow } from './cause.js';
import { suspend, within, type Frame } from './frame.js';

/** Lets a callback of `then`, `setTimeout` and the like run under the call that registered it, once. */
export function keepCause<T>(callback: T): T {
  if (typeof callback !== 'function') return callback;
  let frame: Frame | undefined = frameForNow();
  if (!frame.hasCause && frame.causes === undefined) return callback;
  frame.isContinuation = true;
  return new Proxy(callback as AnyFunction, {
    apply(target, self, args): unknown {
      const carried = frame;
      frame = undefined;
      const run = (): unknown => Reflect.apply(target, self, args);
      return carried === undefined ? run() : within(carried, run);
    },
  }) as T;
}

const GENERATOR = /* @__PURE__ */ Object.getPrototypeOf(function* () {}) as { prototype: Generator };
const ASYNC_GENERATOR = /* @__PURE__ */ Object.getPrototypeOf(async function* () {}) as {
  prototype: AsyncGenerator;
};

function isNativeGenerator(
  value: unknown,
  kind: { prototype: object },
): value is Record<string, AnyFunction> {
  try {
    return isObject(value) && peek(value, 'next') === peek(kind.prototype, 'next');
  } catch {
    return false;
  }
}

/**
 * Suspends a frame ahead of `for await` or `yield*`. A generator's body starts at its first `next`, which
 * the engine calls after that, so a stand-in resumes the frame around each step. It returns the
 * generator's own results and promises, and so adds no microtask.
 */
export function iterateInFrame(frame: Frame, iterable: unknown): unknown {
  suspend(frame);
  const isAsync = isNativeGenerator(iterable, ASYNC_GENERATOR);
  if (!isAsync && !isNativeGenerator(iterable, GENERATOR)) return iterable;
  const generator = iterable as Record<string, AnyFunction>;
  const step =
    (method: string) =>
    (...args: unknown[]) =>
      within(frame, () => generator[method]!(...args));
  const iterator = { next: step('next'), return: step('return'), throw: step('throw') };
  return { [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => iterator };
}

/** For `await using`: placed before it to resume the frame after the disposal, and after it to suspend. */
export function atScopeEnd(frame: Frame, action: (frame: Frame) => void): object {
  return { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => action(frame) };
}
