import {
  capturedNodeOf,
  isComposite,
  nodeOf,
  type MarkNode,
  type Snapshot,
  type SnapshotNode,
  type TaggedNode,
} from './snapshot.js';

function sameList<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean {
  if (a === b) return true;
  return a.length === b.length && a.every((item, index) => same(item, b[index]!));
}

function sameKeys(a: TaggedNode, b: TaggedNode): boolean {
  if (a.type === 'map') return b.type === 'map' && sameList(a.keys, b.keys, sameSnapshot);
  return !('keys' in a && 'keys' in b) || sameList<unknown>(a.keys, b.keys, Object.is);
}

function isMark(node: SnapshotNode): node is MarkNode {
  return typeof node === 'object' && node.type === 'mark';
}

/** Whether two snapshots show the same. What was cut or redacted may still differ. */
export function sameSnapshot(first: Snapshot, second: Snapshot): boolean {
  if (first === second) return true;
  let a = capturedNodeOf(first);
  let b = capturedNodeOf(second);
  if (isMark(a) || isMark(b)) {
    // One may have been captured before a text in it was known to be a secret.
    [a, b] = [nodeOf(first), nodeOf(second)];
    return isMark(a) && isMark(b) && a.reason === b.reason && a.text === b.text && a.length === b.length;
  }
  if (typeof a !== 'object' || typeof b !== 'object' || a.type !== b.type) return false;
  if (a.type === 'handle' && b.type === 'handle') return sameSnapshot(a.value, b.value);
  if (!isComposite(a) || !isComposite(b)) {
    return Object.entries(a).every(([key, value]) => Object.is(value, (b as Record<string, unknown>)[key]));
  }
  return (
    a.size === b.size &&
    a.className === b.className &&
    sameKeys(a, b) &&
    sameList(a.values, b.values, sameSnapshot)
  );
}
