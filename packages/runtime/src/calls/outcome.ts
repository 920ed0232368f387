import { hasMethods, isObject, peek } from '../base/peek.js';
import { capture, captureSecret } from '../capture/capture.js';
import { preciseNow } from '../log/clock.js';
import type { Outcome } from '../log/entry.js';
import { recorder } from '../log/recorder.js';
import { hasAnnotatedMethod } from '../owners/class-registry.js';
import { ownerBehind, ownerOf } from '../owners/owner.js';
import { publishOutcome } from '../owners/publish.js';
import { currentFrame, type Frame, type Settlement } from './frame.js';
import { isSecretResult } from './secrets.js';
import { noteThrower } from './throwers.js';

/** The logged call that each promise came from. */
const makers = /* @__PURE__ */ new WeakMap<object, Frame>();

/** The identity of the instance or class whose method a frame runs. */
function instanceOf({ site, owner }: Frame): object | undefined {
  return site?.data.owner !== undefined && owner?.receiver !== undefined ? owner.identity : undefined;
}

/** Whether a method's call only shares its name with the one made on the object at the end of `keys`. */
function isOfAnother(frame: Frame, start: unknown, keys: readonly string[] = []): boolean {
  const instance = frame.settled?.instance ?? instanceOf(frame);
  if (instance === undefined) return false;
  try {
    const target = objectAt(start, keys);
    if (!isObject(target)) return false;
    const isSameObject = (ownerOf(target) ?? ownerBehind(target))?.identity === instance;
    return !isSameObject || !hasAnnotatedMethod(target, frame.site!.name);
  } catch {
    return true;
  }
}

function objectAt(start: unknown, keys: readonly string[] = []): unknown {
  return keys.reduce((object, key) => (isObject(object) ? peek(object, key) : undefined), start);
}

function methodAt(start: unknown, keys: readonly string[] = [], name: string): unknown {
  try {
    return objectAt(start, [...keys, name]);
  } catch {
    // A revoked proxy.
    return undefined;
  }
}

const unlogged = /* @__PURE__ */ new WeakMap<object, boolean>();

/**
 * Whether a function's text shows that it logs no call. Then a logged call of the same name was made inside it, and
 * the promise that it returned may be another. Every logged function starts with the name below, unless it is minified.
 */
function isUnlogged(callee: unknown): boolean {
  if (typeof callee !== 'function' || isUnlogged.name !== 'isUnlogged') return false;
  const verdict =
    unlogged.get(callee) ??
    !/Debuggable_logs_this_function_\w+;|\[native code\]/.test(Function.prototype.toString.call(callee));
  unlogged.set(callee, verdict);
  return verdict;
}

/**
 * Notes that `value`, the result of calling something named `name`, is the promise of a logged call.
 * `start` and `keys` lead to the object that it was called on, and `callee` is the function, where those are known.
 */
export function linkPromise<T>(
  name: string,
  value: T,
  start?: unknown,
  keys?: readonly string[],
  callee?: unknown,
): T {
  const frame = currentFrame();
  const child = frame?.lastAsyncChild;
  if (frame === undefined || child === undefined) return value;
  frame.lastAsyncChild = undefined;
  if (
    child.site?.name === name &&
    isObject(value) &&
    !makers.has(value) &&
    !isOfAnother(child, start, keys) &&
    !isUnlogged(callee ?? methodAt(start, keys, name))
  )
    makers.set(value, child);
  return value;
}

function isThenable(value: unknown): value is object {
  try {
    return isObject(value) && hasMethods(value, 'then');
  } catch {
    return false;
  }
}

function settle(frame: Frame, status: Settlement['status'], value: unknown, hidden: boolean): void {
  const { entry, site, owner, logger } = frame;
  if (site === undefined || owner === undefined) return;
  // Whether there is a secret is no secret, and neither is a failure.
  const secret =
    status === 'returned' &&
    value != null &&
    typeof value !== 'boolean' &&
    (hidden || isSecretResult(site, owner));
  if (site.async) frame.settled = { status, value, secret, instance: instanceOf(frame) };
  if (entry === undefined || logger === undefined) return;
  if (status === 'threw') noteThrower(value, entry);
  const duration = preciseNow() - frame.startTime;
  // A generator that is closed from outside ends without a result of its own.
  const known =
    status !== 'deferred' && frame.end !== 'threw-unseen' && !(site.generator && frame.end === 'fell-off');
  const { busy } = recorder;
  recorder.busy = true;
  try {
    const outcome: Outcome = known
      ? { status, duration, value: (secret ? captureSecret : capture)(value, owner.redaction) }
      : { status, duration };
    entry.outcome = outcome;
    publishOutcome(entry, logger);
  } finally {
    recorder.busy = busy;
  }
  // A promise that the app keeps holds this frame, which must not hold the owner in turn.
  frame.entry = frame.owner = undefined;
}

function settleChain(first: Frame, status: Settlement['status'], value: unknown, hidden: boolean): void {
  settle(first, status, value, hidden);
  if (first.followers !== undefined) settleFollowers(first, status, value, hidden);
}

/** Without recursion: a chain can be thousands long. */
function settleFollowers(first: Frame, status: Settlement['status'], value: unknown, hidden: boolean): void {
  const queue = [first];
  for (const frame of queue) {
    for (const follower of frame.followers ?? []) {
      settle(follower, status, value, frame.settled?.secret ?? hidden);
      queue.push(follower);
    }
    frame.followers = undefined;
  }
}

/** Sets the outcome of a logged call whose body has ended. */
export function finish(frame: Frame): void {
  const { result } = frame;
  if (frame.end === 'threw' || frame.end === 'threw-unseen')
    return settleChain(frame, 'threw', result, false);
  if (frame.site?.generator && !frame.site.async) return settleChain(frame, 'returned', result, false);
  if (!isThenable(result)) return settleChain(frame, 'returned', result, false);

  // A handler on the promise would hide an unhandled rejection, so only its maker can tell its end.
  const maker = makers.get(result);
  if (maker === undefined) return settleChain(frame, 'deferred', undefined, false);
  if (maker.settled === undefined) (maker.followers ??= []).push(frame);
  else settleChain(frame, maker.settled.status, maker.settled.value, maker.settled.secret);
}
