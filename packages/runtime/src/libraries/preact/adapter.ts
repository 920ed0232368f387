import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { describeComputed } from '../../adapters/described.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { hasMethods, peek } from '../../base/peek.js';
import { answerNotesOnce, logForReactions, type Graph } from '../../state/reactions.js';

/** The published names of a signal's fields. Preact pins them, since its own packages share them. */
interface Signal {
  value: unknown;
  /** The stored value, or what a computed threw. */
  readonly v: unknown;
  /** A computed's flags. */
  readonly f: number;
  readonly i: number;
  /** The first link to what depends on it. */
  readonly t: Link | undefined;
}

interface Link {
  /** The effect or computed. */
  readonly t: object;
  /** The version that it has last seen. */
  readonly i: number;
  readonly x: Link | undefined;
}

/** Rises right after each change is stored, and before any effect hears of it. */
const VERSION = 'i';
const COMPUTE = 'x';
const HAS_ERROR = 16;
const BRAND = /* @__PURE__ */ Symbol.for('preact-signals');

function isSignal(value: unknown): value is object {
  return Object.hasOwn(value as object, VERSION) && peek(value as object, 'brand') === BRAND;
}

/** An effect runs in its method `c`, which a computed lacks. */
const graph: Graph<Signal> = {
  *dependentsOf(signal) {
    for (let next = signal.t; next !== undefined; next = next.x) {
      const link = next;
      if (hasMethods(link.t, 'c')) yield { reaction: link.t, isAffected: () => link.i !== signal.i };
    }
  },
  hooks: { c: answerNotesOnce },
};

function watch(signal: Signal, log: () => void): () => void {
  return watchProperty(signal, VERSION, () =>
    signal.t === undefined ? log() : logForReactions(graph, signal, signal, log),
  );
}

const preactSignalSource: ContainerDefinition<Signal> = {
  test: (value) => isSignal(value) && !Object.hasOwn(value, COMPUTE),
  observe(signal, emit) {
    emit(signal.v);
    return watch(signal, () => emit(signal.v));
  },
  write: (signal, next) => void (signal.value = next),
  unwrap: (signal) => signal.v,
};

const preactComputedSource: ContainerDefinition<Signal> = {
  test: (value) => isSignal(value) && Object.hasOwn(value, COMPUTE),
  observe: (computed, emit) =>
    watch(computed, () => (computed.f & HAS_ERROR ? emit.error(computed.v) : emit(computed.v))),
  unwrap: describeComputed,
};

export const preact: Adapter = { containers: [preactSignalSource, preactComputedSource] };
