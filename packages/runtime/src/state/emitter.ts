import type { InternalEmitter } from '../adapters/source-definition.js';
import { harmless } from '../base/report.js';

export interface EmitterTarget {
  value(value: unknown): void;
  keys(state: unknown, mutated?: string): void;
  missed(state: unknown): void;
  initialKeys(state: unknown): void;
  event(value: unknown, ended?: 'errored' | 'completed'): void;
  subscribed(): void;
  wraps(key: string): boolean;
  call<T>(name: string, args: readonly unknown[], action: () => T): T;
  invoke(name: string, action: (...args: never[]) => unknown, self: unknown, args: unknown[]): unknown;
}

/**
 * The tie between a watched value and its owner. The value holds this, and this holds the owner weakly,
 * so a long-lived subject keeps no view model alive. When the owner is collected, the watching stops.
 */
export class Tether {
  readonly #target: WeakRef<EmitterTarget>;
  readonly #siblings: Set<Tether>;
  #stop: (() => void) | undefined;
  #cut = false;

  constructor(target: EmitterTarget, container: object) {
    this.#siblings = tethers.get(container) ?? new Set();
    tethers.set(container, this.#siblings.add(this));
    this.#target = new WeakRef(target);
    // Held weakly in turn: `stop` reaches the value, whose subscribers may reach the owner.
    abandoned.register(target, new WeakRef(this));
  }

  get target(): EmitterTarget | undefined {
    return this.#cut ? undefined : this.#target.deref();
  }

  onCut(stop: unknown): void {
    if (typeof stop === 'function') this.#stop = stop as () => void;
  }

  cut(): void {
    this.#cut = true;
    this.#siblings.delete(this);
    const stop = this.#stop;
    this.#stop = undefined;
    if (stop !== undefined) harmless(stop)();
  }
}

const tethers = /* @__PURE__ */ new WeakMap<object, Set<Tether>>();
const abandoned = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Tether>>((ref) => ref.deref()?.cut());

const tell = /* @__PURE__ */ harmless(
  (
    tether: Tether,
    method: 'value' | 'keys' | 'missed' | 'initialKeys' | 'event' | 'subscribed',
    value?: unknown,
    detail?: string,
  ) => tether.target?.[method](value, detail as never),
);

/** Made outside any method, so that its closures hold the tether and nothing else. */
export function createEmitter(tether: Tether): InternalEmitter {
  return Object.assign((value: unknown) => tell(tether, 'value', value), {
    keys: (state: unknown, mutated?: string) => tell(tether, 'keys', state, mutated),
    missed: (state: unknown) => tell(tether, 'missed', state),
    initialKeys: (state: unknown) => tell(tether, 'initialKeys', state),
    event: (value: unknown) => tell(tether, 'event', value),
    error: (error: unknown) => tell(tether, 'event', error, 'errored'),
    complete: () => tell(tether, 'event', undefined, 'completed'),
    subscribed: () => tell(tether, 'subscribed'),
    wraps: (key: string) => tether.target?.wraps(key) ?? false,
    call<T>(name: string, args: readonly unknown[], action: () => T): T {
      const { target } = tether;
      return target ? target.call(name, args, action) : action();
    },
    invoke(name: string, action: (...args: never[]) => unknown, self: unknown, args: unknown[]): unknown {
      const { target } = tether;
      return target ? target.invoke(name, action, self, args) : Reflect.apply(action, self, args);
    },
  });
}
