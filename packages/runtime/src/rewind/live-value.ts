import { findUnwrapper } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { isObject, isPlainObject, isReadable, readDescriptor } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { binaryItems } from '../capture/binary.js';
import { capture } from '../capture/capture.js';
import { marksOf, type Redaction } from '../capture/redact.js';
import { isSecretByContext } from '../capture/secret-keys.js';
import { seeThrough } from '../capture/see-through.js';
import {
  GETTER,
  HOLE,
  isComposite,
  isCut,
  nodeOf,
  REDACTED,
  snapshotOf,
  UNREADABLE,
} from '../capture/snapshot.js';
import type { CompositeNode, ObjectNode, Snapshot } from '../capture/snapshot.js';
import { recorder } from '../log/recorder.js';

/** A value of the running app. Where its snapshot is cut, its members can be captured one by one. */
export interface LiveValue {
  readonly snapshot: Snapshot;
  /**
   * All of the members, or undefined if the snapshot is all that there is to see. An object that is in `seen`
   * is not opened again, and one that is opened is added to it.
   */
  open(seen?: WeakSet<object>): LiveMembers | undefined;
}

export interface LiveMembers {
  readonly size: number;
  at(index: number): LiveMember;
}

export interface LiveMember extends LiveValue {
  /** As the `keys` of the holder's snapshot would have it. The items of a list have none. */
  readonly key: ObjectNode['keys'][number] | Snapshot | undefined;
}

/** A member before it is captured. It has a `mark` in place of a value that must not, or cannot, be read. */
interface Found {
  readonly key?: LiveMember['key'];
  readonly value?: unknown;
  readonly mark?: Snapshot | undefined;
}

type Finder = (index: number) => Found;

/** Runs `read` with logging suspended. It gives undefined if a revoked proxy or a store's getter throws. */
function quietly<T>(read: () => T): T | undefined {
  const { busy } = recorder;
  recorder.busy = true;
  try {
    return read();
  } catch {
    return undefined;
  } finally {
    recorder.busy = busy;
  }
}

function property(data: object, key: PropertyKey): Found {
  const descriptor = realDescriptor(data, key);
  if (descriptor === undefined) return { mark: HOLE };
  return isReadable(descriptor) ? { value: readDescriptor(descriptor) } : { mark: GETTER };
}

/** Reads an iterator by index, and only as far as it is asked to. */
function indexed<T>(iterator: Iterator<T>): (index: number) => T | undefined {
  const items: (T | undefined)[] = [];
  return (index) => {
    while (items.length <= index) items.push(iterator.next().value as T | undefined);
    return items[index];
  };
}

function recordFinder(data: object, node: ObjectNode, redaction: Redaction): Finder | undefined {
  const symbols = Object.getOwnPropertySymbols(data).filter((key) => realDescriptor(data, key)?.enumerable);
  const keys = [...Object.keys(data), ...symbols];
  // The snapshot shows this object by other keys than its own, so its own are plumbing.
  if (keys.length !== node.size || node.keys.some((key, index) => key !== keys[index])) return undefined;
  const plain = isPlainObject(data);
  const marks = marksOf(data, plain);
  return (index) => {
    const key = keys[index]!;
    const isSecret =
      marks === true ||
      (typeof key === 'string' &&
        (redaction.hides(key) ||
          marks?.has(key) ||
          (plain && isSecretByContext(key, data, keys, redaction))));
    return { key, ...(isSecret ? { mark: REDACTED } : property(data, key)) };
  };
}

function mapFinder(data: object, redaction: Redaction): Finder {
  const entryAt = indexed(Map.prototype.entries.call(data));
  return (index) => {
    const [key, value] = entryAt(index) ?? [];
    const isSecret = typeof key === 'string' && redaction.hides(key);
    return { key: capture(key, redaction), value, mark: isSecret ? REDACTED : undefined };
  };
}

function finderOf(data: object, node: CompositeNode, redaction: Redaction): Finder | undefined {
  switch (node.type) {
    case 'object':
      return recordFinder(data, node, redaction);
    case 'array':
      return Array.isArray(data) ? (index) => property(data, index) : undefined;
    case 'map':
      return mapFinder(data, redaction);
    case 'set': {
      const itemAt = indexed(Set.prototype.values.call(data));
      return (index) => ({ value: itemAt(index) });
    }
    case 'binary': {
      const { at } = binaryItems(data, ArrayBuffer.isView(data) && !(data instanceof DataView));
      return (index) => ({ mark: at(index) });
    }
    case 'error':
      return undefined;
  }
}

/** `holders` are the objects that lead to this value, outermost first. */
function membersOf(
  value: unknown,
  snapshot: Snapshot,
  redaction: Redaction,
  holders: readonly unknown[],
  seen: WeakSet<object> | undefined,
): LiveMembers | undefined {
  if (!isObject(value) || !isCut(snapshot) || seen?.has(value)) return undefined;
  seen?.add(value);
  const node = nodeOf(snapshot);
  const data = seeThrough(value, isPlainObject(behindProxies(value)));
  const path = [...holders, value];
  if (typeof node === 'object' && node.type === 'handle') {
    const unwrap = findUnwrapper(data, isPlainObject(data));
    return unwrap && membersOf(unwrap(data), node.value, redaction, path, seen);
  }
  if (!isComposite(node)) return undefined;
  const find = finderOf(data, node, redaction);
  if (find === undefined) return undefined;

  function at(index: number, known: Snapshot | undefined): LiveMember {
    const { key, value: member, mark } = quietly(() => find!(index)) ?? { mark: UNREADABLE };
    const up = isObject(member) ? path.lastIndexOf(member) : -1;
    // What the holder's snapshot has in full stands, so that whatever capture has hidden stays hidden.
    const whole = known !== undefined && !isCut(known) ? known : mark;
    const final = whole ?? (up >= 0 ? snapshotOf({ type: 'circular', up: path.length - up }) : undefined);
    if (final !== undefined) return { key, snapshot: final, open: () => undefined };
    return { key, ...liveValue(member, () => capture(member, redaction), redaction, path) };
  }
  return { size: node.size, at: (index) => at(index, node.values[index]) };
}

/** A value that is read as capture reads it: behind proxies, past no getter of the app, and redacted. */
export function liveValue(
  value: unknown,
  takeSnapshot: () => Snapshot,
  redaction: Redaction,
  holders: readonly unknown[] = [],
): LiveValue {
  const snapshot = quietly(takeSnapshot) ?? UNREADABLE;
  return { snapshot, open: (seen) => quietly(() => membersOf(value, snapshot, redaction, holders, seen)) };
}
