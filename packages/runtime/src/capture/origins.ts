import type { Snapshot } from './snapshot.js';

/**
 * The live objects behind the parts of a state snapshot that cannot be rebuilt from a copy, for time
 * travel. They sit in a side table, so that printing an entry never reaches an unredacted object.
 */
const origins = /* @__PURE__ */ new WeakMap<object, { deref(): object | undefined }>();

/** Only what is known to be small is held for as long as its snapshot. */
export function keepOrigin(snapshot: Snapshot, origin: object, small: boolean): void {
  origins.set(snapshot, small ? { deref: () => origin } : new WeakRef(origin));
}

/** Gives the origin out only while `isUnchanged` holds, for an object that no copy can stand in for. */
export function guardOrigin(snapshot: Snapshot, isUnchanged: (origin: object) => boolean): void {
  const held = origins.get(snapshot);
  const deref = (): object | undefined => {
    const origin = held?.deref();
    return origin !== undefined && isUnchanged(origin) ? origin : undefined;
  };
  origins.set(snapshot, { deref });
}

export function originOf(snapshot: Snapshot): object | undefined {
  return origins.get(snapshot)?.deref();
}
