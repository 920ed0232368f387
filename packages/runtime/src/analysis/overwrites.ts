import type { Change, Path } from '../capture/diff.js';
import { sameSnapshot } from '../capture/equal.js';
import { isComposite, nodeOf, type Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import { holds, itemsOf, memberAt, primitiveOf } from './values.js';

/*
 * An entry shows the values before and after a write, and not the expression that made it. So an update that builds on
 * the present value is told from one that replaces it by what becomes of that value.
 */

/** Changes of one entry that are compared. */
const COMPARED = 40;

const TIMESTAMP = /^\d{4}-\d\d-\d\dT|^\d\d?:\d\d:\d\d/;

const STATUS_NAME = /(?:status|phase|stage|state)\$?$/i;

/** A place where a write has undone an earlier one. */
export interface Loss {
  readonly path: Path;
  readonly before: Snapshot;
  readonly after: Snapshot | undefined;
}

export function changesOf({ changes, previous, value }: LogEntry): readonly Change[] {
  return changes?.slice(0, COMPARED) ?? [{ path: [], before: previous, after: value }];
}

function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((step, index) => step === path[index]);
}

export function overlap(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

function same(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  return a !== undefined && b !== undefined && sameSnapshot(a, b);
}

/** Whether what `later` takes away is, or is a part of, or includes, what `earlier` had put there. */
function takesAway(later: Change, earlier: Change): boolean {
  if (startsWith(later.path, earlier.path))
    return same(memberAt(earlier.after, later.path.slice(earlier.path.length)), later.before);
  return (
    startsWith(earlier.path, later.path) &&
    same(memberAt(later.before, earlier.path.slice(later.path.length)), earlier.after)
  );
}

/** Any run may set a flag, clear a value or note the time, whichever run it is. */
function isBookkeeping(after: Snapshot): boolean {
  const [value, node] = [primitiveOf(after), nodeOf(after)];
  if (typeof node === 'object' && node.type === 'date') return true;
  return value == null || typeof value === 'boolean' || (typeof value === 'string' && TIMESTAMP.test(value));
}

/** A word such as `'saving'` in a field named `status` is a flag too, unless the run was given it. */
function isStatus({ path, after }: Change, write: LogEntry, given: readonly Snapshot[]): boolean {
  const word = primitiveOf(after);
  const isNamedSo = STATUS_NAME.test(String(path.at(-1) ?? write.name));
  return isNamedSo && typeof word === 'string' && /^[a-z_-]+$/i.test(word) && !holds(given, after!);
}

/** Whether a new value has been put in the place of the old one, and was not made from it. */
function isReplacement(
  { path, before, after }: Change,
  name: string,
  earlier: Change,
  given: readonly Snapshot[],
): boolean {
  if (after === undefined || isBookkeeping(after)) return false;
  const [old, next] = [primitiveOf(before), primitiveOf(after)];
  // Any number could be a sum, so it takes a sign that this one is not.
  if (typeof old === 'number' && typeof next === 'number') {
    // Counters start and end at 0, and most answers hold a 0 somewhere, so it has to come under the same name.
    if (old === 0 || next === 0) return given.some((it) => same(memberAt(it, [path.at(-1) ?? name]), after));
    return holds(given, after) || (earlier.before !== undefined && primitiveOf(earlier.before) == null);
  }
  if (typeof old !== 'string' || typeof next !== 'string' || old === '') return true;
  return !(next.startsWith(old) || next.endsWith(old)) || holds(given, after);
}

/** Whether the items of `short` are all in `long`, with at most one gap, as after an insertion or a removal. */
function differsInOnePlace(short: readonly Snapshot[], long: readonly Snapshot[]): boolean {
  const parting = short.findIndex((item, index) => !sameSnapshot(item, long[index]!));
  const gap = long.length - short.length;
  return (
    parting < 0 || short.every((item, index) => index < parting || sameSnapshot(item, long[index + gap]!))
  );
}

/** The path of the outermost list that a change lies in, if it adds or removes an item there or changes one. */
function listAround({ path }: Change, { previous, value }: LogEntry): Path | undefined {
  for (let length = 0; length < path.length; length++) {
    const start = path.slice(0, length);
    if (itemsOf(memberAt(previous, start)) && itemsOf(memberAt(value, start))) return start;
  }
  return undefined;
}

/** Whether items have come at one end of a list and gone at the other, as in a bounded history. */
function hasSlid(from: readonly Snapshot[], to: readonly Snapshot[]): boolean {
  const start = to.length === 0 ? -1 : from.findIndex((item) => sameSnapshot(item, to[0]!));
  return start > 0 && from.slice(start).every((item, index) => same(item, to[index]));
}

/** Whether `earlier` narrowed the list at `path`, and took out one of these items. A single removal may be a toggle. */
function wasDropped(items: readonly Snapshot[], path: Path, earlier: LogEntry): boolean {
  const removals = changesOf(earlier).filter((it) => it.after === undefined && startsWith(it.path, path));
  return removals.length > 1 && removals.some(({ before }) => items.some((item) => same(item, before)));
}

/** What a write has done to a list. `edited` leaves it to the changes of single items. */
type ListVerdict = 'replaced' | 'built on' | 'edited';

function judgeList(path: Path, write: LogEntry, earlier: LogEntry, given: readonly Snapshot[]): ListVerdict {
  const list = memberAt(write.value, path)!;
  const [before, after] = [itemsOf(memberAt(write.previous, path))!, itemsOf(list)!];
  const has = (items: readonly Snapshot[], item: Snapshot | undefined): boolean =>
    items.some((it) => same(it, item));
  if (before.length === 0) return wasDropped(after, path, earlier) ? 'replaced' : 'built on';
  if (after.length > 0 && holds(given, list)) return before.length === after.length ? 'edited' : 'replaced';
  if (hasSlid(before, after) || hasSlid(after, before) || after.every((item) => has(before, item)))
    return 'built on';
  const added = after.filter((item) => !has(before, item));
  if (after.length - added.length < before.length) return 'edited';
  if (wasDropped(added, path, earlier)) return 'replaced';
  // Items that are merged into a sorted list land all over it too, so a run with such items in sight is let off.
  return differsInOnePlace(before, after) || given.some((it) => isComposite(nodeOf(it)))
    ? 'built on'
    : 'replaced';
}

/**
 * The places where `write` has undone what `earlier` wrote to the same source. `given` is what the run that made
 * `write` is known to have been passed or answered.
 */
export function lossesOf(write: LogEntry, earlier: LogEntry, given: readonly Snapshot[]): Loss[] {
  const written = changesOf(earlier);
  const verdicts = new Map<string, ListVerdict>();
  const lossAt = (path: Path): Loss[] => {
    const before = memberAt(write.previous, path);
    return before === undefined ? [] : [{ path, before, after: memberAt(write.value, path) }];
  };
  return changesOf(write).flatMap((change) => {
    if (isStatus(change, write, given)) return [];
    const list = listAround(change, write);
    const undone = written.find((it) => takesAway(change, it));
    if (list === undefined)
      return undone && isReplacement(change, write.name, undone, given) ? lossAt(change.path) : [];
    if (!written.some(({ path }) => overlap(path, list))) return [];
    const key = JSON.stringify(list);
    if (!verdicts.has(key)) verdicts.set(key, judgeList(list, write, earlier, given));
    const isRemoval = change.after === undefined && change.path.length === list.length + 1;
    const isLost =
      verdicts.get(key) === 'edited'
        ? undone !== undefined && (isRemoval || isReplacement(change, write.name, undone, given))
        : verdicts.get(key) === 'replaced';
    return isLost ? lossAt(list) : [];
  });
}
