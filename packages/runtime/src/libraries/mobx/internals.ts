import type { Contents } from '../../adapters/adapter.js';
import { writeUnheard } from '../../base/intercept.js';
import { isObject, isPlainObject, peekOwn } from '../../base/peek.js';
import { innermost } from '../../base/proxies.js';
import { markSecret, marksOf } from '../../capture/redact.js';

// The names that end in `_` are those of MobX's development build. Its production build is not recognised.

export interface Listenable {
  changeListeners_?: ((change: never) => void)[];
}

/** Holds one field, one value of a map, or the value of `observable.box`. */
export interface Box {
  readonly value_: unknown;
}

export interface ObjectAdministration extends Listenable {
  readonly target_: object;
  readonly values_: ReadonlyMap<PropertyKey, Box>;
  /** An `@observable accessor` gets its box when the app first uses it. Until then, its value cannot be had. */
  readonly lazyObservableKeys_?: ReadonlyMap<PropertyKey, unknown> | null;
}

export type Observable =
  | { readonly kind: 'object'; readonly node: ObjectAdministration }
  | { readonly kind: 'array'; readonly node: Listenable; readonly data: unknown[] }
  | { readonly kind: 'set'; readonly node: Listenable; readonly data: Set<unknown> }
  | { readonly kind: 'map'; readonly node: Listenable; readonly data: Map<unknown, Box> };

interface Globals {
  trackingDerivation: unknown;
  allowStateReads: boolean;
  allowStateChanges: boolean;
  inBatch: number;
}

const realm = globalThis as { __mobxInstanceCount?: number; __mobxGlobals?: Globals };

/** An app without MobX pays for this test and no more. */
export function isMobxLoaded(): boolean {
  return realm.__mobxInstanceCount !== undefined;
}

/** Undefined under `isolateGlobalState`. */
export function mobxGlobals(): Globals | undefined {
  return realm.__mobxGlobals;
}

/** Even listing the keys of an observable would make the running reaction depend on it. */
export function untracked<T>(read: () => T): T {
  const globals = mobxGlobals();
  if (globals === undefined) return read();
  const { trackingDerivation, allowStateReads } = globals;
  // MobX's own source may be instrumented, which makes these tracked fields.
  writeUnheard(globals, 'trackingDerivation', null);
  writeUnheard(globals, 'allowStateReads', true);
  try {
    return read();
  } finally {
    writeUnheard(globals, 'trackingDerivation', trackingDerivation);
    writeUnheard(globals, 'allowStateReads', allowStateReads);
  }
}

function readObservable(value: object): Observable | undefined {
  const key = Object.getOwnPropertySymbols(value).find((it) => it.description === 'mobx administration');
  const administration = key && peekOwn(value, key);
  if (!isObject(administration)) return undefined;
  const values = peekOwn(administration, 'values_');
  if (values instanceof Map) return { kind: 'object', node: administration as ObjectAdministration };
  if (Array.isArray(values)) return { kind: 'array', node: administration, data: values };
  const data = peekOwn(value, 'data_');
  if (data instanceof Map) return { kind: 'map', node: value, data };
  return data instanceof Set ? { kind: 'set', node: value, data } : undefined;
}

/** The innards of a MobX object, array, map or set. */
export function mobxObservable(value: unknown): Observable | undefined {
  if (!isMobxLoaded() || typeof value !== 'object' || value === null) return undefined;
  return untracked(() => readObservable(innermost(value)));
}

/** False for a computed, which MobX keeps among the boxes. */
export function isFieldBox(box: object): boolean {
  return !Object.hasOwn(box, 'derivation');
}

/** The boxes of an object's observable fields, without its computeds. */
export function fieldBoxes(administration: ObjectAdministration): [PropertyKey, Box][] {
  return [...administration.values_].filter(([, box]) => isFieldBox(box));
}

/** One copy for each object, filled anew on each use, so that a cycle leads back to the same copy. */
const copies = /* @__PURE__ */ new WeakMap<object, object>();

function copyOfObject(value: object, administration: ObjectAdministration): object {
  const { target_: target } = administration;
  let copy = copies.get(target);
  if (copy === undefined) {
    copy = Object.create(Object.getPrototypeOf(target) as object | null) as object;
    copies.set(target, copy);
    const marks = isPlainObject(value) ? marksOf(value, true) : undefined;
    if (marks !== undefined) markSecret(copy, marks === true ? undefined : [...marks]);
  }
  for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
  for (const key of Object.keys(target)) {
    Object.defineProperty(copy, key, { ...Object.getOwnPropertyDescriptor(target, key), configurable: true });
  }
  for (const [key, { value_ }] of fieldBoxes(administration)) {
    Object.defineProperty(copy, key, { value: value_, enumerable: true, configurable: true });
  }
  for (const key of administration.lazyObservableKeys_?.keys() ?? []) {
    Object.defineProperty(copy, key, { get: () => undefined, enumerable: true, configurable: true });
  }
  return copy;
}

function unbox(box: unknown): unknown {
  return (box as Box).value_;
}

export function contentsOf(value: object, observable: Observable): Contents {
  if (observable.kind === 'object') return { data: copyOfObject(value, observable.node), original: value };
  return observable.kind === 'map' ? { data: observable.data, unbox } : { data: observable.data };
}
