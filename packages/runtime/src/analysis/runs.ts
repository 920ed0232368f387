import type { LogEntry } from '../log/entry.js';
import type { Links } from './links.js';

/* A run is the entry of one call of a function, or of one execution of an effect. */

/** An inline handler has no entry of its own, so the input on its element stands for it. */
export function isSameFunction(a: LogEntry, b: LogEntry): boolean {
  if (a.name !== b.name || a.role !== b.role || a.role === 'request' || a.role === 'render') return false;
  if (a.role === 'input') return a.message === b.message;
  if (a.location === undefined || b.location === undefined) return a.owner.id === b.owner.id;
  const [here, there] = [a.location, b.location];
  return here.line === there.line && here.column === there.column && here.file === there.file;
}

export function beganBefore(a: LogEntry, b: LogEntry): boolean {
  return a.startOrder !== undefined && b.startOrder !== undefined
    ? a.startOrder < b.startOrder
    : a.sequence < b.sequence;
}

function isMount({ role, name, args }: LogEntry): boolean {
  return role === 'effect' ? args?.length === 0 : name === 'componentDidMount';
}

/**
 * Whether two entries come from the two times that StrictMode mounts one component. Both mounts belong to one commit,
 * so they have the same causes, and no dependency has changed between them.
 */
export function areFromDoubleMount(a: LogEntry, b: LogEntry, links: Links): boolean {
  const [callsOfA, callsOfB] = [links.callsAbove(a), links.callsAbove(b)];
  const [first, second] = [callsOfA.find(isMount), callsOfB.find(isMount)];
  if (first !== undefined && second !== undefined) {
    const isSameMount = first.owner.id === second.owner.id && isSameFunction(first, second);
    return first !== second && isSameMount && String(first.causes) === String(second.causes);
  }
  // A library's effect has no entry, so all that is known of what it starts is the commit.
  return callsOfA.find((call) => callsOfB.includes(call))?.role === 'render';
}
