import { begin, carry } from './calls.js';
import { ownerFor, ownerOfSite } from './class-registry.js';
import type { Frame } from './frame.js';
import type { Site } from './sites.js';
import type { Variable } from './variables.js';
import { runIn } from './wrapped-calls.js';

/** Starts a method. Without `args` the call is not logged, and the frame only ends observation. */
export function method(site: Site, receiver: unknown, args?: ArrayLike<unknown>): Frame {
  return begin(site, ownerFor(receiver, site), args, method);
}

export function call(site: Site, args: ArrayLike<unknown>): Frame {
  return begin(site, ownerOfSite(site), args, call);
}

/** Starts a function that is written in an annotated store or object. */
export function action(site: Site, variable: Variable | undefined, args: ArrayLike<unknown>): Frame {
  const owner = variable?.actionOwner;
  return owner === undefined ? carry(site.name) : begin(site, owner, args, action);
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
