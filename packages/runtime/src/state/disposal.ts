import { findContainer } from '../adapters/registry.js';
import { findDescriptor, peekOwn, type AnyFunction } from '../base/peek.js';
import { beginCall } from '../calls/calls.js';
import { runIn } from '../calls/wrapped-calls.js';
import { lineageOf, ownerFor } from '../owners/class-registry.js';
import { isAmbiguousDisposal } from '../owners/closing.js';
import { Site } from '../owners/sites.js';

const DISPOSE_NAMES = ['dispose', 'close', 'destroy', 'onCleared', 'ngOnDestroy'];

function disposeKeys(site: Site): (string | symbol)[] {
  const symbols = (['dispose', 'asyncDispose'] as const).map(
    (name) => Symbol[name] ?? Symbol.for(`Symbol.${name}`),
  );
  const keys = [...symbols, ...DISPOSE_NAMES, ...(site.module.data.disposeMethods ?? [])];
  return site.isOnlyAuto ? keys.filter((key) => !isAmbiguousDisposal(key, site.module)) : keys;
}

/** A stand-in for `method` that logs nothing, and ends observation when it is done. */
function disposing(
  site: Site,
  method: AnyFunction,
  current: () => AnyFunction,
  instance?: object,
): AnyFunction {
  const own = new Site(site.module, { name: '', at: site.data.at, disposes: true });
  return new Proxy(method, {
    apply(_, self, args): unknown {
      const frame = beginCall(own, ownerFor(instance ?? self, site), undefined, disposing);
      return runIn(frame, () => Reflect.apply(current(), self, args));
    },
  });
}

/**
 * Covers the disposal methods of a base class that has no annotation. The class gets methods of its own
 * that forward to the base's, which stay as they are for its other heirs.
 */
export function hookInheritedDisposal(prototype: object, site: Site): void {
  const base = Object.getPrototypeOf(prototype) as Record<PropertyKey, AnyFunction> | null;
  if (base === null || lineageOf(base).length > lineageOf(Object.getPrototypeOf(base) as object).length)
    return;
  for (const key of disposeKeys(site)) {
    const method: unknown = Object.hasOwn(prototype, key) ? undefined : findDescriptor(base, key)?.value;
    if (typeof method !== 'function') continue;
    const value = disposing(site, method as AnyFunction, () => base[key]!);
    Reflect.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
}

/** Covers the disposal methods that are kept in fields which the transform has not instrumented. */
export function hookDisposalFields(
  instance: object,
  site: Site,
  isLeftAlone: (key: string) => boolean,
): void {
  for (const key of disposeKeys(site)) {
    const method = peekOwn(instance, key) as AnyFunction;
    if (typeof method !== 'function' || isLeftAlone(String(key)) || findContainer(method) !== undefined)
      continue;
    Reflect.defineProperty(instance, key, { value: disposing(site, method, () => method, instance) });
  }
}
