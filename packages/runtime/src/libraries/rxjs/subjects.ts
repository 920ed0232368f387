import type { ContainerDefinition } from '../../adapters/adapter.js';
import { Described } from '../../adapters/described.js';
import type { SourceEmitter } from '../../adapters/source-definition.js';
import { chainOf, classNameOf, hasMethods, isObject, peek, type AnyFunction } from '../../base/peek.js';
import { answering } from '../../calls/subscribers.js';
import { currentSequence } from '../../log/recorded-entry.js';
import { recorder } from '../../log/recorder.js';
import { latestChanges } from '../../state/changes-since.js';
import { followerOf } from '../../state/connection.js';

/*
 * A subscription would change `observed`, and a patch on the instance would miss `super.next()`. Every
 * subject, in RxJS 6 and 7, ends up in the methods of its base class, so those are wrapped: once for each
 * copy of RxJS, and with no effect on subjects that nobody watches.
 */

interface RxSubject {
  readonly isStopped: boolean;
  readonly closed: boolean;
  readonly observers: readonly unknown[] | null;
  readonly _value?: unknown;
}

interface Watch {
  readonly holdsValue: boolean;
  readonly emitters: Set<SourceEmitter>;
}

const watches = /* @__PURE__ */ new WeakMap<object, Watch>();
const patched = /* @__PURE__ */ new WeakSet<object>();

export function isObservable(value: unknown): value is object {
  return hasMethods(value, '_trySubscribe', 'subscribe', 'lift');
}

/** `subject.pipe(…)` and `webSocket(…)` pass for subjects, but forward to a destination and are cold. */
function isSubject(value: unknown): value is object {
  return (
    hasMethods(value, 'asObservable', 'next') &&
    isObservable(value) &&
    Object.hasOwn(value, 'observers') &&
    !Object.hasOwn(value, 'destination')
  );
}

export function isWatchedSubject(value: unknown): boolean {
  return (watches.get(value as object)?.emitters.size ?? 0) > 0;
}

export function describeObservable(value: object): Described {
  return new Described(`${classNameOf(Object.getPrototypeOf(value) as object) || 'Observable'} {…}`);
}

/** `tell` returns the entries that the subscribers are about to answer, if there are any. */
function before(
  base: object,
  name: string,
  tell: (subject: RxSubject, watch: Watch, value: unknown) => readonly number[] | void,
): void {
  const original = peek(base, name) as AnyFunction;
  function wrapper(this: RxSubject, ...args: unknown[]): unknown {
    const watch = watches.get(this);
    const changes = watch && tell(this, watch, args[0]);
    return changes ? answering(changes, () => original.apply(this, args)) : original.apply(this, args);
  }
  Object.defineProperties(wrapper, { name: { value: original.name }, length: { value: original.length } });
  Reflect.set(base, name, wrapper);
}

function isOpen(subject: RxSubject): boolean {
  return !subject.isStopped && !subject.closed;
}

function patch(subject: object): void {
  const base = chainOf(subject).findLast((link) => Object.hasOwn(link, 'asObservable'));
  if (base === undefined || patched.has(base)) return;
  patched.add(base);
  before(base, 'next', (self, { holdsValue, emitters }, value) => {
    const sequence = currentSequence();
    // An only entry is then the subject's own, and not that of an earlier write in place which is logged just now.
    const isPlain = !isObject(value) && recorder.unpublished === undefined;
    // A stopped BehaviorSubject tells nobody, but it does take the value.
    if (holdsValue) for (const emit of emitters) emit(value);
    else if (isOpen(self)) for (const emit of emitters) emit.event(value);
    if (!self.observers?.length || currentSequence() === sequence) return undefined;
    if (!holdsValue || (isPlain && currentSequence() === sequence + 1)) return [currentSequence()];
    const follower = followerOf(self);
    return follower && latestChanges([follower], sequence);
  });
  before(base, 'error', (self, { emitters }, error) => {
    if (isOpen(self)) for (const emit of emitters) emit.error(error);
  });
  before(base, 'complete', (self, { emitters }) => {
    if (isOpen(self)) for (const emit of emitters) emit.complete();
  });
  before(base, '_trySubscribe', (_, { emitters }) => {
    for (const emit of emitters) emit.subscribed();
  });
}

function watchSubject(subject: object, emit: SourceEmitter, holdsValue: boolean): () => void {
  patch(subject);
  const watch = watches.get(subject) ?? { holdsValue, emitters: new Set() };
  watches.set(subject, watch);
  watch.emitters.add(emit);
  return () => void watch.emitters.delete(emit);
}

export const behaviorSubjectSource: ContainerDefinition<RxSubject & { next(value: unknown): void }> = {
  test: (value) => hasMethods(value, 'getValue') && isSubject(value),
  observe(subject, emit) {
    emit(subject._value);
    return watchSubject(subject, emit, true);
  },
  write(subject, next) {
    if (!isOpen(subject)) throw new Error('the subject has ended');
    // A subclass's own `next` may validate or derive; the logged value is what came out of that.
    const base = chainOf(subject).findLast((link) => Object.hasOwn(link, 'getValue')) ?? subject;
    (peek(base, 'next') as AnyFunction).call(subject, next);
  },
  unwrap: (subject) => subject._value,
};

export const subjectSource: ContainerDefinition<object> = {
  test: isSubject,
  observe: (subject, emit) => watchSubject(subject, emit, false),
  unwrap: describeObservable,
};
