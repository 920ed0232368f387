import { isObject, isPlainObject, peekOwn } from '../../base/peek.js';
import { currentEvent } from '../../calls/frame.js';
import { capture } from '../../capture/capture.js';
import { sameSnapshot } from '../../capture/equal.js';
import type { Redaction } from '../../capture/redact.js';
import { seeThrough } from '../../capture/see-through.js';
import { isComposite, nodeOf, type Snapshot } from '../../capture/snapshot.js';
import { epochNow } from '../../log/clock.js';
import type { LogEntry } from '../../log/entry.js';

/*
 * React does not know which change made a store ask for a render. Two things tell: the change came just before the
 * request, and the component's hook now holds what the change brought.
 */

/** Changes that are remembered, and for how many milliseconds a store may put off telling of one. */
const REMEMBERED = 30;
const LONGEST_DELAY = 1000;

const NONE: readonly LogEntry[] = [];
const resolved = /* @__PURE__ */ Promise.resolve();
const recent: LogEntry[] = [];
/** The entries of the latest write, one for each key that it changed, until the code that made it has ended. */
let write = NONE;
let eventOfWrite: unknown;

function endWrite(): void {
  write = NONE;
  eventOfWrite = undefined;
}

export function noteChange(entry: LogEntry): void {
  if (entry.kind !== 'state' || entry.foundLate) return;
  if (recent.push(entry) > REMEMBERED) recent.shift();
  if (write === NONE) void resolved.then(endWrite);
  const isSameWrite =
    write.length < REMEMBERED &&
    write.every(
      ({ owner, parent, name }) =>
        owner.id === entry.owner.id && parent === entry.parent && name !== entry.name,
    );
  write = isSameWrite ? [...write, entry] : [entry];
  eventOfWrite = currentEvent();
}

export function latestChange(): LogEntry | undefined {
  return recent.at(-1);
}

/** The write that a store may be telling its subscribers of just now. */
export function runningWrite(): readonly LogEntry[] {
  return eventOfWrite === currentEvent() ? write : NONE;
}

/** What is logged before this point has been dealt with, so it cannot be what the next request is about. */
export function forgetWrite(): void {
  if (write !== NONE) write = [];
}

/** The value of a hook, in the render before and in this one. */
export interface HookChange {
  readonly isStore: boolean;
  readonly before: unknown;
  readonly after: unknown;
}

function isSame(value: unknown, snapshot: Snapshot | undefined, redaction: Redaction): boolean {
  if (snapshot === undefined) return false;
  const node = nodeOf(snapshot);
  // Most values differ in their sort or their first key, which costs far less to find out than a capture does.
  if (isObject(value) && (typeof node !== 'object' || node.type === 'falsy')) return false;
  if (isComposite(node)) {
    const key = node.type === 'object' ? node.keys[0] : undefined;
    if (!isObject(value) || (key !== undefined && !Object.hasOwn(value, key))) return false;
    if (Array.isArray(value) !== (node.type === 'array')) return false;
    if ((node.type === 'map' || node.type === 'set') && isPlainObject(seeThrough(value, true))) return false;
  }
  return sameSnapshot(capture(value, redaction), snapshot);
}

type Parts = [key: string | symbol, value: Snapshot | undefined][];

/** Each hook that a commit has changed is compared with the same few entries. */
const knownParts = /* @__PURE__ */ new WeakMap<LogEntry, Parts>();

/** What an entry has changed, by key: the value under its own name, and the keys at the top of that value. */
function changedParts({ name, value, previous }: LogEntry): Parts {
  const parts: Parts = [[name.slice(name.lastIndexOf('.') + 1), value]];
  const [after, before] = [value && nodeOf(value), previous && nodeOf(previous)];
  if (typeof after !== 'object' || after.type !== 'object') return parts;
  for (const [index, key] of after.keys.entries()) {
    const old =
      typeof before === 'object' && before.type === 'object' && before.values[before.keys.indexOf(key)];
    if (!old || !sameSnapshot(old, after.values[index]!)) parts.push([key, after.values[index]]);
  }
  return parts;
}

/** Whether an object has gained what the entry changed, under the same keys, and contradicts none of it. */
function sharesKeys(entry: LogEntry, { before, after }: HookChange, redaction: Redaction): boolean {
  if (!isObject(after)) return false;
  let parts = knownParts.get(entry);
  if (parts === undefined) knownParts.set(entry, (parts = changedParts(entry)));
  const shared = parts.filter(([key]) => Object.hasOwn(after, key));
  return (
    shared.some(([key]) => !isObject(before) || !Object.is(peekOwn(before, key), peekOwn(after, key))) &&
    shared.every(([key, snapshot]) => isSame(peekOwn(after, key), snapshot, redaction))
  );
}

function hasBrought(entry: LogEntry, hook: HookChange, redaction: Redaction): boolean {
  const { after } = hook;
  if (isSame(after, entry.value, redaction)) return true;
  if (!isObject(after)) return entry.changes?.some((it) => isSame(after, it.after, redaction)) ?? false;
  // Some hooks keep the value first in a tuple, with what it was read from.
  if (Array.isArray(after)) return !hook.isStore && isSame(peekOwn(after, 0), entry.value, redaction);
  return sharesKeys(entry, hook, redaction);
}

/** The changes that a hook's new value comes from. `running` is the write during which its render was asked for. */
export function changesBehind(
  hook: HookChange,
  running: readonly LogEntry[],
  redaction: Redaction,
): readonly LogEntry[] {
  const brought = running.filter(
    (entry) => entry.role === 'navigation' || hasBrought(entry, hook, redaction),
  );
  if (brought.length > 0 || !hook.isStore) return brought;
  // The store may have waited to tell, or have told React before the log.
  const since = epochNow() - LONGEST_DELAY;
  const late = recent.findLast((entry) => entry.time >= since && sharesKeys(entry, hook, redaction));
  // A selector may have derived the value, and a store tells of a write before its next one begins.
  return late === undefined ? running : [late];
}
