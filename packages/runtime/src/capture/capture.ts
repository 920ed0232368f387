import type { Contents } from '../adapters/adapter.js';
import { Described } from '../adapters/described.js';
import { contentsOf, descriptionOf, findUnwrapper, hasRegisteredUnwrapper } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { LIMITS } from '../base/limits.js';
import { functionName, isObject, isReadable, peek, peekOwn, readDescriptor } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { binaryItems } from './binary.js';
import { errorKeys, errorMember } from './errors.js';
import { classInfo, type ClassInfo } from './kinds.js';
import { keepOrigin } from './origins.js';
import { outgrows } from './outgrows.js';
import { describePlatform, readPlatform, readRegExp } from './platform.js';
import { capturePrimitive, detachedPrefix } from './primitives.js';
import { marksOf, type Marks, type Redaction } from './redact.js';
import { isSecretByContext } from './secret-keys.js';
import { CUT, GETTER, HOLE, isCut, REDACTED, snapshotOf, UNREADABLE } from './snapshot.js';
import type { ListNode, Snapshot } from './snapshot.js';

/**
 * Copies a value as it is now, within a fixed budget of nodes. Runs no code of the app, but for the traps
 * of a proxy that makes up its own keys, and never throws. `restorable` also notes what time travel needs.
 */
export function capture(value: unknown, redaction: Redaction, restorable = false): Snapshot {
  return isObject(value) ? new Capture(redaction, restorable).value(value) : capturePrimitive(value);
}

/** The snapshot of a value that is known to be a secret. */
export function captureSecret(_value: unknown, _redaction: Redaction): Snapshot {
  return REDACTED;
}

function enumerableKeys(value: object): (string | symbol)[] {
  const keys = Object.keys(value);
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0
    ? keys
    : [...keys, ...symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(value, symbol))];
}

function opaque(text: string): Snapshot {
  const short = text.length > LIMITS.stringLength ? `${detachedPrefix(text, LIMITS.stringLength)}…` : text;
  return snapshotOf({ type: 'opaque', text: short });
}

class Capture {
  readonly #redaction: Redaction;
  readonly #restorable: boolean;
  readonly #ancestors: object[] = [];
  #budget: number = LIMITS.nodes;
  /** Rises with each cut, so a composite learns of cuts below it by comparing before and after. */
  #cuts = 0;
  #lastKeys: (string | symbol)[] | undefined;

  constructor(redaction: Redaction, restorable: boolean) {
    this.#redaction = redaction;
    this.#restorable = restorable;
  }

  value(value: unknown): Snapshot {
    if (!isObject(value)) {
      if (typeof value === 'string' && value.length > LIMITS.stringLength) this.#cuts++;
      return capturePrimitive(value);
    }
    const depth = this.#ancestors.length;
    try {
      return this.#object(value);
    } catch {
      // A revoked proxy, a throwing trap, or an object that only pretends to be a Map.
      this.#ancestors.length = depth;
      return UNREADABLE;
    }
  }

  /** `via` is how an adapter led to this object, if it is the data behind another. */
  #object(outer: object, via?: Contents): Snapshot {
    const target = behindProxies(outer);
    const value = target !== outer && hasRegisteredUnwrapper(outer) ? outer : target;
    if (value === globalThis) return this.#remember(opaque('globalThis {…}'), value, false);
    const prototype = Object.getPrototypeOf(value) as object | null;
    const plain = prototype === Object.prototype || prototype === null;
    const contents = contentsOf(value, plain);
    if (contents !== undefined && contents.data !== value) return this.#object(contents.data, contents);

    const ancestors = this.#ancestors;
    const seenAt = ancestors.indexOf(value);
    if (seenAt >= 0) return snapshotOf({ type: 'circular', up: ancestors.length - seenAt });
    const marks = marksOf(value, plain);
    if (marks === true) return REDACTED;

    const unwrapper = findUnwrapper(value, plain);
    if (unwrapper !== undefined) return this.#handle(outer, unwrapper(value));
    if (typeof value === 'function') {
      return this.#remember(snapshotOf({ type: 'function', name: functionName(value) }), outer, true);
    }

    const description = descriptionOf(value, plain);
    if (description !== undefined) return this.#remember(opaque(description), outer, false);

    ancestors.push(value);
    const snapshot = plain
      ? this.#record('object', value, enumerableKeys(value), undefined, prototype, marks)
      : this.#classed(value, prototype, marks, via?.original ?? outer, via?.unbox);
    ancestors.pop();
    return snapshot;
  }

  #handle(handle: object, contents: unknown): Snapshot {
    if (contents instanceof Described) return this.#remember(opaque(contents.text), handle, false);
    // Handles can hold each other in a ring with no composite between them.
    if (this.#budget-- <= -LIMITS.nodes) return this.#cut();
    return this.#remember(snapshotOf({ type: 'handle', value: this.value(contents) }), handle, false);
  }

  #classed(
    value: object,
    prototype: object,
    marks: Marks | undefined,
    original: object,
    unbox: Contents['unbox'],
  ): Snapshot {
    if (Array.isArray(value)) return this.#array(value, prototype);
    const info = classInfo(prototype);
    switch (info.kind) {
      case 'map':
        return this.#map(value as Map<unknown, unknown>, prototype, info, unbox);
      case 'set': {
        const items = Set.prototype.values.call(value);
        const size = readPlatform(value, 'size') as number;
        const name = info.name === 'Set' ? undefined : info.name;
        return this.#list('set', size, name, prototype, () => this.value(items.next().value));
      }
      case 'typed-array':
      case 'bytes': {
        const { size, at } = binaryItems(value, info.kind === 'typed-array');
        return this.#list('binary', size, info.name, prototype, at);
      }
      case 'date':
        return snapshotOf({ type: 'date', time: Date.prototype.getTime.call(value) });
      case 'regexp':
        return snapshotOf({ type: 'regexp', ...readRegExp(value) });
      case 'error':
      case 'instance':
        return this.#instance(value, prototype, info, marks, original);
      default:
        return this.#remember(opaque(describePlatform(value, info, this.#redaction)), original, false);
    }
  }

  #instance(
    value: object,
    prototype: object,
    info: ClassInfo,
    marks: Marks | undefined,
    original: object,
  ): Snapshot {
    const keys = info.kind === 'error' ? errorKeys(value, enumerableKeys(value)) : enumerableKeys(value);
    const type = info.kind === 'error' ? 'error' : 'object';
    const snapshot = this.#record(type, value, keys, info.name, prototype, marks);
    return this.#remember(snapshot, original, !isCut(snapshot));
  }

  /** Pays for all keys first, so that one large member does not crowd out the others. */
  #record(
    type: 'object' | 'error',
    value: object,
    allKeys: (string | symbol)[],
    className: string | undefined,
    prototype: object | null,
    marks: Marks | undefined,
  ): Snapshot {
    const cutsBefore = this.#cuts;
    const size = allKeys.length;
    const fits = size <= this.#budget;
    // An error says nothing without its name and message.
    const least = type === 'error' && this.#budget > -LIMITS.oversizedNodes ? 2 : 0;
    const floor = fits ? -Infinity : this.#floor();
    if (fits) this.#budget -= size;
    // Sized at once, since `push` would reserve room for many more.
    const values = Array<Snapshot>(fits ? size : 0);
    for (let index = 0; index < size && (this.#budget > floor || index < least); index++) {
      const key = allKeys[index]!;
      if (!fits) this.#budget--;
      const isSecret =
        typeof key === 'string' &&
        (this.#redaction.hides(key) ||
          (marks !== true && marks?.has(key)) ||
          (className === undefined && isSecretByContext(key, value, allKeys, this.#redaction)));
      if (isSecret) values[index] = REDACTED;
      else if (type === 'error') values[index] = this.#member(errorMember(value, key as string));
      else values[index] = this.#member(realDescriptor(value, key));
    }
    if (values.length < size) this.#cuts++;
    const keys = this.#shared(values.length < size ? allKeys.slice(0, values.length) : allKeys);
    return snapshotOf({ type, className, prototype, keys, values, size, cut: this.#cuts > cutsBefore });
  }

  /** The items of a list tend to have the same keys, which they can share in the buffer. */
  #shared(keys: (string | symbol)[]): (string | symbol)[] {
    const last = this.#lastKeys;
    const isSame = last?.length === keys.length && keys.every((key, index) => key === last[index]);
    return isSame ? last : (this.#lastKeys = keys);
  }

  #member(descriptor: PropertyDescriptor | undefined): Snapshot {
    if (descriptor === undefined) return HOLE;
    if (descriptor.get === undefined) return this.value(descriptor.value);
    return isReadable(descriptor) ? this.value(readDescriptor(descriptor)) : GETTER;
  }

  #array(value: unknown[], prototype: object): Snapshot {
    const name = prototype === Array.prototype ? 'Array' : functionName(peek(prototype, 'constructor'));
    const size = peekOwn(value, 'length') as number;
    const item = (index: number): Snapshot => this.#member(realDescriptor(value, index));
    return this.#list(
      'array',
      size,
      name === 'Array' ? undefined : name,
      prototype,
      item,
      !outgrows(value, size, this.#budget),
    );
  }

  #map(value: Map<unknown, unknown>, prototype: object, info: ClassInfo, unbox: Contents['unbox']): Snapshot {
    const entries = Map.prototype.entries.call(value);
    const size = readPlatform(value, 'size') as number;
    const cutsBefore = this.#cuts;
    const keys: Snapshot[] = [];
    const values = this.#items(size, () => {
      const [key, item] = entries.next().value as [unknown, unknown];
      keys.push(this.value(key));
      return typeof key === 'string' && this.#redaction.hides(key)
        ? REDACTED
        : this.value(unbox === undefined ? item : unbox(item));
    });
    const className = info.name === 'Map' ? undefined : info.name;
    return snapshotOf({
      type: 'map',
      className,
      prototype,
      keys,
      values,
      size,
      cut: this.#cuts > cutsBefore,
    });
  }

  #list(
    type: ListNode['type'],
    size: number,
    className: string | undefined,
    prototype: object,
    item: (index: number) => Snapshot,
    mayFit = true,
  ): Snapshot {
    const cutsBefore = this.#cuts;
    const values = this.#items(size, item, mayFit);
    return snapshotOf({ type, className, prototype, values, size, cut: this.#cuts > cutsBefore });
  }

  #items(size: number, item: (index: number) => Snapshot, mayFit = true): Snapshot[] {
    const floor = mayFit && size <= this.#budget ? 0 : this.#floor();
    const values: Snapshot[] = [];
    while (values.length < size && this.#budget > floor) {
      this.#budget--;
      values.push(item(values.length));
    }
    if (values.length < size) this.#cuts++;
    return values;
  }

  /** The budget at which a collection that cannot fit stops. */
  #floor(): number {
    return Math.max(0, this.#budget - LIMITS.oversizedNodes);
  }

  #cut(): Snapshot {
    this.#cuts++;
    return CUT;
  }

  #remember(snapshot: Snapshot, origin: object, small: boolean): Snapshot {
    if (this.#restorable) keepOrigin(snapshot, origin, small);
    return snapshot;
  }
}
