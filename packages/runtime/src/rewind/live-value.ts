import { findUnwrapper } from '../adapters/registry.js';
import { isObject, isPlainObject } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { classInfo } from '../capture/kinds.js';
import type { Redaction } from '../capture/redact.js';
import { noticePasswordFields } from '../capture/secrets/typed.js';
import { seeThrough } from '../capture/see-through.js';
import { isComposite, isCut, nodeOf, snapshotOf, UNREADABLE, type Snapshot } from '../capture/snapshot.js';
import { whileBusy } from '../log/recorder.js';
import { listingReader, memberReader, type Member } from './live-members.js';

/** A value of the running app. Where its snapshot is cut, its members can be captured one by one. */
export interface LiveValue {
  readonly snapshot: Snapshot;
  /**
   * All of the members, or undefined if the snapshot is all that there is to see. An object that is in `seen`
   * is not opened again, and one that is opened is added to it.
   */
  open(seen?: WeakSet<object>): LiveMembers | undefined;
}

interface LiveMembers {
  readonly size: number;
  at(index: number): LiveValue & { readonly key: Member['key'] };
}

/** Runs `read` with logging suspended. It gives undefined if a revoked proxy or a store's `unwrap` throws. */
export function quietly<T>(read: () => T): T | undefined {
  try {
    return whileBusy(read);
  } catch {
    return undefined;
  }
}

let hasSeenFields = false;

/** Captures a live value. The viewer reads many at a time, and one look at the page's password fields serves them all. */
export function captureLive(read: () => Snapshot): Snapshot {
  if (!hasSeenFields) {
    hasSeenFields = true;
    void Promise.resolve().then(() => (hasSeenFields = false));
    quietly(noticePasswordFields);
  }
  return quietly(read) ?? UNREADABLE;
}

/** `holders` are the objects that lead to this value, outermost first. */
function membersOf(
  { value, snapshot }: Member,
  redaction: Redaction,
  holders: readonly unknown[],
  seen: WeakSet<object> | undefined,
): LiveMembers | undefined {
  if (!isObject(value) || !isCut(snapshot) || seen?.has(value)) return undefined;
  seen?.add(value);
  const outer = nodeOf(snapshot);
  const handle = typeof outer === 'object' && outer.type === 'handle' ? outer : undefined;
  const data = seeThrough(value, isPlainObject(behindProxies(value)));
  const path = [...holders, value];
  if (handle !== undefined && !handle.isView) {
    const unwrap = findUnwrapper(data, isPlainObject(data));
    return unwrap && membersOf({ value: unwrap(data), snapshot: handle.value }, redaction, path, seen);
  }
  const node = handle === undefined ? outer : nodeOf(handle.value);
  if (!isComposite(node)) return undefined;
  const view = handle && classInfo(Object.getPrototypeOf(data) as object).view;
  const read = handle ? view && listingReader(data, view, redaction) : memberReader(data, node, redaction);
  if (read === undefined) return undefined;

  function memberAt(index: number, known: Snapshot | undefined): Member {
    const member = quietly(() => read!(index)) ?? { snapshot: UNREADABLE };
    // What the holder's snapshot has in full stands, so that whatever capture has hidden there stays hidden.
    if (known !== undefined && !isCut(known)) return { ...member, snapshot: known };
    const up = isCut(member.snapshot) ? path.lastIndexOf(member.value) : -1;
    return up < 0 ? member : { ...member, snapshot: snapshotOf({ type: 'circular', up: path.length - up }) };
  }

  return {
    size: node.size,
    at(index) {
      const member = memberAt(index, node.values[index]);
      return { key: member.key, ...liveValue(member, redaction, path) };
    },
  };
}

/** Its members are read as capture reads them: behind proxies, through no getter of the app, and redacted. */
export function liveValue(member: Member, redaction: Redaction, holders: readonly unknown[] = []): LiveValue {
  return {
    snapshot: member.snapshot,
    open: (seen) => quietly(() => membersOf(member, redaction, holders, seen)),
  };
}
