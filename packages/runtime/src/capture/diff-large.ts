import type { Listing } from '../adapters/adapter.js';
import { descriptionOf } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { LIMITS } from '../base/limits.js';
import { isObject, isPlainObject, isReadable, peekOwn, readDescriptor } from '../base/peek.js';
import { hasOnlyData } from '../base/reflection.js';
import { alignLists } from './align.js';
import { capture, captureSecret } from './capture.js';
import { change, diffSnapshots, isView, mapStep, type Change, type Path } from './diff.js';
import { classInfo } from './kinds.js';
import { marksOf, type Redaction } from './redact.js';
import { isSecretByContext, isSecretPair } from './secret-keys.js';
import { conceal } from './secrets/conceal.js';
import { isMaskedKey, maskKeys } from './secrets/keys.js';
import { secretsEdition } from './secrets/known.js';
import { seeThrough } from './see-through.js';
import { GETTER, isComposite, isCut, nodeOf, type Snapshot } from './snapshot.js';

export interface LargeDiff {
  readonly changes: readonly Change[];
  /** Whether more may have changed than `changes` lists. */
  readonly cut: boolean;
}

const ABSENT = /* @__PURE__ */ Symbol('absent');
const UNREAD = /* @__PURE__ */ Symbol('getter');

function hasPrototype(value: unknown, prototype: object): boolean {
  return isObject(value) && Object.getPrototypeOf(value) === prototype;
}

function member(value: object, key: string | number): unknown {
  const descriptor = realDescriptor(value, key);
  if (descriptor === undefined) return ABSENT;
  return isReadable(descriptor) ? readDescriptor(descriptor) : UNREAD;
}

/** An array's items, in an array whose plain reads run no getter. A getter's place holds `UNREAD`. */
function comparableItems(array: unknown[]): readonly unknown[] {
  if (hasOnlyData(array)) return array;
  return Array.from({ length: array.length }, (_, at) =>
    Object.hasOwn(array, at) ? member(array, at) : undefined,
  );
}

/** All that a collection of a library or the platform holds, unless it is more than can be compared. */
function listingOf(value: object): Listing | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const listing = prototype === null ? undefined : classInfo(prototype).view?.read(value, LIMITS.comparisons);
  return typeof listing === 'object' && listing.values.length === listing.size ? listing : undefined;
}

function mapOf(keys: readonly unknown[], values: readonly unknown[]): Map<unknown, unknown> {
  return new Map(keys.map((key, index) => [key, values[index]]));
}

class IdentityDiff {
  readonly changes: Change[] = [];
  cut = false;
  readonly #redaction: Redaction;
  #comparisons: number = LIMITS.comparisons;
  /** Pairs that differ in identity may turn out equal, and those cost a capture too. */
  #visits = LIMITS.changes * 4;

  constructor(redaction: Redaction) {
    this.#redaction = redaction;
  }

  /** Returns whether there is room to go on. */
  compare(before: unknown, after: unknown, path: Path, secret = false): boolean {
    if (Object.is(before, after)) return true;
    if (this.changes.length >= LIMITS.changes || this.#visits-- <= 0) {
      this.cut = true;
      return false;
    }
    if (secret || !isObject(before) || !isObject(after) || !this.#descend(before, after, path)) {
      this.#leaf(this.#capture(before, secret), this.#capture(after, secret), path);
    }
    return true;
  }

  #capture(value: unknown, secret: boolean): Snapshot | undefined {
    if (value === ABSENT) return undefined;
    if (secret) return captureSecret(value, this.#redaction);
    return value === UNREAD ? GETTER : capture(value, this.#redaction, true);
  }

  #leaf(before: Snapshot | undefined, after: Snapshot | undefined, path: Path): void {
    // A path with a redacted step does not say exactly where the change was, so it cannot be undone.
    if (path.some(isMaskedKey)) this.cut = true;
    this.changes.push(change(path, before, after));
  }

  #afford(size: number): boolean {
    this.#comparisons -= size;
    if (this.#comparisons < 0) this.cut = true;
    return this.#comparisons >= 0;
  }

  #descend(outerBefore: object, outerAfter: object, path: Path): boolean {
    if (path.length >= LIMITS.diffDepth) return false;
    const before = seeThrough(outerBefore, false);
    const after = seeThrough(outerAfter, false);
    if (marksOf(before, false) !== undefined || marksOf(after, false) !== undefined) return false;
    if (Array.isArray(before) && Array.isArray(after)) {
      const isInList = typeof path.at(-1) === 'number';
      if ([before, after].some((array) => isSecretPair(array, isInList, this.#redaction))) return false;
      if (this.#afford(Math.max(before.length, after.length)))
        this.#lists(comparableItems(before), comparableItems(after), path);
    } else if (isPlainObject(before) && isPlainObject(after) && descriptionOf(after, true) === undefined)
      this.#objects(before, after, path);
    else if (hasPrototype(before, Map.prototype) && hasPrototype(after, Map.prototype)) {
      this.#maps(before as Map<unknown, unknown>, after as Map<unknown, unknown>, path);
    } else if (hasPrototype(before, Set.prototype) && hasPrototype(after, Set.prototype)) {
      const sets = [before, after] as [Set<unknown>, Set<unknown>];
      if (this.#afford(sets[0].size + sets[1].size)) this.#lists([...sets[0]], [...sets[1]], path);
    } else return this.#listings(listingOf(before), listingOf(after), path);
    return true;
  }

  #listings(before: Listing | undefined, after: Listing | undefined, path: Path): boolean {
    if (before === undefined || before.name !== after?.name) return false;
    if ('keys' in before && 'keys' in after)
      this.#maps(mapOf(before.keys, before.values), mapOf(after.keys, after.values), path);
    else if (this.#afford(Math.max(before.size, after.size))) this.#lists(before.values, after.values, path);
    return true;
  }

  #lists(before: readonly unknown[], after: readonly unknown[], path: Path): void {
    alignLists(before, after, Object.is, (from, to) =>
      this.compare(from < 0 ? ABSENT : before[from], to < 0 ? ABSENT : after[to], [
        ...path,
        Math.max(from, to),
      ]),
    );
  }

  #objects(before: object, after: object, path: Path): void {
    const keys = Object.keys(after);
    if (!this.#afford(keys.length)) return;
    for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) keys.push(key);
    for (const key of keys) {
      const a = member(before, key);
      const b = member(after, key);
      if (Object.is(a, b)) continue;
      const secret =
        this.#redaction.hides(key) ||
        [before, after].some((object) => isSecretByContext(key, object, keys, this.#redaction));
      if (!this.compare(a, b, [...path, maskKeys([key], this.#redaction)[0] as string], secret)) return;
    }
  }

  #maps(before: Map<unknown, unknown>, after: Map<unknown, unknown>, path: Path): void {
    if (!this.#afford(before.size + after.size)) return;
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      const a = before.has(key) ? before.get(key) : ABSENT;
      const b = after.has(key) ? after.get(key) : ABSENT;
      if (Object.is(a, b)) continue;
      const secret = typeof key === 'string' && this.#redaction.hides(key);
      if (!this.compare(a, b, [...path, mapStep(capture(key, this.#redaction))], secret)) return;
    }
  }
}

function concealChange({ path, before, after }: Change): Change {
  return change(path, before && conceal(before), after && conceal(after));
}

/** The old value was changed in place, or may have been, so only the two bounded copies, and an array's new end, can tell how. */
function diffInPlace(value: unknown, previous: Snapshot, next: Snapshot, redaction: Redaction): LargeDiff {
  const changes = diffSnapshots(previous, next).slice(0, LIMITS.changes);
  const node = nodeOf(previous);
  if (changes.length === 0 && Array.isArray(value) && isComposite(node)) {
    const end = Math.min(peekOwn(value, 'length') as number, node.size + LIMITS.changes);
    for (let index = node.size; index < end; index++) {
      changes.push(change([index], undefined, capture(peekOwn(value, index), redaction)));
    }
  }
  return { changes, cut: true };
}

/** Whether an array has grown or shrunk since its snapshot, and so no longer shows what was there before. */
function isResized(value: unknown, snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  return (
    Array.isArray(value) &&
    isComposite(node) &&
    seeThrough(value, false) === value &&
    value.length !== node.size
  );
}

/**
 * The changed paths between two values of which one is too large to copy. It compares the live values
 * by identity and skips what they share. Undefined when the snapshots tell all, and can be diffed later.
 */
export function diffLarge(
  before: unknown,
  after: unknown,
  previous: Snapshot,
  next: Snapshot,
  redaction: Redaction,
): LargeDiff | undefined {
  if (!isCut(previous) && !isCut(next)) {
    // An entry works out its own changes only for a value that is a composite, which a view is not.
    const areViews = isView(nodeOf(previous)) && isView(nodeOf(next));
    return areViews ? { changes: diffSnapshots(previous, next), cut: false } : undefined;
  }
  try {
    const diff = new IdentityDiff(redaction);
    const edition = secretsEdition;
    if (!isResized(before, previous)) diff.compare(before, after, []);
    const changes = secretsEdition === edition ? diff.changes : diff.changes.map(concealChange);
    // With no difference between the two, `before` may have been mutated and then copied.
    return changes.length > 0 ? { changes, cut: diff.cut } : diffInPlace(after, previous, next, redaction);
  } catch {
    return { changes: [], cut: true };
  }
}
