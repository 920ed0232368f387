import type { ManagedField } from '../../adapters/adapter.js';
import { intercept, stopIntercepting } from '../../base/intercept.js';
import { isObject, peek, peekOwn, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { prepareToKeep } from '../../calls/cause.js';
import { Frame } from '../../calls/frame.js';
import { ownerOf, type Owner } from '../../owners/owner.js';
import { noteMount, noteUnmount } from '../../rewind/mounts.js';
import { committing } from './commits.js';
import { placeOf, type Fiber } from './fibers.js';
import { latestChange } from './store-changes.js';
import { asTrackedUpdate } from './scheduled.js';
import { markTracked, type Tracked } from './tracked.js';
import { DERIVED, logUnder, Update, type RenderCauses } from './updates.js';

interface Component {
  readonly updater?: {
    enqueueReplaceState?(instance: Component, state: unknown, committed: () => void): void;
  };
  setState(state: unknown): void;
  forceUpdate(): void;
}

type Around = (proceed: (args: unknown[]) => unknown, args: unknown[]) => unknown;

/** Gives an instance a hidden method of its own, which runs `around` in place of the method that it had, if any. */
function surround(instance: object, name: string, around: Around): void {
  const own = peekOwn(instance, name);
  const define = (value: unknown): boolean =>
    Reflect.defineProperty(instance, name, { value, writable: true, configurable: true });
  function standIn(this: unknown, ...args: unknown[]): unknown {
    const method: unknown = own ?? Reflect.get(Object.getPrototypeOf(instance) as object, name, instance);
    return around((given) => {
      if (typeof method !== 'function') return undefined;
      // The method finds itself in its place. Some wrappers of components check that, and throw.
      const isInPlace = peekOwn(instance, name) === standIn && define(method);
      try {
        return method.apply(this, given);
      } finally {
        if (isInPlace && peekOwn(instance, name) === method) define(standIn);
      }
    }, args);
  }
  define(standIn);
}

function hasChangedTo(before: unknown, after: unknown, update: unknown): boolean {
  if (!isObject(update) || !isObject(after)) return false;
  return Object.keys(update).some((key) => {
    const value = peekOwn(update, key);
    return (
      Object.is(peekOwn(after, key), value) && !(isObject(before) && Object.is(peekOwn(before, key), value))
    );
  });
}

/** The `state` of a class component. React assigns it in every render, even in one that it then throws away. */
class ComponentState implements ManagedField, Tracked {
  readonly name = 'state';
  changed: ((value: unknown) => void) | undefined;
  readonly #instance: Component;
  /**
   * The calls of `setState` that React has not committed, each with the keys that it may have set. StrictMode runs an
   * updater twice, and which result it keeps depends on the version.
   */
  readonly #pending = new Map<Update, unknown[]>();
  #state: unknown;

  constructor(instance: Component) {
    this.#instance = instance;
    markTracked(instance, this);
    // React sets `updater` as it takes the instance on. By then every subclass has defined its fields.
    const adoption = {
      written: harmless(() => {
        stopIntercepting(instance, 'updater', adoption);
        this.#followCommits();
      }),
    };
    // A library that imitates React has no `updater`, and throws no render away.
    if (!intercept(instance, 'updater', adoption)) intercept(instance, 'state', { written: this.#committed });
  }

  get owner(): Owner | undefined {
    return ownerOf(this.#instance);
  }

  logState(logged: (name: string, sequence: number | undefined) => void, renderCauses: RenderCauses): void {
    const before = latestChange();
    this.#logCommitted(renderCauses);
    if (latestChange() !== before) logged(this.name, latestChange()?.sequence);
  }

  write(state: unknown): void {
    const instance = this.#instance;
    // `setState` merges, so it would keep the keys that were added since.
    if (instance.updater?.enqueueReplaceState === undefined) instance.setState(state);
    else instance.updater.enqueueReplaceState(instance, state, this.#committed);
    // `shouldComponentUpdate` may not expect this change.
    instance.forceUpdate();
  }

  readonly #committed = (): void => this.#logCommitted();

  readonly #logCommitted = harmless((renderCauses?: RenderCauses) => {
    const state = peekOwn(this.#instance, 'state');
    const log = (): void => committing(() => this.changed?.(state));
    const before = this.#state;
    this.#state = state;
    if (state === before) return;
    // Of the updates that React may have applied, those count whose keys have changed to their values.
    const frames = [...this.#pending]
      .filter(([, results]) => results.some((result) => hasChangedTo(before, state, result)))
      .map(([{ frame }]) => frame);
    const derives =
      peek(peek(this.#instance, 'constructor') as object, 'getDerivedStateFromProps') !== undefined;
    logUnder(
      { frame: frames.pop() ?? (derives ? DERIVED : new Frame(undefined)), others: frames },
      log,
      renderCauses,
    );
  });

  readonly #mounted = harmless(() => {
    const owner = ownerOf(this.#instance);
    const fiber = peekOwn(this.#instance, '_reactInternals');
    const place = isObject(fiber) ? placeOf(fiber as Fiber) : undefined;
    if (owner !== undefined) noteMount(owner, { place, isState: (source) => source.name === this.name });
  });

  readonly #unmounted = harmless(() => {
    const owner = ownerOf(this.#instance);
    if (owner !== undefined) noteUnmount(owner);
  });

  #followCommits(): void {
    const instance = this.#instance;
    const committed = this.#committed;
    surround(instance, 'componentDidMount', (proceed, args) => {
      committed();
      const result = proceed(args);
      this.#mounted();
      return result;
    });
    surround(instance, 'componentDidUpdate', (proceed, args) => {
      committed();
      return proceed(args);
    });
    surround(instance, 'componentWillUnmount', (proceed, args) => {
      this.#unmounted();
      return proceed(args);
    });
    // When `shouldComponentUpdate` says no, React commits the state and runs only the update's callback.
    surround(instance, 'setState', (proceed, args) => {
      const [update, callback, ...rest] = args;
      if (callback != null && typeof callback !== 'function') return proceed(args);
      const noted = new Update();
      const results = typeof update === 'function' ? [] : [update];
      const pending = this.#pending.set(noted, results);
      function updater(this: unknown, ...given: unknown[]): unknown {
        const result: unknown = (update as AnyFunction).apply(this, given);
        if (results.push(result) > 2) results.shift();
        return result;
      }
      prepareToKeep(noted.frame);
      function afterCommit(this: unknown): void {
        committed();
        pending.delete(noted);
        (callback as AnyFunction | undefined)?.call(this);
      }
      return asTrackedUpdate(() =>
        proceed([typeof update === 'function' ? updater : update, afterCommit, ...rest]),
      );
    });
  }
}

/** Follows an instance's state and its mounting, if it is a class component. */
export function manageComponent(instance: object): ManagedField | undefined {
  return peek(instance, 'isReactComponent') === undefined
    ? undefined
    : new ComponentState(instance as Component);
}
