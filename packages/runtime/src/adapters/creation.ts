import { isObject, peekOwn } from '../base/peek.js';
import { innermost } from '../base/proxies.js';
import { harmless, reportFailure } from '../base/report.js';
import { findHandOver } from './registry.js';

/** Lets an adapter take part in the making of a store. Generated code uses the result in place of `value`. */
export function handOver(sort: string, value: unknown): unknown {
  try {
    return findHandOver(sort)?.(value) ?? value;
  } catch (error) {
    reportFailure(handOver, error);
    return value;
  }
}

/*
 * Logging an action that the transform has not seen takes a stand-in for it. That goes unnoticed only if nobody
 * has the function yet. Generated code therefore points out the values that the app already had.
 */

const borrowed = /* @__PURE__ */ new WeakSet<object>();

/** Notes that the app had this function or store before the code that is now using it, and passes it on. */
export function markBorrowed<T>(value: T): T {
  if (isObject(value)) borrowed.add(value);
  return value;
}

const markMembers = /* @__PURE__ */ harmless((value: unknown) => {
  if (isObject(value))
    for (const key of Object.keys(innermost(value))) markBorrowed(peekOwn(innermost(value), key));
});

/** The same for each member of an object that is being spread. */
export function markMembersBorrowed<T>(value: T): T {
  markMembers(value);
  return value;
}

export function isBorrowed(value: object): boolean {
  return borrowed.has(value);
}
