import { sameSnapshot } from '../capture/equal.js';
import { originOf } from '../capture/origins.js';
import { isComposite, nodeOf, type ObjectNode, type Snapshot } from '../capture/snapshot.js';
import { ownerBehind, ownerOf, type Owner } from '../owners/owner.js';

const LISTENER_NAME = /listener|observer|subscri|watcher|callback|handler|^_*events$/i;

function someLeaf(snapshot: Snapshot, test: (type: string) => boolean): boolean {
  const node = nodeOf(snapshot);
  if (isComposite(node)) return node.values.some((value) => someLeaf(value, test));
  return test(typeof node === 'object' ? node.type : 'primitive');
}

/** Whether anything in a snapshot is more than data: a function, a class instance, a store or a DOM node. */
export function holdsMoreThanData(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (isComposite(node))
    return (node.type === 'object' && node.className !== undefined) || node.values.some(holdsMoreThanData);
  return typeof node === 'object' && ['function', 'opaque', 'handle'].includes(node.type);
}

/**
 * Whether a field of an instance says who is listening to it, judged by the values that it has had. Such a field
 * is not state: with the listeners of the past, the page of the present would stop hearing of changes.
 */
export function isWiring(key: PropertyKey, ...values: (Snapshot | undefined)[]): boolean {
  const isNamedSo = typeof key === 'string' && LISTENER_NAME.test(key);
  return values.some(
    (value) =>
      value !== undefined &&
      someLeaf(value, (type) => type === 'function') &&
      (isNamedSo || !someLeaf(value, (type) => type !== 'function')),
  );
}

/** The owner of an annotated object, even if a library has put it behind a proxy. */
export function ownerThrough(value: object): Owner | undefined {
  return ownerOf(value) ?? ownerBehind(value);
}

export function fieldOf(node: ObjectNode, key: string | symbol): Snapshot | undefined {
  return node.values[node.keys.indexOf(key)];
}

/** Whether two snapshots show the same state. Listeners do not count, nor annotated objects, which answer for themselves. */
export function looksAlike(past: Snapshot, now: Snapshot): boolean {
  const [a, b] = [nodeOf(past), nodeOf(now)];
  if (!isComposite(a) || !isComposite(b)) {
    const isOpaque = [a, b].every((node) => typeof node === 'object' && node.type === 'opaque');
    return isOpaque || sameSnapshot(past, now);
  }
  if (a.type !== b.type || a.className !== b.className) return false;
  if (a.type !== 'object' || b.type !== 'object') {
    const hasSameKeys = a.type !== 'map' || b.type !== 'map' || allAlike(a.keys, b.keys);
    return a.size === b.size && hasSameKeys && allAlike(a.values, b.values);
  }
  const origin = originOf(past);
  if (origin !== undefined && ownerThrough(origin) !== undefined) return true;
  return [...new Set([...a.keys, ...b.keys])].every((key) => {
    const [was, is] = [fieldOf(a, key), fieldOf(b, key)];
    if (a.className !== undefined && isWiring(key, was, is)) return true;
    return was !== undefined && is !== undefined && looksAlike(was, is);
  });
}

function allAlike(a: readonly Snapshot[], b: readonly Snapshot[]): boolean {
  return a.length === b.length && a.every((item, index) => looksAlike(item, b[index]!));
}
