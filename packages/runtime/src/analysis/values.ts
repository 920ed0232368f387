import { isView, mapStep, type Path } from '../capture/diff.js';
import { sameSnapshot } from '../capture/equal.js';
import { isComposite, nodeOf, type Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';

/** Stands for a snapshot that is no primitive. */
const NOT_PRIMITIVE = /* @__PURE__ */ Symbol('not a primitive');

/** Values that one search looks at. */
const SEARCHED = 500;

export function primitiveOf(snapshot: Snapshot | undefined): unknown {
  if (snapshot === undefined) return NOT_PRIMITIVE;
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return node;
  return node.type === 'falsy' ? node.value : NOT_PRIMITIVE;
}

export function memberAt(snapshot: Snapshot | undefined, path: Path): Snapshot | undefined {
  if (snapshot === undefined || path.length === 0) return snapshot;
  const node = nodeOf(snapshot);
  if (isView(node)) return memberAt(node.value, path);
  if (!isComposite(node)) return undefined;
  const step = path[0]!;
  let index = Number(step);
  if (node.type === 'map') index = node.keys.findIndex((key) => mapStep(key) === step);
  else if ('keys' in node) index = node.keys.indexOf(String(step));
  return memberAt(node.values[index], path.slice(1));
}

/** The items of an array or a Set. */
export function itemsOf(snapshot: Snapshot | undefined): readonly Snapshot[] | undefined {
  const node = snapshot && nodeOf(snapshot);
  if (typeof node !== 'object') return undefined;
  if (isView(node)) return itemsOf(node.value);
  return node.type === 'array' || node.type === 'set' ? node.values : undefined;
}

/** Whether `part` is one of the snapshots, or lies somewhere inside them. */
export function holds(snapshots: readonly Snapshot[], part: Snapshot): boolean {
  const queue = [...snapshots];
  for (const snapshot of queue) {
    if (sameSnapshot(snapshot, part)) return true;
    const node = nodeOf(snapshot);
    if (isComposite(node) && queue.length < SEARCHED) queue.push(...node.values);
  }
  return false;
}

/** Whether two values that both look like this one are equal: nothing of it is cut, redacted or only described. */
export function isFullyKnown(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return true;
  if (node.type === 'handle') return isFullyKnown(node.value);
  if (isComposite(node)) return !node.cut && node.values.every(isFullyKnown);
  return node.type === 'falsy' || node.type === 'date';
}

export function haveSameBody(a: LogEntry, b: LogEntry): boolean {
  return a.value === undefined || b.value === undefined
    ? a.value === b.value
    : sameSnapshot(a.value, b.value);
}
