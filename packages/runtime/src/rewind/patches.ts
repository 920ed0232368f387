import { asOneWrite } from '../adapters/registry.js';
import { isObject, peekOwn } from '../base/peek.js';
import { innermost, proxyRecordOf } from '../base/proxies.js';
import { seeThrough } from '../capture/see-through.js';
import { ABSENT, type Source } from '../state/source.js';

/** The most objects that are looked through for the proxy of an instance. */
const SEARCHED_OBJECTS = 10_000;

/** A field as capture sees it, or `ABSENT`. */
export function readField(instance: object, key: PropertyKey): unknown {
  const data = seeThrough(instance, false);
  return Object.hasOwn(data, key) ? peekOwn(data, key) : ABSENT;
}

/** Writes to the fields of class instances that are still to be made. A copy would leave its holders with the original. */
export class Patches {
  readonly fields = new Map<object, Map<PropertyKey, unknown>>();
  /** One of the instances keeps listeners of its own, which a write to a field does not reach. */
  bypassesListeners = false;

  /** The field as it will be. */
  read(instance: object, key: PropertyKey): unknown {
    const fields = this.fields.get(instance);
    return fields?.has(key) ? fields.get(key) : readField(instance, key);
  }

  /** `ABSENT` deletes the field. */
  write(instance: object, key: PropertyKey, value: unknown): void {
    if (Object.is(this.read(instance, key), value)) return;
    this.fields.set(instance, (this.fields.get(instance) ?? new Map()).set(key, value));
  }
}

/**
 * The proxies through which the app reaches the objects in a source, by their targets. Some libraries store bare
 * objects and wrap each as it is read, and they notice only the writes that go through those wrappers.
 */
export function proxiesIn({ container, value, writer }: Source): Map<object, object> {
  const proxies = new Map<object, object>();
  if (container === undefined || writer === undefined || proxyRecordOf(value) !== undefined) return proxies;
  const queue: unknown[] = [proxyRecordOf(container) ? container : Reflect.get(container, 'value')];
  for (const outer of queue) {
    const target = innermost(outer) as object;
    if (target === outer || proxies.has(target) || proxies.size >= SEARCHED_OBJECTS) continue;
    proxies.set(target, outer as object);
    if (target instanceof Map || target instanceof Set)
      for (const item of (outer as Set<unknown>).values()) queue.push(item);
    for (const key of Object.keys(target))
      if (isObject(peekOwn(target, key))) queue.push(Reflect.get(outer as object, key));
  }
  return proxies;
}

function writeField(instance: object, key: PropertyKey, value: unknown): void {
  try {
    if (value === ABSENT) Reflect.deleteProperty(instance, key);
    else Reflect.set(instance, key, value);
  } catch {
    // The instance refuses, or a subscriber throws. The report goes by what the field holds afterwards.
  }
}

/** Runs writes inside a source's value, which the source then takes as its own and does not log. */
function unheardBy(sources: readonly Source[], write: () => void): void {
  const pending = sources.map((source) => source.restoring);
  for (const source of sources) source.restoring = { value: source.value, duringWrite: true };
  try {
    write();
  } finally {
    sources.forEach((source, index) => {
      source.begin(source.value);
      source.restoring = pending[index];
    });
  }
}

/** Makes patches, and remembers how to take them back. */
export class Patcher {
  /** What each field held before it was first patched, by the object that the write went to. */
  #before = new Map<object, Map<PropertyKey, unknown>>();
  #sources = new Set<Source>();

  apply(source: Source, { fields }: Patches): void {
    if (fields.size === 0) return;
    const proxies = proxiesIn(source);
    this.#sources.add(source);
    asOneWrite([...fields.keys()], () =>
      unheardBy([source], () => {
        for (const [instance, values] of fields) {
          const target = proxies.get(instance) ?? instance;
          const before = this.#before.get(target) ?? new Map<PropertyKey, unknown>();
          this.#before.set(target, before);
          for (const [key, value] of values) {
            if (!before.has(key)) before.set(key, readField(instance, key));
            writeField(target, key, value);
          }
        }
      }),
    );
  }

  /** Takes every patch back and runs `next`. Where a library allows, its reactions see only the end result. */
  revertThen(next: () => void): void {
    const [before, sources] = [this.#before, [...this.#sources]];
    this.#before = new Map();
    this.#sources = new Set();
    asOneWrite([...before.keys()], () => {
      unheardBy(sources, () => {
        for (const [target, values] of before)
          for (const [key, value] of values) writeField(target, key, value);
      });
      next();
    });
  }
}
