import { peekOwn } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import { Frame, within } from '../../calls/frame.js';
import type { Slot } from '../../state/slot.js';
import type { Label } from './atoms.js';
import type { StoreLog } from './store-log.js';

/** Stands for the value of an atom whose `read` has thrown, or whose promise was rejected. */
export class Failure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

/** The value that time travel or an edit gives an atom. The app's own `write` never sees it. */
export class Restored {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** It goes past the slot, which would follow a value that is an atom or a store, and not log it. */
function change({ source }: Slot, value: unknown): void {
  source.place.owner.use();
  source.set(value);
}

/** A first value is logged only under a marker, and has no cause. */
function begin({ source }: Slot, value: unknown): void {
  if (source.place.site.isChangeDriven) return source.begin(value);
  within(new Frame(undefined), () => source.set(value));
  source.firstLink = source.link;
}

/** The slot of an atom that holds a value. It starts with the atom's initial one, unless that is lazy. */
function heldSlot(log: StoreLog, atom: object, label: Label): Slot | undefined {
  const known = log.knownSlotOf(atom);
  const slot = known ?? log.createSlot(atom, label);
  if (slot === undefined || known !== undefined) return slot;
  slot.assign = (value) => log.set?.(atom, new Restored(value));
  slot.source.writer = slot;
  if ('value' in (Object.getOwnPropertyDescriptor(atom, 'init') ?? {})) begin(slot, peekOwn(atom, 'init'));
  return slot;
}

export const noteInitial = /* @__PURE__ */ harmless((log: StoreLog, atom: object, label: Label) => {
  heldSlot(log, atom, label);
});

export const noteWritten = /* @__PURE__ */ harmless(
  (log: StoreLog, atom: object, label: Label, value: unknown) => {
    const slot = heldSlot(log, atom, label);
    if (slot !== undefined && !Object.is(slot.source.value, value)) change(slot, value);
  },
);

/** The result of each derived atom's latest run. */
const results = /* @__PURE__ */ new WeakMap<Slot, unknown>();

/** Jotai handles the promise of every `read` itself, so one more handler hides no unhandled rejection. */
function awaitResult(slot: Slot, promise: Promise<unknown>): void {
  const cause = causeForLater();
  const settle = harmless((value: unknown) => {
    if (results.get(slot) === promise) underCause(cause, () => change(slot, value));
  });
  void Promise.prototype.then.call(promise, settle, (error) => settle(new Failure(error)));
}

export const noteDerived = /* @__PURE__ */ harmless(
  (log: StoreLog, atom: object, label: Label, value: unknown) => {
    const known = log.knownSlotOf(atom);
    const slot = known ?? log.createSlot(atom, label);
    if (slot === undefined || (known !== undefined && Object.is(results.get(slot), value))) return;
    results.set(slot, value);
    if (known === undefined) begin(slot, value);
    else change(slot, value);
    if (value instanceof Promise) awaitResult(slot, value);
  },
);
