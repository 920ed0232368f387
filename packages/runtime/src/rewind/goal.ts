import { isObject } from '../base/peek.js';
import { isCut, type Snapshot } from '../capture/snapshot.js';
import { whileBusy } from '../log/recorder.js';
import { ABSENT, type Source, type Writer } from '../state/source.js';
import { looksAlike } from './likeness.js';
import { entriesSince, snapshotBefore, valueBefore, type Held, type Lookup, type Track } from './past.js';
import { Patches } from './patches.js';
import { NotRestorable } from './restorable.js';
import { Reviver, type Shared } from './revive.js';

const READ_ONLY = 'it is read-only';

/** The message of a plain `Error` was written for people. Any other is a stumble inside the library. */
function reasonFor(error: unknown): string {
  const isWorded = error instanceof NotRestorable || (error instanceof Error && error.constructor === Error);
  return isWorded ? error.message : 'it does not accept being written from outside';
}

function captureQuietly(source: Source, value: unknown): Snapshot {
  return whileBusy(() => source.capture(value, false));
}

/** What one source is to hold, and whether it does. */
export class Goal {
  readonly source: Source;
  /** The history that the value is taken from. It is another source's if a component has mounted again. */
  readonly track: Track;
  value: unknown;
  patches = new Patches();
  /** The value is not the one that the track ends in. */
  isPast = false;
  /** Why the value cannot be had or written. The source then holds its present value. */
  refusal: string | undefined;
  /** What its writer threw. That may have been a subscriber, after the value went in. */
  failure: string | undefined;
  /** The source's link when it was last written. Another one means that the app has changed it since. */
  linkAtWrite: number;
  /** How often it is still written again if the app answers with another value. */
  repeats = 2;
  #snapshot: Snapshot | undefined;

  /** The goal is the track's value just after the entry `sequence`. */
  constructor(source: Source, track: Track, sequence: number, lookup: Lookup, shared: Shared) {
    this.source = source;
    this.track = track;
    this.linkAtWrite = source.link;
    this.value = track.held === undefined ? source.value : track.held.value;
    const present = this.value;
    try {
      this.#plan(sequence, lookup, new Reviver(source.place.owner.redaction, this.patches, shared));
    } catch (error) {
      this.refusal = source.writer === undefined && this.#snapshot ? READ_ONLY : reasonFor(error);
      this.value = present;
      this.patches = new Patches();
    }
  }

  /** How the value is to look, if that is known. */
  get snapshot(): Snapshot | undefined {
    return this.#snapshot;
  }

  /** Whether the source can be seen to hold the value now. */
  get isMet(): boolean {
    const { source, value } = this;
    const snapshot = this.#snapshot;
    // A value that is computed from others follows them back by itself.
    if (this.refusal !== undefined)
      return this.refusal === READ_ONLY && !source.secret && !isCut(snapshot!) && this.#looksRight(snapshot!);
    const isSame = Object.is(source.value, value);
    if (!isObject(value) || snapshot === undefined) return isSame;
    const isUntouched = source.link === this.linkAtWrite;
    if (isSame && isUntouched && !this.isPast) return true;
    // A library may store a copy of what it is given. Only a whole snapshot can vouch for any other object.
    const isOwnWrite = isUntouched && (isSame || source.restoring === undefined);
    return (isOwnWrite || !(source.secret || isCut(snapshot))) && this.#looksRight(snapshot);
  }

  /** Why the goal is not met, as the end of a sentence that begins "Not restored, because". */
  get reason(): string {
    const { source } = this;
    if (this.refusal !== undefined) return this.refusal;
    if (source.link !== this.linkAtWrite) return 'the app has changed it again';
    if (this.failure !== undefined) return this.failure;
    return source.restoring === undefined
      ? 'a part of it could not be written'
      : 'the app has not taken the value';
  }

  #looksRight(snapshot: Snapshot): boolean {
    const { source } = this;
    return source.value !== ABSENT && looksAlike(snapshot, captureQuietly(source, source.value));
  }

  #plan(sequence: number, lookup: Lookup, reviver: Reviver): void {
    const { source, track } = this;
    const entries = entriesSince(track, sequence, lookup);
    if (entries.length === 0 && track.held !== undefined) return this.#planPresent(track.held, reviver);
    this.#snapshot = snapshotBefore(track, entries, lookup);
    const value = valueBefore(track, entries, this.#snapshot, reviver);
    const isReplaced = !Object.is(value, this.value);
    if (isReplaced && source.writer === undefined) throw new NotRestorable(READ_ONLY);
    this.isPast = isReplaced || this.patches.fields.size > 0;
    this.value = value;
  }

  /** The present value. If the app has mutated that very object while rewound, it is made again as it was. */
  #planPresent({ value, snapshot }: Held, reviver: Reviver): void {
    this.#snapshot = snapshot;
    if (this.source.link === this.track.link || !isObject(value) || snapshot === undefined) return;
    if (!looksAlike(snapshot, captureQuietly(this.source, value)))
      this.value = reviver.revive(snapshot, value);
  }
}

function writeBatch(writer: Writer, goals: readonly Goal[], isLogged: boolean): void {
  const needed = goals.filter((goal) => {
    const { source, value } = goal;
    // Some writers apply a write later, as a UI library does, so one may still be under way.
    const isThere = Object.is(source.restoring === undefined ? source.value : source.restoring.value, value);
    goal.linkAtWrite = source.link;
    if (!isThere && !isLogged) source.restoring = { value, duringWrite: true };
    return !isThere;
  });
  try {
    if (needed.length > 0) writer.write(new Map(needed.map(({ source, value }) => [source, value])));
  } catch (error) {
    for (const goal of needed) {
      goal.failure = reasonFor(error);
      goal.source.restoring = undefined;
    }
  }
  for (const { source } of needed) if (source.restoring) source.restoring.duringWrite = false;
}

/** Writes each store once, so that its subscribers never see a state that is half restored. */
export function writeGoals(goals: Iterable<Goal>, isLogged: boolean): void {
  const batches = new Map<Writer, Goal[]>();
  for (const goal of goals) {
    const { writer, removable } = goal.source;
    // A stream that had no value yet cannot be made to forget one.
    if (writer === undefined || (goal.value === ABSENT && !removable)) continue;
    if (!batches.get(writer)?.push(goal)) batches.set(writer, [goal]);
  }
  for (const [writer, batch] of batches) writeBatch(writer, batch, isLogged);
}
