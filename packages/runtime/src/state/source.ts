import { LIMITS } from '../base/limits.js';
import { isObject } from '../base/peek.js';
import { proxyRecordOf } from '../base/proxies.js';
import { reportOnce } from '../base/report.js';
import { currentCause, isRecording } from '../calls/cause.js';
import { capture, captureSecret } from '../capture/capture.js';
import { diffLarge } from '../capture/diff-large.js';
import { sameSnapshot } from '../capture/equal.js';
import { marksOf } from '../capture/redact.js';
import { isCut, type Snapshot } from '../capture/snapshot.js';
import { epochNow } from '../log/clock.js';
import type { Location } from '../log/entry.js';
import { currentSequence, Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import { publish } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { UNCHANGED, unloggedChange } from './links.js';

/** The value of a source that has none: a plain subject, or a store's key that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

/** Puts values into one or more sources at once. */
export interface Writer {
  write(values: ReadonlyMap<Source, unknown>): void;
  pauseSaving?(): (() => void) | void;
}

/** Where a source is declared, and for whom it logs. */
export interface Place {
  readonly owner: Owner;
  readonly site: Site;
  readonly location: Location;
  readonly secret: boolean;
}

/** One tracked value or stream. No method throws. */
export class Source {
  readonly name: string;
  readonly place: Place;
  /** The subject, store or signal that it is read from, which another owner may hold as a secret. */
  container: object | undefined;
  writer: Writer | undefined;
  /** It is a key of a store or object, which may be there or not. */
  removable = false;
  value: unknown = ABSENT;
  /** `value` as it was last logged. Undefined when it is absent, or changed without being captured. */
  snapshot: Snapshot | undefined;
  /** Leads to its latest change. See links.ts. */
  link = UNCHANGED;
  /** The link of the initial value, where that is logged. There is no earlier state to go back to. */
  firstLink = UNCHANGED;
  /** Set by time travel, whose own write is not logged: to this value or, during the write, to any. */
  restoring: { readonly value: unknown; duringWrite: boolean } | undefined;
  readonly #secret: boolean;
  /** The latest entry that said only that a large value may have changed in place. */
  #unsure: { readonly cause: number | undefined; readonly time: number } | undefined;

  constructor(name: string, place: Place, key: string = name) {
    this.name = name;
    this.place = place;
    this.#secret = place.secret || place.owner.redaction.hides(key);
  }

  get secret(): boolean {
    return (
      this.#secret ||
      this.place.owner.secret ||
      (this.container !== undefined && marksOf(this.container, true) === true)
    );
  }

  capture(value: unknown, restorable: boolean): Snapshot {
    const { redaction } = this.place.owner;
    return this.secret ? captureSecret(value, redaction) : capture(value, redaction, restorable);
  }

  /** Takes a value without logging it. */
  begin(value: unknown): void {
    this.value = value;
    this.snapshot = undefined;
    if (value === ABSENT || !isRecording()) return;
    recorder.busy = true;
    try {
      this.snapshot = this.capture(value, true);
    } catch (error) {
      this.#failed(error);
    } finally {
      recorder.busy = false;
    }
  }

  /** Takes a change that cannot be logged. */
  skip(value: unknown): void {
    this.begin(value);
    this.link = unloggedChange();
  }

  /** Logs a new value. The same primitive again is no change; the same object may have been mutated. */
  set(value: unknown): void {
    if (this.restoring !== undefined && this.#isRestored(value)) this.begin(value);
    else if (!isObject(value) && Object.is(value, this.value)) return;
    else if (isObject(value) && this.#isNowWrapped(value)) this.value = value;
    else if (isRecording()) this.#log(value, true);
    else {
      this.value = value;
      this.snapshot = undefined;
      this.link = unloggedChange();
    }
  }

  /** Logs the value if it no longer looks as it did. `likely` decides for one too large to tell. */
  recheck(likely: boolean): void {
    if (!isObject(this.value) || this.restoring?.duringWrite) return;
    if (isRecording()) this.#log(this.value, false, likely);
    else this.skip(this.value);
  }

  event(value: unknown, ended?: 'errored' | 'completed'): void {
    if (!isRecording()) return;
    const { owner, site, location } = this.place;
    recorder.busy = true;
    try {
      const snapshot = ended === 'completed' ? undefined : this.capture(value, false);
      const entry = new Entry('event', owner.identity, this.name, location, currentCause());
      entry.value = snapshot;
      if (ended !== undefined) entry.ended = ended;
      publish(entry, owner, site);
    } catch (error) {
      this.#failed(error);
    } finally {
      recorder.busy = false;
    }
  }

  /** A library that makes a value observable swaps it for a proxy of itself, which is no change. */
  #isNowWrapped(value: object): boolean {
    return isObject(this.value) && proxyRecordOf(value)?.target === this.value;
  }

  #isRestored(value: unknown): boolean {
    const { restoring } = this;
    this.restoring = undefined;
    return restoring !== undefined && (restoring.duringWrite || Object.is(restoring.value, value));
  }

  #log(value: unknown, certain: boolean, likely = false): void {
    const { owner, site, location } = this.place;
    const before = this.value;
    recorder.busy = true;
    try {
      // A primitive cannot have changed since, even if it was set while nothing was captured.
      const previous =
        this.snapshot ?? (before === ABSENT || isObject(before) ? undefined : this.capture(before, true));
      const snapshot = value === ABSENT ? undefined : this.capture(value, true);
      const comparable = previous !== undefined && snapshot !== undefined;
      const looksSame = !certain && comparable && sameSnapshot(previous, snapshot);
      if (looksSame && !(likely && (this.secret || (isCut(snapshot) && !this.#joinsLatest())))) return;
      const entry = new Entry('state', owner.identity, this.name, location, currentCause());
      entry.value = snapshot;
      entry.previous = previous;
      this.#unsure = looksSame ? { cause: entry.parent, time: entry.time } : undefined;
      const large = comparable && isObject(value) && isObject(before);
      entry.follow(
        this.link,
        large ? diffLarge(before, value, previous, snapshot, owner.redaction) : undefined,
      );
      this.value = value;
      this.snapshot = snapshot;
      this.link = entry.sequence;
      publish(entry, owner, site);
    } catch (error) {
      this.value = value;
      this.#failed(error);
    } finally {
      recorder.busy = false;
    }
  }

  /** A loop over a large list would log that same entry for each item, and push all else out of the buffer. */
  #joinsLatest(): boolean {
    const unsure = this.#unsure;
    const joins =
      unsure !== undefined && unsure.cause === currentCause() && epochNow() - unsure.time < LIMITS.burstTime;
    if (joins && this.link !== currentSequence()) this.link = unloggedChange();
    return joins;
  }

  #failed(error: unknown): void {
    this.snapshot = undefined;
    reportOnce(this.place.site, `Could not log ${this.name}. The app goes on.`, error);
  }
}
