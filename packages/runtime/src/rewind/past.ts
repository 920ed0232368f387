import { capture } from '../capture/capture.js';
import { isCut, type Snapshot } from '../capture/snapshot.js';
import { Entry } from '../log/recorded-entry.js';
import { isUnloggedChange } from '../state/links.js';
import { ABSENT, type Source } from '../state/source.js';
import { looksAlike } from './likeness.js';
import { NotRestorable, TOO_LARGE } from './restorable.js';
import type { Reviver } from './revive.js';
import { undo } from './undo.js';

/** A value, how it looked, and the store or subject that it was in. */
export interface Held {
  readonly value: unknown;
  readonly snapshot: Snapshot | undefined;
  readonly container?: object;
}

/** The newest end of a source's history: as it was when the rewinding began, or when its component unmounted. */
export interface Track extends Pick<Source, 'link' | 'firstLink' | 'lateLink' | 'removable'> {
  /** Undefined for a component that is long gone, since the log keeps none of its objects alive. */
  readonly held: Held | undefined;
}

export type Lookup = (sequence: number) => unknown;

export function trackOf(source: Source, holdsValue: boolean): Track {
  const { link, firstLink, lateLink, removable, value, snapshot, container } = source;
  return {
    link,
    firstLink,
    lateLink,
    removable,
    held: holdsValue ? { value, snapshot, container } : undefined,
  };
}

export function hasChanged({ link, firstLink }: Pick<Track, 'link' | 'firstLink'>): boolean {
  return link !== firstLink;
}

const NOT_IN_LOG = 'a later change of it is not in this log';

/** A track's entries after `sequence`, newest first. */
export function entriesSince(track: Track, sequence: number, lookup: Lookup): Entry[] {
  if (track.lateLink > sequence)
    throw new NotRestorable('code that is not instrumented changed it, at a time that is not known');
  const entries: Entry[] = [];
  for (let { link } = track; link > sequence && link !== track.firstLink;) {
    const entry = lookup(link);
    if (!(entry instanceof Entry)) throw new NotRestorable(NOT_IN_LOG);
    entries.push(entry);
    link = entry.link;
  }
  return entries;
}

/** How a track's value looked before `entries`, which are its latest. Undefined if it had no value. */
export function snapshotBefore(
  track: Track,
  entries: readonly Entry[],
  lookup: Lookup,
): Snapshot | undefined {
  const oldest = entries.at(-1);
  if (oldest === undefined) {
    const latest = lookup(track.link);
    if (latest instanceof Entry) return latest.value;
    throw new NotRestorable('its value at that time is not in this log');
  }
  if (oldest.previous === undefined && !(track.removable && !isUnloggedChange(oldest.link)))
    throw new NotRestorable('its earlier value was not captured');
  return oldest.previous;
}

/** Walks a large value back from the present, through the changed paths that its entries kept. */
function undoAll(
  held: Held | undefined,
  entries: readonly Entry[],
  target: Snapshot,
  reviver: Reviver,
): unknown {
  // The walk can start at the oldest value that was small enough to be copied whole.
  const start = entries.findLastIndex(({ previous }) => previous !== undefined && !isCut(previous));
  if (start < 0 && held === undefined) throw new NotRestorable(TOO_LARGE);
  let value = start < 0 ? held!.value : reviver.revive(entries[start]!.previous!);
  for (const { changes, changesCut } of entries.slice(start + 1)) {
    if (changes === undefined || changesCut) throw new NotRestorable(TOO_LARGE);
    value = undo(value, changes, reviver);
  }
  // With patches still to be made, the value can only be checked afterwards.
  if (reviver.patches.fields.size === 0 && !looksAlike(target, capture(value, reviver.redaction)))
    throw new NotRestorable('it was also changed in ways that were not logged');
  return value;
}

/** The value that `target` shows, which a track had before `entries`. Throws `NotRestorable` if it cannot be had. */
export function valueBefore(
  { held }: Track,
  entries: readonly Entry[],
  target: Snapshot | undefined,
  reviver: Reviver,
): unknown {
  if (target === undefined) return ABSENT;
  try {
    return reviver.revive(target, held?.value);
  } catch (error) {
    if (!isCut(target) || !(error instanceof NotRestorable)) throw error;
    return undoAll(held, entries, target, reviver);
  }
}
