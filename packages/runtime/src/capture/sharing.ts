import type { Shape } from './shapes.js';
import { capturedNodeOf, snapshotOf, type ObjectNode, type Snapshot } from './snapshot.js';

/*
 * The same objects are captured again and again, and mostly have not changed. Much of the cost of a snapshot is
 * the collector's, which must move all that the buffer keeps. So equal parts are shared between snapshots.
 */

const circulars: Snapshot[] = [];

export function circular(up: number): Snapshot {
  return (circulars[up] ??= snapshotOf({ type: 'circular', up }));
}

/** Whether a snapshot leads to no other, and to no object of the app that a cache would keep alive. */
function isLeaf(snapshot: Snapshot): boolean {
  const node = capturedNodeOf(snapshot);
  return typeof node !== 'object' || node.type === 'falsy' || node.type === 'circular';
}

/** Time travel finds an instance by the identity of its snapshot, so that one cannot be shared. */
export function isShareable(prototype: object | null | undefined, restorable: boolean): boolean {
  return prototype != null && (!restorable || prototype === Object.prototype);
}

/** The latest node of this shape and class at this place of a list. Most likely it is of the same object. */
export function earlierNode(shape: Shape, position: number, prototype: object): ObjectNode | undefined {
  const earlier = shape.recent[position];
  return earlier?.keys === shape.shown && earlier.prototype === prototype ? earlier : undefined;
}

export function offerForSharing(node: ObjectNode, shape: Shape, position: number): void {
  if (!node.cut && node.values.every(isLeaf)) shape.recent[position] = node;
}
