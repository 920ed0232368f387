import { LIMITS } from '../base/limits.js';
import { isObject } from '../base/peek.js';
import { proxyRecordOf } from '../base/proxies.js';
import { reportOnce } from '../base/report.js';
import { answeredBy, causeOf, currentCause, isRecording } from '../calls/cause.js';
import { currentFrame, type Frame } from '../calls/frame.js';
import { capture, captureSecret } from '../capture/capture.js';
import { diffLarge, type LargeDiff } from '../capture/diff-large.js';
import { sameSnapshot } from '../capture/equal.js';
import { marksOf } from '../capture/redact.js';
import { redactText } from '../capture/secrets/text.js';
import { isCut, type Snapshot } from '../capture/snapshot.js';
import { epochNow } from '../log/clock.js';
import type { Location, Role } from '../log/entry.js';
import { currentSequence, Entry } from '../log/recorded-entry.js';
import { recorder, whileBusy } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import { publish } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { ABSENT } from './absent.js';
import { changesOf } from './held/changes.js';
import { heldNodeOf, holdsOwner, Root } from './held/graph.js';
import { HELD_LIMITS } from './held/limits.js';
import { changesOnlyListeners, type Findings } from './held/reconcile.js';
import { findChanges, hasGatheredWrites, type InPlaceListener } from './held/writes.js';
import { UNCHANGED, unloggedChange } from './links.js';

export { ABSENT };

/** Puts values into one or more sources at once. */
export interface Writer {
  write(values: ReadonlyMap<Source, unknown>): void;
  pauseSaving?(): (() => void) | void;
}

/** Where a source is declared, and for whom it logs. */
export interface Place {
  readonly owner: Owner;
  readonly site: Site;
  readonly location: Location | undefined;
  readonly secret: boolean;
  readonly role?: Role;
}

/** One tracked value or stream. No method throws. */
export class Source implements InPlaceListener {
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
  /** What it last logged as an event, if it is a derived stream. */
  lastEvent: Snapshot | undefined;
  /** Leads to its latest change. See links.ts. */
  link = UNCHANGED;
  /** The link of the initial value, where that is logged. There is no earlier state to go back to. */
  firstLink = UNCHANGED;
  /** Set by time travel, whose own write is not logged: to this value or, during the write, to any. */
  restoring: { readonly value: unknown; duringWrite: boolean } | undefined;
  /** The link of the latest change that was found late. When that happened is not known, so it is not undone. */
  lateLink = UNCHANGED;
  readonly #secret: boolean;
  /** `snapshot` lacks changes that were overlooked. */
  #isOutdated = false;
  /** The overlooked changes since its latest entry. */
  #registrations = 0;
  /** A change inside a container's value has been logged, and the container has not reported it yet. */
  #isUnannounced = false;
  /** Leads writes to the objects inside its value back to it. Undefined until it has held an object. */
  #root: Root<InPlaceListener> | undefined;
  /** The latest entry that said only that a large value may have changed in place. */
  #unsure: Entry | undefined;

  constructor(name: string, place: Place, key: string = name) {
    // The key of a dictionary is data, and may be a secret.
    this.name = redactText(name, place.owner.redaction);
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
    if (value === ABSENT || !isRecording()) return this.#letGo();
    this.#attempt(() => {
      this.snapshot = this.capture(value, true);
      this.#hold(value, value === this.#root?.value);
    });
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
    else if (isRecording()) {
      recorder.unpublished?.();
      if (value !== this.value && this.#root !== undefined) this.#expectReplacement(value);
      // `list.push(item); subject.next(list)` is one change, which was logged at the `push`.
      const isKnown = value === this.value && (this.#isUnannounced || this.place.site.isChangeDriven);
      if (isKnown && this.#root !== undefined) findChanges(this.#root, HELD_LIMITS.announced, 'now');
      this.#isUnannounced = false;
      this.#log(value, isKnown ? 'possible' : 'certain');
    } else {
      this.value = value;
      this.snapshot = undefined;
      this.link = unloggedChange();
      this.#letGo();
    }
  }

  /** Logs the value if it no longer looks as it did. `likely` decides for one too large to tell. */
  recheck(likely: boolean): void {
    if (!isObject(this.value) || this.restoring?.duringWrite) return;
    if (this.#root !== undefined && hasGatheredWrites(this.#root)) return;
    if (!isRecording()) return this.skip(this.value);
    recorder.unpublished?.();
    this.#log(this.value, likely ? 'likely' : 'possible');
  }

  get gathersWrites(): boolean {
    return this.place.site.isChangeDriven || (this.snapshot !== undefined && isCut(this.snapshot));
  }

  expectWrite(): void {
    if (!this.#isRegistry()) this.#catchUp();
  }

  /** A Map or Set of thousands of subscribers holds no state, and would be searched for each that is added. */
  #isRegistry(): boolean {
    if (this.#registrations <= HELD_LIMITS.registrations) return false;
    const shape = heldNodeOf(this.value)?.shape;
    return shape === 'map' || shape === 'set';
  }

  /** A large value is too costly to search at each change, so only its top is. Time travel searches all of it. */
  #catchUp(): void {
    if (this.#root === undefined || this.snapshot === undefined) return;
    if (isCut(this.snapshot)) return this.findLateChanges(1);
    this.findLateChanges(LIMITS.nodes);
    // What an instance inside it has logged meanwhile is no part of the next change.
    if (this.place.site.isChangeDriven && holdsOwner(this.#root, LIMITS.nodes)) this.#recapture();
  }

  /** A copy with no difference is how an app announces that something deep inside has changed. */
  #expectReplacement(value: unknown): void {
    if (heldNodeOf(this.value)?.isCopiedBy(value)) this.findLateChanges(HELD_LIMITS.announced);
    else this.#catchUp();
  }

  /** Logs what code that is not instrumented has changed inside the value, looking at up to `most` objects. */
  findLateChanges(most: number): void {
    if (this.#root !== undefined && this.snapshot !== undefined) findChanges(this.#root, most, 'late');
  }

  changedInPlace(findings: Findings, frame: Frame | undefined | 'late'): void {
    const { owner } = this.place;
    // Time travel's own changes in place are no news.
    if (this.restoring?.duringWrite || owner.building || (frame === 'late' && recorder.rewound))
      return this.begin(this.value);
    // An object that a disposed owner shares with others is no sign that the owner is in use again.
    if (!isRecording() || owner.ended) return this.skip(this.value);
    if (this.place.site.isChangeDriven && changesOnlyListeners(findings)) return this.#overlook();
    if (frame !== 'late') owner.use();
    this.#logInPlace(findings, frame);
  }

  event(value: unknown, ended?: 'errored' | 'completed', isDerived = false): void {
    if (!isRecording()) return;
    recorder.unpublished?.();
    const { owner, site, location } = this.place;
    const cause = currentCause();
    this.#attempt(() => {
      const snapshot = ended === 'completed' ? undefined : this.capture(value, false);
      const entry = new Entry('event', owner.identity, this.name, location, cause);
      entry.value = snapshot;
      if (ended !== undefined) entry.ended = ended;
      else if (isDerived) this.lastEvent = snapshot;
      publish(entry, owner, site);
    });
  }

  /** The member has been dropped, so writes to what it held are no longer its changes. */
  close(): void {
    this.#letGo();
  }

  /** Takes a change that is no state, so that it does not show in the next entry. A large value is captured only then. */
  #overlook(): void {
    this.#registrations++;
    if (this.snapshot !== undefined && isCut(this.snapshot)) this.#isOutdated = true;
    else this.#recapture();
  }

  #recapture(): void {
    this.#attempt(() => (this.snapshot = this.capture(this.value, true)));
  }

  #letGo(): void {
    if (this.#root?.value !== undefined) this.#root.take(undefined);
  }

  /** Watches the objects inside a value. Returns false if it replaces some that had been changed unseen. */
  #hold(value: unknown, isSame: boolean): boolean {
    if (typeof value !== 'object' || value === null) return (this.#letGo(), true);
    const root = (this.#root ??= new Root<InPlaceListener>(this));
    if (!isSame) return root.take(value);
    findChanges(root, HELD_LIMITS.announced, 'never');
    return true;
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

  #log(value: unknown, change: 'certain' | 'likely' | 'possible'): void {
    const before = this.value;
    recorder.busy = true;
    try {
      if (this.#isOutdated) this.snapshot = this.capture(before, true);
      this.#isOutdated = false;
      // A primitive cannot have changed since, even if it was set while nothing was captured.
      const previous =
        this.snapshot ?? (before === ABSENT || isObject(before) ? undefined : this.capture(before, true));
      const snapshot = value === ABSENT ? undefined : this.capture(value, true);
      const comparable = previous !== undefined && snapshot !== undefined;
      const looksSame = change !== 'certain' && comparable && sameSnapshot(previous, snapshot);
      if (looksSame && !(change === 'likely' && (this.secret || (isCut(snapshot) && !this.#joinsLatest()))))
        return;
      const large = comparable && isObject(value) && isObject(before);
      let diff = large ? diffLarge(before, value, previous, snapshot, this.place.owner.redaction) : undefined;
      if (!this.#hold(value, value === before && value === this.#root?.value))
        diff &&= { ...diff, cut: true };
      this.value = value;
      const entry = this.#createEntry(previous, snapshot, diff, currentCause());
      this.#unsure = looksSame ? entry : undefined;
      publish(entry, this.place.owner, this.place.site);
    } catch (error) {
      this.value = value;
      this.#failed(error);
    } finally {
      recorder.busy = false;
    }
  }

  #logInPlace(findings: Findings, frame: Frame | undefined | 'late'): void {
    const { owner, site } = this.place;
    const previous = this.snapshot;
    this.#attempt(() => {
      const snapshot = this.capture(this.value, true);
      const isLarge = previous !== undefined && (isCut(previous) || isCut(snapshot));
      const diff = isLarge ? changesOf(findings, owner.redaction) : undefined;
      const isNone = diff
        ? diff.changes.length === 0 && !diff.cut
        : previous !== undefined && !this.secret && sameSnapshot(previous, snapshot);
      if (isNone) return;
      this.#isUnannounced = this.container !== undefined;
      const entry = this.#createEntry(
        previous,
        snapshot,
        diff,
        frame === 'late' ? undefined : causeOf(frame),
      );
      if (frame === 'late') {
        entry.foundLate = true;
        this.lateLink = entry.sequence;
      }
      publish(entry, owner, site);
    });
  }

  #createEntry(
    previous: Snapshot | undefined,
    snapshot: Snapshot | undefined,
    diff: LargeDiff | undefined,
    cause: number | undefined,
  ): Entry {
    const { owner, location, role } = this.place;
    const entry = new Entry('state', owner.identity, this.name, location, cause);
    if (role !== undefined) entry.role = role;
    entry.value = this.snapshot = snapshot;
    entry.previous = previous;
    const causes = answeredBy(currentFrame());
    if (causes !== undefined && causes.length > 0) entry.causes = causes;
    if (this.place.site.isChangeDriven && currentFrame()?.isAfterWait) entry.afterWait = true;
    entry.follow(this.link, diff);
    this.link = entry.sequence;
    this.#registrations = 0;
    return entry;
  }

  /** A loop over a large buffer would log the same entry for each item, and push all else out of the log. */
  #joinsLatest(): boolean {
    const unsure = this.#unsure;
    return (
      unsure?.sequence === currentSequence() &&
      unsure.parent === currentCause() &&
      epochNow() - unsure.time < LIMITS.burstTime
    );
  }

  /** Runs a capture or a publication so that nothing it does is logged, and nothing it throws reaches the app. */
  #attempt(work: () => void): void {
    try {
      whileBusy(work);
    } catch (error) {
      this.#failed(error);
    }
  }

  #failed(error: unknown): void {
    this.snapshot = undefined;
    reportOnce(this.place.site, `Could not log ${this.name}. The app goes on.`, error);
  }
}
