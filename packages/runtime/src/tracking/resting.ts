import { whenSwitchedOn } from '../loggers/default.js';
import { harmless } from '../report.js';

/*
 * While logging is switched off, a field that is written often rests: it is a plain property again, since
 * the setter's check for a frozen object alone costs many times the write. Fields are woken before anything
 * relies on their sources: when logging is switched on, when their owner ends, for the State tab, and for
 * time travel.
 */

/** For each object, how to wake its resting fields, by key. */
const wakers = /* @__PURE__ */ new WeakMap<object, { ref: WeakRef<object>; keys: Map<string, () => void> }>();
const objects = /* @__PURE__ */ new Set<WeakRef<object>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<object>>((ref) => objects.delete(ref));

/** Notes that a field is about to rest. False if it has since the last waking, and was given an accessor again. */
export function admitToRest(target: object, key: string, wake: () => void): boolean {
  let resting = wakers.get(target);
  if (resting === undefined) {
    wakers.set(target, (resting = { ref: new WeakRef(target), keys: new Map() }));
    objects.add(resting.ref);
    collected.register(target, resting.ref, resting.ref);
    whenSwitchedOn(wakeFields);
  }
  if (resting.keys.has(key)) return false;
  resting.keys.set(key, harmless(wake));
  return true;
}

export function wakeFieldsOf(target: unknown): void {
  const resting = wakers.get(target as object);
  if (resting === undefined) return;
  wakers.delete(target as object);
  objects.delete(resting.ref);
  collected.unregister(resting.ref);
  for (const wake of resting.keys.values()) wake();
}

export function wakeFields(): void {
  for (const ref of objects) wakeFieldsOf(ref.deref());
}
