import { isBorrowed } from '../../adapters/creation.js';
import { thawedCopy } from '../../base/copy.js';
import { functionName, hasMethods, isPlainObject, peekOwn, type AnyFunction } from '../../base/peek.js';

/** Runs an action of a store, and logs it if the store is watched. */
export type Runner = (key: string, action: AnyFunction, self: unknown, args: unknown[]) => unknown;

const standIns = /* @__PURE__ */ new WeakSet<object>();

/**
 * Whether a function in a slice from another file was declared elsewhere, as in `onClose: noop`. One that is written
 * under its key has that key as its name. One that a helper has made uses the store, or has members such as `cancel`.
 */
function looksBorrowed(key: string, value: AnyFunction): boolean {
  const name = functionName(value);
  if (name === '' || name === key || name.startsWith('bound ') || Object.keys(value).length > 0) return false;
  return !/\b_?[sg]et(?:State|\d*)\b|\.(?:apply|call)\(|\(\.\.\./.test(
    Function.prototype.toString.call(value),
  );
}

/** A component, a class or a callback that is kept in the state is data, and must keep its identity. */
function isAction(key: string, value: unknown): value is AnyFunction {
  if (typeof value !== 'function' || standIns.has(value) || isBorrowed(value)) return false;
  const isType = /^[A-Z]/.test(functionName(value)) || hasMethods(value, 'getState');
  return !isType && !looksBorrowed(key, value as AnyFunction);
}

/** A stand-in for each of a state's actions, by its key. */
export function standInsFor(state: object, run: Runner): [string, AnyFunction][] {
  return Object.keys(state).flatMap((key): [string, AnyFunction][] => {
    const action = peekOwn(state, key);
    if (!isAction(key, action)) return [];
    const standIn = new Proxy(action, { apply: (_, self, args: unknown[]) => run(key, action, self, args) });
    standIns.add(standIn);
    return [[key, standIn]];
  });
}

/** A frozen state takes no stand-ins later, so it is swapped for a frozen copy with them before the store gets it. */
export function withStandIns(state: unknown, run: Runner): unknown {
  if (!isPlainObject(state) || !Object.isFrozen(state)) return state;
  const actions = standInsFor(state, run);
  return actions.length === 0
    ? state
    : Object.freeze(Object.assign(thawedCopy(state), Object.fromEntries(actions)));
}
