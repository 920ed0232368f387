import { functionName, peek } from '../capture/peek.js';
import { MARKED } from '../capture/redact.js';
import { begin, end } from './calls.js';
import { threw, type Frame } from './frame.js';
import { promised } from './outcome.js';
import type { Owner } from './owner.js';
import { parameterNames } from './parameters.js';
import { Site } from './sites.js';

type Action = (...args: never[]) => unknown;

/** Runs `action` as the body of a frame that has begun. */
export function runIn<T>(frame: Frame, action: () => T): T {
  try {
    return (frame.returns = action());
  } catch (error) {
    throw threw(frame, error);
  } finally {
    end(frame);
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
  const frame = begin(site, owner, args, invoke, 0);
  if (frame.entry !== undefined) frame.expects = functionName(action);
  return runIn(frame, () => promised(site.name, Reflect.apply(action, self, args)));
}
