import { findContainer } from '../adapters/registry.js';
import { intercept, isIntercepted } from '../base/intercept.js';
import { LIMITS } from '../base/limits.js';
import { peekOwn } from '../base/peek.js';
import { assignNoticeably, behindProxies } from '../base/proxies.js';
import { Slot, slotsOf } from './slot.js';
import { ABSENT, type Place } from './source.js';

/** The keys of an annotated object, each of which is a source. */
export class ObjectKeys {
  readonly #object: Record<string, unknown>;
  readonly #place: Place;
  /** The initial keys of a huge object that become sources only when annotated code first writes to them. */
  readonly #waiting: Set<string>;
  /** The computed keys that were last on the way to a write, oldest first. */
  readonly #recent = new Set<string>();

  constructor(object: object, place: Place) {
    this.#object = object as Record<string, unknown>;
    this.#place = place;
    const keys = Object.keys(behindProxies(object));
    this.#waiting = new Set(keys.slice(LIMITS.trackedKeys));
    for (const key of keys.slice(0, LIMITS.trackedKeys)) this.#adopt(key)?.init(peekOwn(object, key), true);
  }

  /** The keys that a write to a computed one may have hit: all that it has or had, unless those are too many. */
  get names(): Iterable<string> {
    const { members } = this.#place.owner;
    if (members.size > LIMITS.searchedKeys) return [...this.#recent];
    return new Set([
      ...members.keys(),
      ...Object.keys(behindProxies(this.#object)).slice(0, LIMITS.searchedKeys),
      ...this.#recent,
    ]);
  }

  /** Several are kept, since other writes can come between a key and the end of its own. */
  note(key: string): void {
    if (this.#waiting.delete(key)) this.#adopt(key)?.init(peekOwn(this.#object, key));
    const recent = this.#recent;
    recent.delete(key);
    if (recent.add(key).size > LIMITS.recentKeys) recent.delete(recent.values().next().value!);
  }

  slotOf(key: string): Slot | undefined {
    return slotsOf(this.#place.owner).get(key);
  }

  /** Follows a write that may have added or deleted the key. */
  sync(key: string): void {
    const object = this.#object;
    if (isIntercepted(object, key)) return;
    const isThere = Object.hasOwn(behindProxies(object), key);
    const wasWaiting = this.#waiting.delete(key);
    const slot = isThere ? this.#adopt(key) : this.slotOf(key);
    const value = isThere ? peekOwn(object, key) : ABSENT;
    if (slot === undefined || (!isIntercepted(object, key) && Object.is(value, slot.source.value))) return;
    // It was there before, with a value that is not known.
    if (wasWaiting) slot.source.skip(ABSENT);
    slot.source.removable ||= !isThere || slot.source.value === ABSENT;
    slot.set(value);
  }

  #adopt(key: string): Slot | undefined {
    const object = this.#object;
    const { site } = this.#place;
    const descriptor = Object.getOwnPropertyDescriptor(behindProxies(object), key);
    if (descriptor === undefined || !('value' in descriptor) || !site.admits(key)) return undefined;
    if (typeof descriptor.value === 'function' && findContainer(descriptor.value as object) === undefined)
      return undefined;
    const member = site.data.fields?.find((field) => field.name === key) ?? site.data;
    const slot = this.slotOf(key) ?? new Slot(key, { ...this.#place, location: site.module.locate(member) });
    if (site.module.observeFlow && intercept(object, key, slot)) {
      slot.assign = (value) => {
        if (value === ABSENT) Reflect.deleteProperty(object, key);
        else assignNoticeably(object, key, value);
        this.sync(key);
      };
    }
    return slot;
  }
}
