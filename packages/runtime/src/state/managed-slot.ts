import type { ManagedField } from '../adapters/adapter.js';
import { isPlainObject, peekOwn } from '../base/peek.js';
import type { Slot } from './slot.js';

function hasSameEntries(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(peekOwn(a, key), peekOwn(b, key)))
  );
}

/** Makes a slot take its changes from the library that manages its field, and send its writes there. */
export function connectManagedField(slot: Slot, field: ManagedField): void {
  const { source } = slot;
  slot.assign = (value) => field.write(value);
  field.changed = (value) => {
    if (value === source.value) return;
    if (source.restoring !== undefined && hasSameEntries(source.restoring.value, value)) {
      // The library has copied what time travel gave it.
      source.restoring = { value, duringWrite: false };
    } else if (hasSameEntries(source.value, value)) {
      // The library makes a new object for each update. It is a change only if a part was mutated.
      source.value = value;
      return slot.changed();
    }
    slot.written(value);
  };
}
