import { functionName, isObject, peekOwn, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { logError } from '../../page/errors.js';
import type { Root } from './devtools-hook.js';

/* React 19 hands the error of a render or an effect to its root. React 18 throws it at the window, where it is logged. */

const log = /* @__PURE__ */ harmless((error: unknown) => logError('uncaught', error));

/** Logs the errors that a boundary or the root takes. Each still goes to the root's own handler. */
export function logErrorsOf(root: Root): void {
  for (const field of ['onCaughtError', 'onUncaughtError']) {
    const handler = peekOwn(root, field);
    if (typeof handler !== 'function') continue;
    const reachesWindow = functionName(handler) === 'defaultOnUncaughtError';
    Reflect.set(root, field, (error: unknown, ...rest: unknown[]) => {
      // Only an object can be known again when the window hears of it.
      if (isObject(error) || !reachesWindow) log(error);
      return (handler as AnyFunction)(error, ...rest);
    });
  }
}
