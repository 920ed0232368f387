import type { ContainerDefinition } from '../../adapters/adapter.js';
import type { SourceEmitter } from '../../adapters/source-definition.js';
import { peek, type AnyFunction } from '../../base/peek.js';
import { describeObservable, isObservable, isWatchedSubject } from './subjects.js';

/*
 * Subscribing would start a cold observable, or keep a shared one running. So the log listens in on the
 * subscribers that the app brings. `subscribe` hands each one to `operator.call`, or else to `_subscribe`.
 */

interface RxObservable {
  operator?: { call(subscriber: object, source: unknown): unknown };
  readonly source?: unknown;
}

const watchers = /* @__PURE__ */ new WeakMap<object, Set<SourceEmitter>>();

/** Gives `target` an own method, without showing a new key. */
function override(target: object, name: string, wrap: (original: AnyFunction) => AnyFunction): void {
  const value = wrap(peek(target, name) as AnyFunction);
  Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
}

const REPORTS = { next: 'event', error: 'error', complete: 'complete' } as const;

/**
 * Runs an observable's subscribe logic with a view of the subscriber that logs what it is sent. The subscriber itself
 * is left alone, since other producers may send to it too.
 */
function listenIn(
  subscriber: object,
  emitters: Set<SourceEmitter>,
  subscribe: (subscriber: object) => unknown,
): unknown {
  for (const emit of emitters) emit.subscribed();
  if (emitters.size === 0) return subscribe(subscriber);
  const view = new Proxy(subscriber, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      const report = Object.hasOwn(REPORTS, key) ? REPORTS[key as keyof typeof REPORTS] : undefined;
      return (...args: unknown[]) => {
        if (report !== undefined && peek(target, 'isStopped') !== true)
          for (const emit of emitters) emit[report](args[0]);
        // RxJS adds a subscriber to itself, and knows by its identity to ignore that.
        return member.apply(
          target,
          report === undefined ? args.map((arg) => (arg === view ? target : arg)) : args,
        );
      };
    },
  });
  const teardown = subscribe(view);
  return teardown === view ? subscriber : teardown;
}

function hook(observable: RxObservable, emitters: Set<SourceEmitter>): void {
  const { operator } = observable;
  if (operator) {
    const call = (subscriber: object, source: unknown): unknown =>
      listenIn(subscriber, emitters, (view) => operator.call(view, source));
    const get = (target: object, key: PropertyKey): unknown =>
      key === 'call' ? call : Reflect.get(target, key);
    Reflect.set(observable, 'operator', new Proxy(operator, { get }));
    return;
  }
  override(
    observable,
    '_subscribe',
    (original) =>
      function (...args) {
        // `asObservable()` of a tracked subject would only repeat that subject's entries.
        if (this !== observable || isWatchedSubject(observable.source)) return original.apply(this, args);
        return listenIn(args[0] as object, emitters, (view) => original.call(this, view));
      },
  );
}

export const observableSource: ContainerDefinition<RxObservable> = {
  test: isObservable,
  needsMarker: true,
  isDerived: true,
  observe(observable, emit) {
    const emitters = watchers.get(observable) ?? new Set();
    if (!watchers.has(observable)) hook(observable, emitters);
    watchers.set(observable, emitters.add(emit));
    return () => void emitters.delete(emit);
  },
  unwrap: describeObservable,
};
