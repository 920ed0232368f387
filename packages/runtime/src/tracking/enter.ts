import { DefaultDebugLogger } from '../loggers/default.js';
import { begin, carry, end } from './calls.js';
import { ownerFor, ownerOfSite } from './class-registry.js';
import { Frame, threw } from './frame.js';
import type { Site } from './sites.js';
import type { Variable } from './variables.js';
import { runIn } from './wrapped-calls.js';

// These two are not exported, since V8 folds a module's own constants into the caller, and no others.
const settings = DefaultDebugLogger;
/** Shared by the calls that run to their end with logging switched off. It is never the running frame. */
const IDLE = /* @__PURE__ */ new Frame(undefined);

const isIdle = (site: Site): boolean => settings.enabled === false && site.needsFrame === false;

/** Starts a method. Without `args` the call is not logged, and the frame only ends observation. */
export function method(site: Site, receiver: unknown, args?: ArrayLike<unknown>): Frame {
  return isIdle(site) ? IDLE : begin(site, ownerFor(receiver, site), args, method);
}

export function call(site: Site, args: ArrayLike<unknown>): Frame {
  return isIdle(site) ? IDLE : begin(site, ownerOfSite(site), args, call);
}

/** Starts a function that is written in an annotated store or object. */
export function action(site: Site, variable: Variable | undefined, args: ArrayLike<unknown>): Frame {
  if (isIdle(site)) return IDLE;
  const owner = variable?.actionOwner;
  variable?.catchUp?.();
  return owner === undefined ? carry(site.name) : begin(site, owner, args, action);
}

/** A frame that annotated locals can end with. */
export function withLocals(frame: Frame): Frame {
  return frame === IDLE ? carry() : frame;
}

/** Ends a frame, on every way out of its function. Returns what the function returns or throws. */
export function exit(frame: Frame): unknown {
  if (frame !== IDLE) return end(frame);
  const { result } = IDLE;
  IDLE.result = undefined;
  return result;
}

export function fail(frame: Frame, error: unknown): unknown {
  threw(frame, error);
  return exit(frame);
}

/** A whole call, for a function inside a component: React Compiler gives up on `try … finally` there. */
export function run<T>(site: Site, args: ArrayLike<unknown>, body: () => T): T {
  return runIn(begin(site, ownerOfSite(site), args, run), body);
}

/** An arrow function's parameters as its arguments. It cannot tell a trailing `undefined` from none. */
export function given(...parameters: unknown[]): unknown[] {
  while (parameters.length > 0 && parameters.at(-1) === undefined) parameters.pop();
  return parameters;
}
