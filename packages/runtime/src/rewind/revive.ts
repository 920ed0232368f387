import { isObject, isPlainObject } from '../base/peek.js';
import { capture } from '../capture/capture.js';
import { sameSnapshot } from '../capture/equal.js';
import { originOf } from '../capture/origins.js';
import type { Redaction } from '../capture/redact.js';
import { seeThrough } from '../capture/see-through.js';
import { isComposite, nodeOf } from '../capture/snapshot.js';
import type { CompositeNode, ObjectNode, Snapshot, TaggedNode } from '../capture/snapshot.js';
import { rebuild } from '../capture/to-value.js';
import { ABSENT } from '../state/source.js';
import { fieldOf, isWiring, ownerThrough } from './likeness.js';
import { readField, type Patches } from './patches.js';
import { hasPrivateState, NotRestorable, TOO_LARGE, writeStep } from './restorable.js';

/** The past values that one rewind has made for each present object, so that what is shared now stays shared. */
export type Shared = Map<object, { readonly snapshot: Snapshot; readonly value: unknown }[]>;

/** The live object that must stand for a part of a snapshot. Undefined for a part that is built anew. */
function original(
  snapshot: Snapshot,
  node: TaggedNode,
  redaction: Redaction,
): { value: unknown } | undefined {
  const origin = originOf(snapshot);
  if (isComposite(node)) {
    // An annotated instance is put back through its own sources.
    if (origin && (ownerThrough(origin) || sameSnapshot(snapshot, capture(origin, redaction))))
      return { value: origin };
    if (node.values.length < node.size) throw new NotRestorable(TOO_LARGE);
    if (node.className !== undefined && hasPrivateState(node.prototype))
      throw new NotRestorable(`a ${node.className} with private fields has changed since`);
    return undefined;
  }
  if (origin !== undefined) return { value: origin };
  if (['function', 'opaque', 'handle'].includes(node.type))
    throw new NotRestorable('it held an object that is gone, or has changed since');
  if (node.type === 'text') throw new NotRestorable(TOO_LARGE);
  if (node.type !== 'mark' || node.reason === 'hole') return undefined;
  if (node.reason === 'cut') throw new NotRestorable(TOO_LARGE);
  throw new NotRestorable(
    node.reason === 'redacted' ? 'it holds a redacted value' : 'it holds a getter or a proxy',
  );
}

/** The keys and items of a collection, in order. A Set's keys are positions. */
function entriesOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...Map.prototype.entries.call(value)];
  if (value instanceof Set) return [...Set.prototype.values.call(value)].map((item, index) => [index, item]);
  return Reflect.ownKeys(value)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    .map((key) => [key, readField(value, key)]);
}

/**
 * Turns snapshots back into values, in two steps. It first builds a copy. It then lays that copy beside the
 * present value, and takes the real instances, and whatever has not changed, in place of their copies.
 */
export class Reviver {
  readonly redaction: Redaction;
  readonly patches: Patches;
  readonly #shared: Shared;
  /** The parts of the snapshot that were built anew. */
  readonly #built = new Map<Snapshot, CompositeNode>();
  /** What stands for each copy that has been reached, which is how a cycle finds its way back. */
  readonly #merged = new Map<object, unknown>();

  constructor(redaction: Redaction, patches: Patches, shared: Shared) {
    this.redaction = redaction;
    this.patches = patches;
    this.#shared = shared;
  }

  /** The value that a snapshot stands for once the patches are made, or else `NotRestorable`. */
  revive(snapshot: Snapshot, present?: unknown): unknown {
    const copy = rebuild(snapshot, (part, node) => {
      const supplied = original(part, node, this.redaction);
      if (supplied === undefined && isComposite(node)) this.#built.set(part, node);
      return supplied;
    });
    return this.#merge(snapshot, copy, present);
  }

  #merge(snapshot: Snapshot, copy: unknown, present: unknown): unknown {
    if (!isObject(copy)) return copy;
    if (this.#merged.has(copy)) return this.#merged.get(copy);
    if (copy instanceof Date && present instanceof Date && +copy === +present) return present;
    const node = this.#built.get(snapshot);
    if (node === undefined || node.type === 'binary' || node.type === 'error') return copy;
    const origin = originOf(snapshot);
    if (node.type === 'object' && origin !== undefined) return this.#patch(node, copy, origin);
    if (!isObject(present)) return this.#mergeItems(node, copy, undefined);
    const earlier = this.#shared.get(present) ?? [];
    const twin = earlier.find((other) => sameSnapshot(other.snapshot, snapshot));
    if (twin !== undefined) return twin.value;
    const value = this.#mergeItems(node, copy, present);
    this.#shared.set(present, [...earlier, { snapshot, value }]);
    return value;
  }

  #patch(node: ObjectNode, copy: object, instance: object): object {
    this.#merged.set(copy, instance);
    const now = nodeOf(capture(instance, this.redaction));
    if (!isComposite(now) || now.type !== 'object') throw new NotRestorable('it holds a getter or a proxy');
    for (const key of new Set([...node.keys, ...Object.keys(seeThrough(instance, false))])) {
      const past = fieldOf(node, key);
      const present = readField(instance, key);
      const is = present === ABSENT ? undefined : capture(present, this.redaction);
      if (isWiring(key, past, is)) this.patches.bypassesListeners ||= typeof present !== 'function';
      else if (past === undefined) this.patches.write(instance, key, ABSENT);
      else this.patches.write(instance, key, this.#merge(past, readField(copy, key), present));
    }
    return instance;
  }

  #mergeItems(node: CompositeNode, copy: object, present: object | undefined): object {
    this.#merged.set(copy, copy);
    const data = present && seeThrough(present, isPlainObject(present));
    const isSameSort = data !== undefined && Object.getPrototypeOf(data) === Object.getPrototypeOf(copy);
    const now = isSameSort ? entriesOf(data) : [];
    const byKey = new Map(now);
    const items = entriesOf(copy).map(([key, item], index): [unknown, unknown] => {
      // An array's holes have snapshots, and no entries.
      const part = node.values[Array.isArray(copy) ? Number(key) : index]!;
      const ownKey = node.type === 'map' ? this.#merge(node.keys[index]!, key, now[index]?.[0]) : key;
      return [ownKey, this.#merge(part, item, byKey.get(ownKey))];
    });
    const isUnchanged =
      isSameSort &&
      items.length === now.length &&
      (!Array.isArray(copy) || copy.length === (data as unknown[]).length) &&
      items.every(([key, item], index) => Object.is(key, now[index]![0]) && Object.is(item, now[index]![1]));
    if (isUnchanged) return present!;
    // A snapshot of a Map or Set has its items, and not the fields that a subclass adds.
    if (isSameSort && node.className !== undefined && node.type !== 'array' && Object.keys(data).length > 0)
      throw new NotRestorable(`a ${node.className} with fields of its own has changed since`);
    if (copy instanceof Map) Map.prototype.clear.call(copy);
    if (copy instanceof Set) Set.prototype.clear.call(copy);
    for (const [key, item] of items) {
      if (copy instanceof Set) Set.prototype.add.call(copy, item);
      else writeStep(copy, key as string, item);
    }
    return copy;
  }
}
