import type { View } from '../adapters/adapter.js';
import { realDescriptor } from '../base/globals.js';
import { LIMITS } from '../base/limits.js';
import { isReadable, peekOwn, readDescriptor } from '../base/peek.js';
import { capture, captureSecret } from '../capture/capture.js';
import type { Redaction } from '../capture/redact.js';
import { isSecretField } from '../capture/secret-keys.js';
import { maskKeys } from '../capture/secrets/keys.js';
import { GETTER, HOLE, isComposite, nodeOf, UNREADABLE } from '../capture/snapshot.js';
import type { CompositeNode, MapNode, Snapshot } from '../capture/snapshot.js';

/*
 * Captures any one member of an object or collection, with a budget of its own. Whether a member is a secret can
 * depend on what holds it, so an item is captured inside a collection of one, where capture's own rules apply.
 */

export interface Member {
  /** As the `keys` of the holder's snapshot would have it. The items of a list have none. */
  readonly key?: string | symbol | Snapshot;
  readonly snapshot: Snapshot;
  /** The app's own value, to be opened only where `snapshot` is cut. */
  readonly value?: unknown;
}

export type MemberReader = (index: number) => Member;

function listItem(value: unknown, redaction: Redaction): Member {
  const node = nodeOf(capture([value], redaction));
  return { value, snapshot: (isComposite(node) && node.values[0]) || UNREADABLE };
}

function mapEntry(key: unknown, value: unknown, redaction: Redaction): Member {
  const { keys, values } = nodeOf(capture(new Map([[key, value]]), redaction)) as MapNode;
  return { key: keys[0]!, value, snapshot: values[0]! };
}

function property(data: object, key: PropertyKey, read: (value: unknown) => Member): Member {
  const descriptor = realDescriptor(data, key);
  if (descriptor === undefined) return { snapshot: HOLE };
  return isReadable(descriptor) ? read(readDescriptor(descriptor)) : { snapshot: GETTER };
}

/** Reads an iterator by index, and only as far as it is asked to. */
function indexed<T>(iterator: Iterator<T>): (index: number) => T | undefined {
  const items: (T | undefined)[] = [];
  return (index) => {
    while (items.length <= index) items.push(iterator.next().value as T | undefined);
    return items[index];
  };
}

function fieldReader(data: object, hasClass: boolean, redaction: Redaction): MemberReader {
  const symbols = Object.getOwnPropertySymbols(data).filter((key) => realDescriptor(data, key)?.enumerable);
  const keys = [...Object.keys(data), ...symbols];
  return (index) => {
    const key = keys[index]!;
    const member = isSecretField(data, key, hasClass ? undefined : keys, redaction)
      ? { snapshot: captureSecret(peekOwn(data, key), redaction) }
      : property(data, key, (value) => ({ value, snapshot: capture(value, redaction) }));
    return { ...member, key: maskKeys([key], redaction)[0]! };
  };
}

/** The reader for an object whose snapshot is `node`, or undefined if it is not opened past its snapshot. */
export function memberReader(
  data: object,
  node: CompositeNode,
  redaction: Redaction,
): MemberReader | undefined {
  switch (node.type) {
    case 'object':
      return fieldReader(data, node.className !== undefined, redaction);
    case 'array':
      return (index) => property(data, index, (value) => listItem(value, redaction));
    case 'map': {
      const entryAt = indexed(Map.prototype.entries.call(data));
      return (index) => mapEntry(entryAt(index)?.[0], entryAt(index)?.[1], redaction);
    }
    case 'set': {
      const itemAt = indexed(Set.prototype.values.call(data));
      return (index) => listItem(itemAt(index), redaction);
    }
    // Bytes are checked for secrets only as far as a snapshot reaches, and an error's keys are not all its own.
    case 'binary':
    case 'error':
      return undefined;
  }
}

/** The reader for a collection that an adapter lists, such as one of Immutable.js. */
export function listingReader(data: object, view: View, redaction: Redaction): MemberReader | undefined {
  const first = view.read(data, LIMITS.nodes);
  if (typeof first === 'string') return undefined;
  let listing = first;
  return (index) => {
    if (index >= listing.values.length) listing = view.read(data, index * 2 + 1) as typeof first;
    const value = listing.values[index];
    if (listing.type === 'map') return mapEntry(listing.keys[index], value, redaction);
    if (listing.type !== 'object') return listItem(value, redaction);
    return fieldReader({ [listing.keys[index]!]: value }, true, redaction)(0);
  };
}
