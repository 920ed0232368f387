import { capture } from '../capture/capture.js';
import { sameSnapshot } from '../capture/equal.js';
import { isCut, type Snapshot } from '../capture/snapshot.js';
import { Entry } from '../log/recorded-entry.js';
import { isUnloggedChange } from '../state/links.js';
import { ABSENT, type Source } from '../state/source.js';
import { NotRestorable, revive, TOO_LARGE, undo } from './restorable.js';

/** A source as it was when the rewinding began. */
export interface Present {
  readonly value: unknown;
  readonly snapshot: Snapshot | undefined;
  readonly link: number;
}

type Lookup = (sequence: number) => unknown;

/** The source's entries after `sequence`, newest first. */
function entriesSince(source: Source, present: Present, sequence: number, lookup: Lookup): Entry[] {
  const entries: Entry[] = [];
  for (let { link } = present; link > sequence && link !== source.firstLink;) {
    const entry = lookup(link);
    if (!(entry instanceof Entry)) throw new NotRestorable('a later change of it is not in this log');
    entries.push(entry);
    link = entry.link;
  }
  return entries;
}

/** Walks a large value back from the present, through the changed paths that its entries kept. */
function undoAll(source: Source, present: Present, entries: readonly Entry[], target: Snapshot): unknown {
  const { redaction } = source.place.owner;
  let { value } = present;
  for (const entry of entries) {
    const { previous, changes } = entry;
    if (previous !== undefined && !isCut(previous)) value = revive(previous, redaction);
    else if (changes === undefined || entry.changesCut) throw new NotRestorable(TOO_LARGE);
    else value = undo(value, changes, redaction);
  }
  if (!sameSnapshot(capture(value, redaction), target))
    throw new NotRestorable('it was also changed in ways that were not logged');
  return value;
}

/** The value that a source had just after the entry `sequence`. Throws `NotRestorable` if it cannot be had. */
export function valueAt(source: Source, present: Present, sequence: number, lookup: Lookup): unknown {
  const entries = entriesSince(source, present, sequence, lookup);
  const oldest = entries.at(-1);
  if (oldest === undefined) return present.value;
  if (source.writer === undefined) throw new NotRestorable('it is read-only');
  const target = oldest.previous;
  if (target === undefined) {
    if (source.removable && !isUnloggedChange(oldest.link)) return ABSENT;
    throw new NotRestorable('its earlier value was not captured');
  }
  try {
    return revive(target, source.place.owner.redaction);
  } catch (error) {
    if (!isCut(target)) throw error;
    return undoAll(source, present, entries, target);
  }
}
