import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { describeComputed, Described } from '../../adapters/described.js';
import type { SourceEmitter } from '../../adapters/source-definition.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { isIntercepted } from '../../base/intercept.js';
import { hasMethods, peekOwn } from '../../base/peek.js';

/** What Angular keeps behind a signal function. Its `version` rises right after each change is stored. */
interface ReactiveNode {
  readonly value: unknown;
  readonly error?: unknown;
}

function nodeOf(signal: unknown): ReactiveNode | undefined {
  if (typeof signal !== 'function') return undefined;
  const key = Object.getOwnPropertySymbols(signal).find((symbol) => symbol.description === 'SIGNAL');
  const node = key && peekOwn(signal, key);
  return hasMethods(node, 'producerMustRecompute') ? (node as ReactiveNode) : undefined;
}

/** True of `computed` and `linkedSignal`. */
function isLazy(node: ReactiveNode): boolean {
  return Object.hasOwn(node, 'computation');
}

/** Angular stores a symbol in place of a value that it does not have. */
function holds({ value }: ReactiveNode, placeholder: string): boolean {
  return typeof value === 'symbol' && value.description === placeholder;
}

function isUnsetInput(node: ReactiveNode): boolean {
  return holds(node, 'InputSignalNode#UNSET');
}

function watch(node: ReactiveNode, emit: SourceEmitter): () => void {
  if (!isLazy(node) && !isUnsetInput(node)) emit(node.value);
  return watchProperty(node, 'version', () =>
    holds(node, 'ERRORED') ? emit.error(node.error) : emit(node.value),
  );
}

function unwrap(signal: object): unknown {
  const node = nodeOf(signal)!;
  if (isLazy(node)) return describeComputed();
  return isUnsetInput(node) ? new Described('InputSignal {…}') : node.value;
}

const angularSignalSource: ContainerDefinition<{ set(value: unknown): void }> = {
  test: (value) => nodeOf(value) !== undefined && hasMethods(value, 'set'),
  observe: (signal, emit) => watch(nodeOf(signal)!, emit),
  write: (signal, next) => signal.set(next),
  unwrap,
};

/** A computed, an input, or `asReadonly()`, which adds no second entry to those of a tracked signal. */
const angularReadonlySource: ContainerDefinition<object> = {
  test: (value) => nodeOf(value) !== undefined,
  observe(signal, emit) {
    const node = nodeOf(signal)!;
    const isView = peekOwn(node, 'readonlyFn') === signal;
    return isView && isIntercepted(node, 'version') ? undefined : watch(node, emit);
  },
  unwrap,
};

export const angular: Adapter = { containers: [angularSignalSource, angularReadonlySource] };
