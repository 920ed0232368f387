import { ownerFor, ownerOfSite } from '../owners/class-registry.js';
import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { beginCall, beginUnlogged, endCall } from './calls.js';
import { noteThrow, type Frame } from './frame.js';
import { runIn } from './wrapped-calls.js';

/** The annotated store or object that an action is written in. */
export interface ActionHolder {
  /** Undefined until the initializer has run, and if its value turned out not to be a store or object. */
  readonly actionOwner: Owner | undefined;
  /** Logs any change of the store that has not been reported yet, so that the action is not taken for its cause. */
  readonly catchUp: (() => void) | undefined;
}

/** Starts a method. Without `args` the call is not logged, and the frame only ends observation. */
export function enterMethod(site: Site, receiver: unknown, args?: ArrayLike<unknown>): Frame {
  return beginCall(site, ownerFor(receiver, site), args, enterMethod);
}

export function enterFunction(site: Site, args: ArrayLike<unknown>): Frame {
  return beginCall(site, ownerOfSite(site), args, enterFunction);
}

/** Starts a function that is written in an annotated store or object. */
export function enterAction(site: Site, holder: ActionHolder | undefined, args: ArrayLike<unknown>): Frame {
  const owner = holder?.actionOwner;
  holder?.catchUp?.();
  return owner === undefined ? beginUnlogged(site.name) : beginCall(site, owner, args, enterAction);
}

/** Ends a frame whose function has thrown. Returns the error, for generated code to throw again. */
export function endCallByThrow(frame: Frame, error: unknown): unknown {
  noteThrow(frame, error);
  return endCall(frame);
}

/** Logs a whole call around `body`. It serves where the transform may not write a `try` statement. */
export function runAsCall<T>(site: Site, args: ArrayLike<unknown>, body: () => T): T {
  return runIn(beginCall(site, ownerOfSite(site), args, runAsCall), body);
}

/** An arrow function has no `arguments`, so its parameters stand in. A trailing `undefined` counts as not passed. */
export function parametersAsArguments(...parameters: unknown[]): unknown[] {
  while (parameters.length > 0 && parameters.at(-1) === undefined) parameters.pop();
  return parameters;
}
