import { functionName, peek } from '../base/peek.js';
import { MARKED } from '../capture/redact.js';
import type { Owner } from '../owners/owner.js';
import { Site } from '../owners/sites.js';
import { beginCall, endCall } from './calls.js';
import { noteThrow, type Frame } from './frame.js';
import { follow } from './microtasks.js';
import { linkPromise } from './outcome.js';
import { parameterNames } from './parameters.js';

type Action = (...args: never[]) => unknown;

/** Runs `action` as the body of a frame that has begun. */
export function runIn<T>(frame: Frame, action: () => T): T {
  follow(frame);
  try {
    return (frame.returns = action());
  } catch (error) {
    throw noteThrow(frame, error);
  } finally {
    endCall(frame);
  }
}

/**
 * A site for a call that the transform has not seen, placed at the declaration it was found through.
 * `secret`: it acts on a secret, so its arguments and result are hidden.
 */
export function siteWithin(parent: Site, name: string, secret: boolean, action?: Action): Site {
  const async = action !== undefined && peek(action, Symbol.toStringTag) === 'AsyncFunction';
  const site = new Site(parent.module, {
    name,
    at: parent.data.at,
    auto: parent.data.auto,
    ...(async && { async }),
    ...(action && parameterNames(name, action)),
    ...(secret && { params: [[MARKED]], rest: true, results: [MARKED] }),
  });
  site.options = parent.options;
  return site;
}

/** Logs a call from outside the function. If its file was transformed, the function takes the call over. */
export function invoke(site: Site, owner: Owner, action: Action, self: unknown, args: unknown[]): unknown {
  const frame = beginCall(site, owner, args, invoke, 0);
  if (frame.entry !== undefined || frame.keep !== undefined) frame.expects = functionName(action);
  return runIn(frame, () => linkPromise(site.name, Reflect.apply(action, self, args)));
}
