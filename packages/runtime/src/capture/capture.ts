import type { Contents, Listing, View } from '../adapters/adapter.js';
import { Described } from '../adapters/described.js';
import { contentsOf, descriptionOf, findUnwrapper, hasRegisteredUnwrapper } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { LIMITS } from '../base/limits.js';
import { functionName, isObject, isReadable, peek, peekOwn, readDescriptor } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { isPlainList } from '../base/reflection.js';
import { binaryItems } from './binary.js';
import { sameSnapshot } from './equal.js';
import { errorKeys, errorMember } from './errors.js';
import { classInfo, hasPrivateFields, type ClassInfo } from './kinds.js';
import { guardOrigin, keepOrigin } from './origins.js';
import { outgrows, SHORT } from './outgrows.js';
import { describePlatform, readPlatform, readRegExp } from './platform.js';
import { captureDescription, capturePrimitive } from './primitives.js';
import { marksOf, type Marks, type Redaction } from './redact.js';
import { isJudgedByLooks, looksLike } from './rows.js';
import { isSecretByContext, isSecretPair, mayHaveCopiedSecrets } from './secret-keys.js';
import { conceal } from './secrets/conceal.js';
import { secretsEdition } from './secrets/known.js';
import { learnSecret } from './secrets/learn.js';
import { redactText } from './secrets/text.js';
import { noticeTyping } from './secrets/typed.js';
import { sameKeys, shapeOf, type Keys, type Shape } from './shapes.js';
import { earlierNode, isShareable, offerForSharing } from './sharing.js';
import { capturedNodeOf, GETTER, HOLE, isCut, nodeOf, REDACTED, snapshotOf, UNREADABLE } from './snapshot.js';
import type { ObjectNode, Snapshot } from './snapshot.js';
import { Walk } from './walk.js';

/**
 * Copies a value as it is now, within a fixed budget of nodes. Runs no code of the app, but for the traps
 * of a proxy that makes up its own keys, and never throws. `restorable` also notes what time travel needs.
 */
export function capture(value: unknown, redaction: Redaction, restorable = false): Snapshot {
  if (redaction.hidesPasswords) noticeTyping();
  return isObject(value) ? captureObject(value, redaction, restorable) : capturePrimitive(value, redaction);
}

function captureObject(value: object, redaction: Redaction, restorable: boolean): Snapshot {
  const edition = secretsEdition;
  const snapshot = new Capture(redaction, restorable).value(value);
  // A part that was copied early may hold what a later part has shown to be a secret.
  return secretsEdition === edition ? snapshot : conceal(snapshot);
}

/** The snapshot of a value that is known to be a secret. From now on it is hidden under other names too. */
export function captureSecret(value: unknown, _redaction: Redaction): Snapshot {
  learnSecret(value);
  return REDACTED;
}

function enumerableKeys(value: object): Keys {
  const keys = Object.keys(value);
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0
    ? keys
    : [...keys, ...symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(value, symbol))];
}

/** Made out here, so that the function which a snapshot keeps holds nothing else of its capture. */
function stillLooksLike(snapshot: Snapshot, redaction: Redaction): (origin: object) => boolean {
  return (origin) => sameSnapshot(snapshot, capture(origin, redaction));
}

class Capture extends Walk {
  readonly #redaction: Redaction;
  readonly #restorable: boolean;
  /** The items of a list tend to have the same keys. */
  #lastShape: Shape | undefined;

  constructor(redaction: Redaction, restorable: boolean) {
    super();
    this.#redaction = redaction;
    this.#restorable = restorable;
  }

  value(value: unknown): Snapshot {
    if (isObject(value)) return this.circular(value) ?? this.#guarded(value);
    if (typeof value === 'string' && value.length > LIMITS.stringLength) this.cuts++;
    return capturePrimitive(value, this.#redaction);
  }

  #guarded(value: object): Snapshot {
    const depth = this.ancestors.length;
    try {
      return this.#object(value);
    } catch {
      // A revoked proxy, a throwing trap, or an object that only pretends to be a Map.
      this.ancestors.length = depth;
      return UNREADABLE;
    }
  }

  /** `via` is how an adapter led to this object, if it is the data behind another. */
  #object(outer: object, via?: Contents): Snapshot {
    const target = behindProxies(outer);
    const value = target !== outer && hasRegisteredUnwrapper(outer) ? outer : target;
    if (value === globalThis) return this.#described('globalThis {…}', value);
    const prototype = Object.getPrototypeOf(value) as object | null;
    const plain = prototype === Object.prototype || prototype === null;
    const contents = contentsOf(value, plain);
    if (contents !== undefined && contents.data !== value) return this.#object(contents.data, contents);

    const ancestor = value !== outer || via !== undefined ? this.circular(value) : undefined;
    if (ancestor !== undefined) return ancestor;
    const marks = marksOf(value, plain);
    if (marks === true) return captureSecret(value, this.#redaction);

    const info = plain || Array.isArray(value) ? undefined : classInfo(prototype);
    const keys = info?.ordinaryKeys && enumerableKeys(value);
    const isOrdinary = keys !== undefined && sameKeys(keys, info!.ordinaryKeys!);
    // The app's own definitions are asked about every object, as they are about a plain one.
    const unwrapper = findUnwrapper(value, plain || isOrdinary);
    if (unwrapper !== undefined) return this.#handle(outer, unwrapper(value));
    if (typeof value === 'function') {
      return this.#remember(snapshotOf({ type: 'function', name: functionName(value) }), outer, true);
    }

    const description = isOrdinary ? undefined : descriptionOf(value, plain);
    if (description !== undefined) return this.#described(description, outer);

    this.ancestors.push(value);
    let snapshot: Snapshot;
    if (plain) snapshot = this.#record('object', value, enumerableKeys(value), undefined, prototype, marks);
    else if (info === undefined) snapshot = this.#array(value as unknown[], prototype);
    else if (info.kind === 'instance' || info.kind === 'error')
      snapshot = this.#instance(
        value,
        prototype,
        info,
        isOrdinary ? info.ordinaryKeys! : (keys ?? enumerableKeys(value)),
        marks,
        via?.original ?? outer,
      );
    else snapshot = this.#classed(value, prototype, info, via?.original ?? outer, via?.unbox);
    this.ancestors.pop();
    return snapshot;
  }

  #described(text: string, origin: object, small = false): Snapshot {
    return this.#remember(captureDescription(text, this.#redaction), origin, small);
  }

  #handle(handle: object, contents: unknown): Snapshot {
    if (contents instanceof Described) return this.#described(contents.text, handle);
    // Handles can hold each other in a ring with no composite between them.
    if (this.budget-- <= -LIMITS.nodes) return this.cut();
    return this.#remember(snapshotOf({ type: 'handle', value: this.value(contents) }), handle, false);
  }

  #classed(
    value: object,
    prototype: object,
    info: ClassInfo,
    original: object,
    unbox: Contents['unbox'],
  ): Snapshot {
    switch (info.kind) {
      case 'map': {
        const entries = Map.prototype.entries.call(value);
        const size = readPlatform(value, 'size') as number;
        const name = info.name === 'Map' ? undefined : info.name;
        return this.#map(size, name, prototype, () => entries.next().value as [unknown, unknown], unbox);
      }
      case 'set': {
        const items = Set.prototype.values.call(value);
        const size = readPlatform(value, 'size') as number;
        const name = info.name === 'Set' ? undefined : info.name;
        return this.list('set', size, name, prototype, () => this.value(items.next().value));
      }
      case 'typed-array':
      case 'bytes': {
        const { size, at, holdsSecret } = binaryItems(value, info.kind === 'typed-array');
        return holdsSecret ? REDACTED : this.list('binary', size, info.name, prototype, at);
      }
      case 'date':
        return snapshotOf({ type: 'date', time: Date.prototype.getTime.call(value) });
      case 'regexp':
        return snapshotOf(nodeOf(snapshotOf({ type: 'regexp', ...readRegExp(value) })));
      case 'view':
        return this.#view(value, info.view!, original);
      default:
        return this.#described(
          describePlatform(value, info, (text) => redactText(text, this.#redaction)),
          original,
        );
    }
  }

  /** A listing goes inside a handle, since time travel puts the object behind a handle back and never rebuilds it. */
  #view(value: object, view: View, original: object): Snapshot {
    const shown = view.read(value, Math.max(0, this.budget));
    const snapshot =
      typeof shown === 'string'
        ? captureDescription(shown, this.#redaction)
        : snapshotOf({ type: 'handle', value: this.#listing(shown), isView: true });
    this.#remember(snapshot, original, !view.isHeavy);
    if (this.#restorable && !view.isHeavy) guardOrigin(snapshot, stillLooksLike(snapshot, this.#redaction));
    return snapshot;
  }

  #listing(listing: Listing): Snapshot {
    const { name, size, values } = listing;
    if (listing.type === 'map')
      return this.#map(size, name, undefined, (index) => [listing.keys[index], values[index]]);
    if (listing.type !== 'object')
      return this.list(listing.type, size, name, undefined, (index) => this.value(values[index]));
    const fields = Object.fromEntries(listing.keys.map((key, index) => [key, values[index]]));
    return this.#record('object', fields, listing.keys, name, undefined, undefined, size);
  }

  #instance(
    value: object,
    prototype: object,
    info: ClassInfo,
    ownKeys: Keys,
    marks: Marks | undefined,
    original: object,
  ): Snapshot {
    const isError = info.kind === 'error';
    const keys = isError ? errorKeys(value, ownKeys) : ownKeys;
    const snapshot = this.#record(isError ? 'error' : 'object', value, keys, info.name, prototype, marks);
    if (keys.length === 0) {
      if (hasPrivateFields(prototype, info)) Object.assign(capturedNodeOf(snapshot), { hidesFields: true });
    } else if (keys !== info.ordinaryKeys && !isError && keys.length <= LIMITS.nodes)
      info.ordinaryKeys = keys;
    return this.#restorable ? this.#remember(snapshot, original, !isCut(snapshot)) : snapshot;
  }

  /** Pays for all keys first, so that one large member does not crowd out the others. */
  #record(
    type: ObjectNode['type'],
    value: object,
    allKeys: Keys,
    className: string | undefined,
    prototype: object | null | undefined,
    marks: Marks | undefined,
    size: number = allKeys.length,
  ): Snapshot {
    const cutsBefore = this.cuts;
    const position = this.position;
    const fits = size <= this.budget;
    // An error says nothing without its name and message.
    const least = type === 'error' && this.budget > -LIMITS.oversizedNodes ? 2 : 0;
    const floor = fits ? 0 : this.floor();
    if (fits) this.budget -= size;
    const shape = this.#shape(fits ? allKeys : allKeys.slice(0, LIMITS.oversizedNodes));
    const { keys, shown, isSecret } = shape;
    const hasContext = className === undefined && (shape.mayBeLabelled || mayHaveCopiedSecrets());
    const isShared = fits && isShareable(prototype, this.#restorable);
    const earlier = isShared ? earlierNode(shape, position, prototype!) : undefined;
    // There is no array of values until one differs from the earlier node's. `push` would reserve room for many more.
    let values = earlier === undefined ? Array<Snapshot>(fits ? size : 0) : undefined;
    for (let index = 0; index < keys.length && (fits || this.budget > floor || index < least); index++) {
      const key = keys[index]!;
      if (!fits) this.budget--;
      const hidden =
        isSecret[index] ||
        (marks !== undefined && marks !== true && marks.has(key as string)) ||
        (hasContext && typeof key === 'string' && isSecretByContext(key, value, allKeys, this.#redaction));
      const member = hidden
        ? captureSecret(peekOwn(value, key), this.#redaction)
        : this.#member(type === 'error' ? errorMember(value, key as string) : realDescriptor(value, key));
      if (values !== undefined || member !== earlier!.values[index])
        (values ??= earlier!.values.slice())[index] = member;
    }
    if (values === undefined) return snapshotOf(earlier!);
    if (values.length < size || shown !== keys) this.cuts++;
    const kept = values.length < shown.length ? shown.slice(0, values.length) : shown;
    const node = { type, className, prototype, keys: kept, values, size, cut: this.cuts > cutsBefore };
    if (isShared) offerForSharing(node, shape, position);
    return snapshotOf(node);
  }

  #shape(keys: Keys): Shape {
    const last = this.#lastShape;
    return last !== undefined && sameKeys(last.keys, keys)
      ? last
      : (this.#lastShape = shapeOf(keys, this.#redaction));
  }

  #member(descriptor: PropertyDescriptor | undefined): Snapshot {
    if (descriptor === undefined) return HOLE;
    if (descriptor.get === undefined) return this.value(descriptor.value);
    return isReadable(descriptor) ? this.value(readDescriptor(descriptor)) : GETTER;
  }

  #array(value: unknown[], prototype: object): Snapshot {
    const name = prototype === Array.prototype ? 'Array' : functionName(peek(prototype, 'constructor'));
    const size = peekOwn(value, 'length') as number;
    const isPair = size === 2 && isSecretPair(value, Array.isArray(this.ancestors.at(-2)), this.#redaction);
    // Descriptors are slow. A list in tracked state is read without them, as it is for its shadow.
    const isData = this.#restorable && size >= SHORT && isPlainList(value);
    const mayShare = size > 1 && isJudgedByLooks();
    const item = (index: number): Snapshot => {
      if (isPair && index === 1) return captureSecret(peekOwn(value, index), this.#redaction);
      let member = isData ? value[index] : undefined;
      if (member === undefined) {
        const descriptor = realDescriptor(value, index);
        if ((member = descriptor?.value) === undefined) return this.#member(descriptor);
      }
      return (mayShare && this.#unchangedRow(member)) || this.value(member);
    };
    return this.list(
      'array',
      size,
      name === 'Array' ? undefined : name,
      prototype,
      item,
      !outgrows(value, size, this.budget, isData),
    );
  }

  /** The latest snapshot of this place in a list, if the item there is a flat record that still looks just so. */
  #unchangedRow(row: unknown): Snapshot | undefined {
    const shape = this.#lastShape;
    if (shape === undefined || shape.shown !== shape.keys) return undefined;
    const earlier = shape.recent[this.position];
    if (earlier === undefined || earlier.keys !== shape.keys || earlier.size > this.budget) return undefined;
    if (!isShareable(earlier.prototype, this.#restorable) || !looksLike(row, earlier, this, this.#redaction))
      return undefined;
    this.budget -= earlier.size;
    return snapshotOf(earlier);
  }

  #map(
    size: number,
    className: string | undefined,
    prototype: object | undefined,
    entry: (index: number) => readonly [unknown, unknown],
    unbox?: Contents['unbox'],
  ): Snapshot {
    const cutsBefore = this.cuts;
    const keys: Snapshot[] = [];
    const values = this.items(size, (index) => {
      const [key, boxed] = entry(index);
      const item = unbox === undefined ? boxed : unbox(boxed);
      keys.push(this.value(key));
      return typeof key === 'string' && this.#redaction.hides(key)
        ? captureSecret(item, this.#redaction)
        : this.value(item);
    });
    return snapshotOf({
      type: 'map',
      className,
      prototype,
      keys,
      values,
      size,
      cut: this.cuts > cutsBefore,
    });
  }

  #remember(snapshot: Snapshot, origin: object, small: boolean): Snapshot {
    if (this.#restorable) keepOrigin(snapshot, origin, small);
    return snapshot;
  }
}
