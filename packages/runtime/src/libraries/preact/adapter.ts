import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { describeComputed } from '../../adapters/described.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { peek } from '../../base/peek.js';

/** The published names of a signal's fields. Preact pins them, since its own packages share them. */
interface Signal {
  value: unknown;
  /** The stored value, or what a computed threw. */
  readonly v: unknown;
  /** A computed's flags. */
  readonly f: number;
}

/** Rises right after each change is stored, and before any effect hears of it. */
const VERSION = 'i';
const COMPUTE = 'x';
const HAS_ERROR = 16;
const BRAND = /* @__PURE__ */ Symbol.for('preact-signals');

function isSignal(value: unknown): value is object {
  return Object.hasOwn(value as object, VERSION) && peek(value as object, 'brand') === BRAND;
}

const preactSignalSource: ContainerDefinition<Signal> = {
  test: (value) => isSignal(value) && !Object.hasOwn(value, COMPUTE),
  observe(signal, emit) {
    emit(signal.v);
    return watchProperty(signal, VERSION, () => emit(signal.v));
  },
  write: (signal, next) => void (signal.value = next),
  unwrap: (signal) => signal.v,
};

const preactComputedSource: ContainerDefinition<Signal> = {
  test: (value) => isSignal(value) && Object.hasOwn(value, COMPUTE),
  observe: (computed, emit) =>
    watchProperty(computed, VERSION, () =>
      computed.f & HAS_ERROR ? emit.error(computed.v) : emit(computed.v),
    ),
  unwrap: describeComputed,
};

export const preact: Adapter = { containers: [preactSignalSource, preactComputedSource] };
