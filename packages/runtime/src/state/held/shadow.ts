import { contentsOf, descriptionOf, findContainer } from '../../adapters/registry.js';
import { realDescriptor } from '../../base/globals.js';
import { isReadable, readDescriptor } from '../../base/peek.js';
import { proxyRecordOf } from '../../base/proxies.js';
import { isPlainList } from '../../base/reflection.js';
import { alignLists, endOfIdentical } from '../../capture/align.js';
import { classInfo } from '../../capture/kinds.js';
import { ownerOf } from '../../owners/owner.js';
import { ABSENT } from '../absent.js';

/*
 * A shadow is a shallow copy of one object, as the log last knew it. Comparing the two tells what a write has
 * changed and what was there before, however large the state around the object is.
 */

/** An array's items, or any other collection's members by key. A Set's items are their own keys. */
export type Shadow = unknown[] | Members;
type Members = Map<unknown, unknown>;

/** `opaque` is a typed array, a Date or the like. It has no shadow, so only snapshots show its changes. */
export type Shape = 'record' | 'array' | 'map' | 'set' | 'opaque';

/** Which members a write may have changed: those under some keys, an array's last ones, or any. */
export type Extent = ReadonlySet<unknown> | 'end' | 'all';

/** One member that differs. A side that lacks it is `ABSENT`. */
export interface Difference {
  readonly key: unknown;
  readonly before: unknown;
  readonly after: unknown;
}

/** How an object differed from its shadow, and a shadow that agrees with it again. */
interface Comparison {
  readonly differences: Difference[];
  readonly shadow: Shadow;
}

/** Undefined for an object that reports its own changes, or that belongs to a library or the platform. */
export function shapeOf(object: object): Shape | undefined {
  if (proxyRecordOf(object) !== undefined || ownerOf(object) !== undefined || object === globalThis)
    return undefined;
  const prototype = Object.getPrototypeOf(object) as object | null;
  const isPlain = prototype === Object.prototype || prototype === null;
  if (contentsOf(object, isPlain) !== undefined || descriptionOf(object, isPlain) !== undefined)
    return undefined;
  if (isPlain) return 'record';
  if (Array.isArray(object)) return 'array';
  const { kind } = classInfo(prototype!);
  if (kind === 'map' || kind === 'set') return kind;
  if (kind === 'instance') return findContainer(object) === undefined ? 'record' : undefined;
  return kind === 'typed-array' || kind === 'bytes' || kind === 'date' ? 'opaque' : undefined;
}

/** A getter counts as absent, since only the app may run it. */
function ownMember(object: object, key: PropertyKey): unknown {
  const descriptor = realDescriptor(object, key);
  return descriptor?.enumerable && isReadable(descriptor) ? readDescriptor(descriptor) : ABSENT;
}

function itemAt(array: readonly unknown[], index: number): unknown {
  return readDescriptor(realDescriptor(array, index));
}

/** An array's items, in an array whose plain reads and `slice` run none of the app's code. It may be that very array. */
function itemsOf(array: readonly unknown[]): readonly unknown[] {
  if (isPlainList(array)) return array;
  return Array.from({ length: array.length }, (_, index) => itemAt(array, index));
}

function memberAt(object: object, shape: Shape, key: unknown): unknown {
  if (shape === 'record') return ownMember(object, key as string);
  if (shape === 'set') return Set.prototype.has.call(object, key) ? key : ABSENT;
  return Map.prototype.has.call(object, key) ? Map.prototype.get.call(object, key) : ABSENT;
}

export function shadowOf(object: object, shape: Shape): Shadow {
  if (shape === 'array') return itemsOf(object as unknown[]).slice();
  if (shape === 'map') return new Map(Map.prototype.entries.call(object));
  if (shape === 'set') return new Map(Set.prototype.entries.call(object));
  const members = new Map<unknown, unknown>();
  for (const key of shape === 'record' ? Object.keys(object) : []) {
    const value = ownMember(object, key);
    if (value !== ABSENT) members.set(key, value);
  }
  return members;
}

function memberOf(members: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  const value = members.get(key);
  return value !== undefined || members.has(key) ? value : ABSENT;
}

/** Whether an object has just these members, in their order. Mostly it has, and this finds out without a copy. */
function hasInOrder(object: object, shape: Shape, members: ReadonlyMap<unknown, unknown>): boolean {
  const [keys, values] = [members.keys(), members.values()];
  let count = 0;
  const isNext = (key: unknown, value: unknown): boolean =>
    count++ < members.size && Object.is(key, keys.next().value) && Object.is(value, values.next().value);
  if (shape === 'record') {
    for (const key of Object.keys(object)) {
      const value = ownMember(object, key);
      if (value !== ABSENT && !isNext(key, value)) return false;
    }
  } else if (shape !== 'opaque') {
    const entries = (shape === 'map' ? Map : Set).prototype.entries.call(object as never);
    for (const entry of entries) if (!isNext(entry[0], entry[1])) return false;
  }
  return count === members.size;
}

function compareItems(before: readonly unknown[], after: readonly unknown[]): Difference[] {
  const differences: Difference[] = [];
  alignLists(
    before,
    after,
    Object.is,
    (from, to) =>
      differences.push({
        key: Math.max(from, to),
        before: from < 0 ? ABSENT : before[from],
        after: to < 0 ? ABSENT : after[to],
      }) > 0,
  );
  return differences;
}

function compareMembers(before: Members, after: Members): Difference[] {
  const differences: Difference[] = [];
  for (const [key, value] of before) {
    const now = memberOf(after, key);
    if (!Object.is(value, now)) differences.push({ key, before: value, after: now });
  }
  for (const [key, value] of after)
    if (!before.has(key)) differences.push({ key, before: ABSENT, after: value });
  return differences;
}

function compareAll(object: object, shape: Shape, shadow: Shadow): Comparison {
  if (!Array.isArray(shadow)) {
    if (hasInOrder(object, shape, shadow)) return { differences: [], shadow };
    const fresh = shadowOf(object, shape) as Members;
    return { differences: compareMembers(shadow, fresh), shadow: fresh };
  }
  const items = itemsOf(object as unknown[]);
  const differences = compareItems(shadow, items);
  if (items.length !== shadow.length) return { differences, shadow: items.slice() };
  for (const { key, after } of differences) shadow[key as number] = after;
  return { differences, shadow };
}

/** Whether an object has just a shadow's members. It leaves the shadow as it is. */
export function matches(object: object, shape: Shape, shadow: Shadow): boolean {
  if (!Array.isArray(shadow)) return compareAll(object, shape, shadow).differences.length === 0;
  const { length } = shadow;
  const items = itemsOf(object as unknown[]);
  return items.length === length && endOfIdentical(shadow, items, 0, length) === length;
}

/** Brings the end of an array's shadow up to date, after `push` or `pop`. */
function updateEnd(array: readonly unknown[], items: unknown[]): Difference[] {
  const differences: Difference[] = [];
  for (let key = array.length; key < items.length; key++)
    differences.push({ key, before: items[key], after: ABSENT });
  if (array.length < items.length) items.length = array.length;
  for (let key = items.length; key < array.length; key++) {
    items.push(itemAt(array, key));
    differences.push({ key, before: ABSENT, after: items[key] });
  }
  return differences;
}

function updateKeys(object: object, shape: Shape, shadow: Shadow, keys: Iterable<unknown>): Difference[] {
  const differences: Difference[] = [];
  for (const key of keys) {
    const isList = Array.isArray(shadow);
    const before = isList ? shadow[key as number] : memberOf(shadow, key);
    const after = isList ? itemAt(object as unknown[], key as number) : memberAt(object, shape, key);
    if (Object.is(before, after)) continue;
    differences.push({ key, before, after });
    if (isList) shadow[key as number] = after;
    else if (after === ABSENT) shadow.delete(key);
    else shadow.set(key, after);
  }
  return differences;
}

/** Compares an object with its shadow, which it may bring up to date in place. */
export function compare(object: object, shape: Shape, shadow: Shadow, extent: Extent): Comparison {
  if (extent === 'all') return compareAll(object, shape, shadow);
  const atEnd = Array.isArray(shadow) ? updateEnd(object as unknown[], shadow) : [];
  const keys = extent === 'end' ? [] : extent;
  return { differences: atEnd.concat(updateKeys(object, shape, shadow, keys)), shadow };
}
