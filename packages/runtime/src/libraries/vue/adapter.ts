import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { describeComputed } from '../../adapters/described.js';
import type { SourceEmitter } from '../../adapters/source-definition.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { isIntercepted } from '../../base/intercept.js';
import { isObject, isPlainObject, isReadable, peekOwn, readDescriptor } from '../../base/peek.js';
import { logForEffects, type Dep } from './effects.js';
import { olderVueProxy, ranBeforeRuntime, vueProxy, vueTarget } from './proxies.js';

interface Ref {
  value: unknown;
  readonly _rawValue: unknown;
  readonly dep: Dep;
}

type State = Record<string, unknown>;

function isRef(value: unknown): value is object {
  return isObject(value) && peekOwn(value, '__v_isRef') === true;
}

/** True of `ref` and `shallowRef`. The other refs run a getter. */
function isStoredRef(value: unknown): value is Ref {
  return isRef(value) && Object.hasOwn(value, '_rawValue') && isObject(peekOwn(value, 'dep'));
}

function watchRef(ref: Ref, emit: SourceEmitter): () => void {
  emit(ref._rawValue);
  const log = (): void => emit(ref._rawValue);
  return watchProperty(ref.dep, 'version', () => logForEffects(ref.dep, ref, log));
}

const vueRefSource: ContainerDefinition<Ref> = {
  test: (value, outer) => isStoredRef(value) && vueTarget(outer!) === undefined,
  observe: watchRef,
  write: (ref, next) => void (ref.value = next),
  unwrap: (ref) => ref._rawValue,
  mutable: true,
};

/** `readonly(ref)`, which adds no second entry to those of a tracked ref. */
const vueReadonlyRefSource: ContainerDefinition<Ref> = {
  test: isStoredRef,
  observe(view, emit) {
    const ref = vueTarget(view) as Ref;
    return isIntercepted(ref.dep, 'version') ? undefined : watchRef(ref, emit);
  },
};

/** `computed`, `customRef` and `toRef` all store what their getter last gave the app. */
const vueComputedSource: ContainerDefinition<object> = {
  test: (value) => isRef(value) && Object.hasOwn(value, '_value') && !Object.hasOwn(value, '_rawValue'),
  observe(outer, emit) {
    const computed = vueTarget(outer) ?? outer;
    let last: { readonly value: unknown } | undefined;
    return watchProperty(computed, '_value', () => {
      const value = peekOwn(computed, '_value');
      if (last !== undefined && Object.is(last.value, value)) return;
      last = { value };
      logForEffects(peekOwn(computed, 'dep') as Dep | undefined, outer, () => emit(value));
    });
  },
  unwrap: describeComputed,
};

/** The keys of a reactive object that hold data, with refs unwrapped as Vue does on a read. */
function stateOf(reactive: object): State {
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(vueTarget(reactive)!));
  return Object.fromEntries(
    descriptors.flatMap(([key, descriptor]) => {
      const value = readDescriptor(descriptor);
      if (isStoredRef(value)) return [[key, value._rawValue]];
      return descriptor.enumerable && isReadable(descriptor) && !isRef(value) ? [[key, value]] : [];
    }),
  );
}

const vueReactiveSource: ContainerDefinition<State> = {
  test: (value, outer) => isPlainObject(value) && vueProxy(outer!)?.isReadonly === false,
  observe(reactive, emit) {
    const target = vueTarget(reactive)!;
    const tell = (): void => emit.keys(stateOf(reactive));
    tell();
    const stops = Object.keys(stateOf(reactive)).flatMap((key) => {
      const value = peekOwn(target, key);
      if (isStoredRef(value)) return watchProperty(value.dep, 'version', tell);
      const { configurable, writable } = Object.getOwnPropertyDescriptor(target, key)!;
      return (configurable && writable) || isIntercepted(target, key) ? watchProperty(target, key, tell) : [];
    });
    return () => stops.forEach((stop) => stop());
  },
  write(reactive, next: State) {
    const state = stateOf(reactive);
    for (const key of Object.keys(state)) if (!Object.hasOwn(next, key)) delete reactive[key];
    for (const [key, value] of Object.entries(next)) if (!Object.is(state[key], value)) reactive[key] = value;
  },
  unwrap: stateOf,
  mutable: true,
};

export const vue: Adapter = {
  containers: [vueRefSource, vueReadonlyRefSource, vueComputedSource, vueReactiveSource],
  contentsOf(value) {
    const data = olderVueProxy(value)?.target;
    return data && { data };
  },
  mayHaveOlderProxies: () => ranBeforeRuntime,
};
