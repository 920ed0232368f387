import { isObject, isPlainObject } from '../base/peek.js';
import { harmless } from '../base/report.js';
import { classInfo } from '../capture/kinds.js';
import { ownerOf } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { fieldSlot } from './classes.js';
import { slotsOf, type Slot } from './slot.js';
import type { Variable } from './variables.js';

/** `write` is an assignment or `delete`; `call` is a method that is named like a mutator; `maybe` may have hit a copy. */
type How = 'write' | 'call' | 'maybe';

/** `this.api.delete(id)` looks like `this.map.delete(id)`, but only a collection is likely to have changed. */
function isCollection(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return true;
  return isObject(value) && classInfo(Object.getPrototypeOf(value) as object).kind !== 'instance';
}

/** `keys` lead on from the slot's value. An annotated object on the way logs the change as its own. */
function recheck(start: Slot | undefined, how: How, keys: readonly (string | null)[] = []): void {
  let slot = start;
  for (let depth = 0; slot !== undefined; depth++) {
    const { value } = slot.source;
    const inner = ownerOf(value);
    if (inner === undefined) return slot.changed(how === 'write' || (how === 'call' && isCollection(value)));
    const key = keys[depth];
    slot = typeof key === 'string' ? slotsOf(inner).get(key) : undefined;
  }
}

const fieldChanged = /* @__PURE__ */ harmless(
  (receiver: unknown, site: Site, name: string, how: How, keys: readonly (string | null)[] | undefined) =>
    recheck(fieldSlot(receiver, site, name), how, keys),
);

/** Follows `this.items.push(x)` and the like, and passes on the expression's result. */
export function changedField<T>(
  receiver: unknown,
  site: Site,
  name: string,
  how: How,
  result: T,
  keys?: readonly (string | null)[],
): T {
  fieldChanged(receiver, site, name, how, keys);
  return result;
}

const keyUsed = /* @__PURE__ */ harmless((target: Variable | undefined, key: string) =>
  target?.keys?.note(key),
);

/** Sees the computed key on the way to a write, and passes it on. */
export function noteKey<T>(target: Variable | undefined, key: T): T {
  if (typeof key === 'string' || typeof key === 'number') keyUsed(target, String(key));
  return key;
}

const variableChanged = /* @__PURE__ */ harmless(
  (target: Variable | undefined, key: string | undefined, how: How | 'key') => {
    if (target === undefined) return;
    if (target.slot !== undefined) return recheck(target.slot, how === 'key' ? 'write' : how);
    const { keys } = target;
    if (keys === undefined) return;
    // A computed key, or `Object.assign`, may have hit any.
    for (const name of key === undefined ? keys.names : [key]) {
      if (how === 'key' || key === undefined) keys.sync(name);
      if (how !== 'key') recheck(keys.slotOf(name), key === undefined ? 'maybe' : how);
    }
  },
);

/** The same for a variable. `key` is the first step of the path, and `how` is `key` if it is the only one. */
export function changedVariable<T>(
  target: Variable | undefined,
  key: string | undefined,
  how: How | 'key',
  result: T,
): T {
  variableChanged(target, key, how);
  return result;
}
