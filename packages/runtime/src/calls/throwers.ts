import { isObject } from '../base/peek.js';
import type { LogEntry } from '../log/entry.js';

interface Flight {
  /** The call that threw it first. */
  readonly thrower: number;
  /** The call that it is on its way to. */
  next: number | undefined;
}

const flights = /* @__PURE__ */ new WeakMap<object, Flight>();

/** Notes a call that has ended with this error. One that only passes it on from a call of its own is not its thrower. */
export function noteThrower(error: unknown, { sequence, parent }: LogEntry): void {
  if (!isObject(error)) return;
  const flight = flights.get(error);
  if (flight?.next === sequence) flight.next = parent;
  else flights.set(error, { thrower: sequence, next: parent });
}

export function throwerOf(error: unknown): number | undefined {
  return flights.get(error as object)?.thrower;
}
