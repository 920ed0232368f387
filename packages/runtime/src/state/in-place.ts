import { harmless } from '../base/report.js';
import { ownerOf } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { fieldSlot } from './classes.js';
import { slotsOf, type Slot } from './slot.js';
import type { Variable } from './variables.js';

/*
 * held/writes.ts hears of writes to the plain objects and collections in tracked state. These helpers cover the rest
 * of what annotated code does to its own fields and variables: a call of a library object's method, a write inside
 * a container, and a key that is added to an annotated object.
 */

/** `keys` lead on from the slot's value. An annotated object on the way logs the change as its own. */
function recheck(start: Slot | undefined, keys: readonly (string | null)[] = []): void {
  let slot = start;
  for (let depth = 0; slot !== undefined; depth++) {
    const { value } = slot.source;
    const inner = ownerOf(value);
    if (inner === undefined) return slot.changed();
    const key = keys[depth];
    slot = typeof key === 'string' ? slotsOf(inner).get(key) : undefined;
  }
}

const fieldChanged = /* @__PURE__ */ harmless(
  (receiver: unknown, site: Site, name: string, keys: readonly (string | null)[] | undefined) =>
    recheck(fieldSlot(receiver, site, name), keys),
);

/** Follows `this.items.push(x)` and the like, and passes on the expression's result. */
export function changedField<T>(
  receiver: unknown,
  site: Site,
  name: string,
  result: T,
  keys?: readonly (string | null)[],
): T {
  fieldChanged(receiver, site, name, keys);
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
  (target: Variable | undefined, key: string | undefined, isKeyWrite: boolean) => {
    if (target === undefined) return;
    if (target.slot !== undefined) return recheck(target.slot);
    const { keys } = target;
    if (keys === undefined) return;
    // A computed key, or `Object.assign`, may have hit any.
    for (const name of key === undefined ? keys.names : [key]) {
      if (isKeyWrite || key === undefined) keys.sync(name);
      if (!isKeyWrite) recheck(keys.slotOf(name));
    }
  },
);

/** The same for a variable. `key` is the first step of the path, and `isKeyWrite` says that it is the only one. */
export function changedVariable<T>(
  target: Variable | undefined,
  key: string | undefined,
  isKeyWrite: boolean,
  result: T,
): T {
  variableChanged(target, key, isKeyWrite);
  return result;
}
