import { realDescriptor, replaceBuiltIn } from './globals.js';
import { interceptionBehind, interceptionsOf, sealed, type Interception } from './intercept.js';
import { innermost, proxyRecordOf } from './proxies.js';

/*
 * State libraries treat an accessor differently from a data property: one skips it, another takes it for a computed
 * value. So the built-in functions of reflection are made to treat a watched property as the data property that
 * the app wrote. For any other object they do just what they did.
 */

type Descriptor = PropertyDescriptor | undefined;

/** A sealed object's accessors stay as they are, since a proxy may not report them as anything else. */
function disguise(descriptor: Descriptor): Descriptor {
  const interception = descriptor?.get && descriptor.configurable && interceptionBehind(descriptor.get);
  if (!interception) return descriptor;
  return { value: interception.value, writable: true, enumerable: descriptor.enumerable, configurable: true };
}

/** Runs `define` while these properties are data properties, and then watches those that still can be. */
function redefining<T>(interceptions: Iterable<Interception>, define: () => T): T {
  const before = [...interceptions].map((interception) => ({
    interception,
    wasInPlace: interception.uninstall(),
  }));
  try {
    return define();
  } finally {
    for (const { interception, wasInPlace } of before) catchUp(interception, wasInPlace);
  }
}

function catchUp(interception: Interception, wasInPlace: boolean): void {
  const descriptor = realDescriptor(interception.target, interception.key);
  if (descriptor === undefined) return;
  if ('value' in descriptor) {
    const isChanged = !Object.is(descriptor.value, interception.value);
    interception.install();
    if (isChanged) interception.store(descriptor.value);
  } else if (wasInPlace) for (const listener of interception.listeners) listener.displaced?.();
}

const arraysWithGetters = /* @__PURE__ */ new WeakSet<object>();

function hasGetterAt(array: object, index: number): boolean {
  return realDescriptor(array, index)?.get !== undefined;
}

/**
 * Whether an array's items can be read without asking for their descriptors, which is many times slower. An array
 * that got its getters before the runtime was loaded is known by its first or last item.
 */
export function hasOnlyData(array: readonly unknown[]): boolean {
  return !arraysWithGetters.has(array) && !hasGetterAt(array, 0) && !hasGetterAt(array, array.length - 1);
}

/** Whether reading an array's items, or slicing it, runs none of the app's code. */
export function isPlainList(array: readonly unknown[]): boolean {
  return (
    proxyRecordOf(array) === undefined &&
    Object.getPrototypeOf(array) === Array.prototype &&
    hasOnlyData(array)
  );
}

type Define = (target: object, key: PropertyKey, descriptor: PropertyDescriptor) => unknown;

function definingOne(original: Define): Define {
  return (target, key, descriptor) => {
    if (Array.isArray(target) && Object.hasOwn(Object(descriptor), 'get'))
      arraysWithGetters.add(innermost(target));
    const interception = interceptionsOf(target)?.get(typeof key === 'number' ? String(key) : key);
    if (interception === undefined) return original(target, key, descriptor);
    return redefining([interception], () => original(target, key, descriptor));
  };
}

export function disguiseInterceptions(): void {
  for (const holder of [Object, Reflect] as (typeof Reflect)[]) {
    replaceBuiltIn(
      holder,
      'getOwnPropertyDescriptor',
      (original) => (target: object, key: PropertyKey) => disguise(original(target, key)),
    );
    replaceBuiltIn(holder, 'defineProperty', definingOne);
  }
  replaceBuiltIn(Object, 'getOwnPropertyDescriptors', (original) => (target: object) => {
    const descriptors: Record<PropertyKey, Descriptor> = original(target);
    for (const key of interceptionsOf(target)?.keys() ?? [])
      if (Object.hasOwn(descriptors, key)) descriptors[key] = disguise(descriptors[key]);
    return descriptors;
  });
  replaceBuiltIn(
    Object,
    'defineProperties',
    (original) => (target: object, descriptors: PropertyDescriptorMap) => {
      if (Array.isArray(target)) arraysWithGetters.add(innermost(target));
      const all = interceptionsOf(target);
      return all === undefined
        ? original(target, descriptors)
        : redefining(all.values(), () => original(target, descriptors));
    },
  );
  replaceBuiltIn(Object, 'freeze', (original) => (target: object) => {
    const all = interceptionsOf(target);
    if (all === undefined) return original(target);
    sealed.delete(innermost(target));
    return redefining(all.values(), () => original(target));
  });
  replaceBuiltIn(Object, 'seal', (original) => (target: object) => {
    if (interceptionsOf(target) !== undefined && !Object.isFrozen(target)) sealed.add(innermost(target));
    return original(target);
  });
  replaceBuiltIn(
    Object,
    'isFrozen',
    (original) => (target: object) => original(target) && !sealed.has(innermost(target)),
  );
}
