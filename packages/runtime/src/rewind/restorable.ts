import { defineValue, thawedCopy } from '../base/copy.js';
import { chainOf, isObject, isPlainObject, peekOwn } from '../base/peek.js';
import { capture } from '../capture/capture.js';
import type { Change } from '../capture/diff.js';
import { sameSnapshot } from '../capture/equal.js';
import { classInfo } from '../capture/kinds.js';
import { originOf } from '../capture/origins.js';
import type { Redaction } from '../capture/redact.js';
import { seeThrough } from '../capture/see-through.js';
import { isComposite, type Snapshot, type TaggedNode } from '../capture/snapshot.js';
import { rebuild } from '../capture/to-value.js';
import { ownerOf } from '../owners/owner.js';

/** A past value that cannot be had again. The message says why, in words for the viewer. */
export class NotRestorable extends Error {}

export const TOO_LARGE = 'it is too large to have been copied whole';

/** A copy of such an instance would throw as soon as a method touched its `#` members. */
function hasPrivateState(prototype: object | null | undefined): boolean {
  return chainOf(prototype ?? null).some((link) => {
    const type = peekOwn(link, 'constructor');
    return (
      typeof type === 'function' &&
      /\.\s*#[\w$]|\b_*(?:classPrivateField|privateGet)/i.test(Function.prototype.toString.call(type))
    );
  });
}

function original(
  snapshot: Snapshot,
  node: TaggedNode,
  redaction: Redaction,
): { value: unknown } | undefined {
  const origin = originOf(snapshot);
  if (isComposite(node)) {
    // An annotated instance is put back through its own sources.
    if (origin && (ownerOf(origin) || sameSnapshot(snapshot, capture(origin, redaction))))
      return { value: origin };
    if (node.values.length < node.size) throw new NotRestorable(TOO_LARGE);
    if (node.className !== undefined && hasPrivateState(node.prototype)) {
      throw new NotRestorable(`a ${node.className} with private fields has changed since`);
    }
    return undefined;
  }
  if (origin !== undefined) return { value: origin };
  if (['function', 'opaque', 'handle'].includes(node.type))
    throw new NotRestorable('it held an object that is gone');
  if (node.type === 'text') throw new NotRestorable(TOO_LARGE);
  if (node.type !== 'mark' || node.reason === 'hole') return undefined;
  if (node.reason === 'cut') throw new NotRestorable(TOO_LARGE);
  throw new NotRestorable(
    node.reason === 'redacted' ? 'it holds a redacted value' : 'it holds a getter or a proxy',
  );
}

/** The value that a snapshot stands for, exactly, or else `NotRestorable`. */
export function revive(snapshot: Snapshot, redaction: Redaction): unknown {
  return rebuild(snapshot, (part, node) => original(part, node, redaction));
}

/** A shallow copy of a plain collection. Throws for anything else, whose copy might not work. */
export function shallowCopy(outer: unknown): object {
  const value = typeof outer === 'object' && outer !== null ? seeThrough(outer, false) : outer;
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Map && value.constructor === Map) return new Map(value);
  const prototype = isObject(value) ? (Object.getPrototypeOf(value) as object | null) : undefined;
  if (
    typeof value !== 'object' ||
    value === null ||
    (prototype && classInfo(prototype).kind !== 'instance')
  ) {
    throw new NotRestorable('a part of it cannot be copied');
  }
  if (!isPlainObject(value) && hasPrivateState(prototype)) throw new NotRestorable('it has private fields');
  return thawedCopy(value);
}

export function readStep(target: object, step: string | number): unknown {
  return target instanceof Map ? target.get(step) : peekOwn(target, step);
}

export function writeStep(target: object, step: string | number, value: unknown): void {
  if (target instanceof Map) target.set(step, value);
  else defineValue(target, step, value);
}

/** The value before `changes`, made from the value after them. It shares all that they did not touch. */
export function undo(value: unknown, changes: readonly Change[], redaction: Redaction): unknown {
  const root = [value];
  const copies = new Set<unknown>([root]);
  // Replacements count in the new list, so they go first; then additions from the end, removals from the start.
  const ordered = [
    ...changes.filter((it) => it.before && it.after),
    ...changes.filter((it) => !it.before).reverse(),
    ...changes.filter((it) => !it.after),
  ];
  for (const { path, before, after } of ordered) {
    let parent: object = root;
    let step: string | number = 0;
    for (const next of path) {
      let child = readStep(parent, step);
      if (!copies.has(child)) writeStep(parent, step, (child = shallowCopy(child)));
      copies.add(child);
      parent = child as object;
      step = next;
    }
    const isMap = parent instanceof Map;
    // A Map's order, and keys that are objects, cannot be told from a path.
    if (isMap && !(after && (parent as Map<unknown, unknown>).has(step))) throw new NotRestorable(TOO_LARGE);
    if (Array.isArray(parent) && !(before && after)) {
      parent.splice(step as number, after ? 1 : 0, ...(before ? [revive(before, redaction)] : []));
    } else if (before) writeStep(parent, step, revive(before, redaction));
    else if (isMap) (parent as Map<unknown, unknown>).delete(step);
    else Reflect.deleteProperty(parent, step);
  }
  return root[0];
}
