import type { ContainerDefinition } from '../adapters/adapter.js';
import { isBorrowed } from '../adapters/creation.js';
import { defineValue, thawedCopy } from '../base/copy.js';
import { isObject, isPlainObject, isReadable, peekOwn, readDescriptor } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { reportOnce } from '../base/report.js';
import { beginCall } from '../calls/calls.js';
import { frameUnder, isRecording, STARTED_BY_LOGGER } from '../calls/cause.js';
import { currentFrame, Frame, within } from '../calls/frame.js';
import { invoke, runIn, siteWithin } from '../calls/wrapped-calls.js';
import type { Site } from '../owners/sites.js';
import { createEmitter, Tether, type EmitterTarget } from './emitter.js';
import { UNCHANGED } from './links.js';
import { ABSENT, Source, type Place, type Writer } from './source.js';

const followers = /* @__PURE__ */ new WeakMap<object, WeakRef<Source>>();

/** The member that was last to start following a container. An adapter logs the container's parts in its name. */
export function followerOf(container: object): Source | undefined {
  return followers.get(container)?.deref();
}

/** Logs what one subject, store or signal reports, under the name of the member that holds it. */
export class Connection implements EmitterTarget, Writer {
  readonly container: object;
  /** The sources of a store's keys. */
  readonly keyed = new Map<string, Source>();
  readonly definition: ContainerDefinition;
  readonly #source: Source;
  readonly #place: Place;
  /** The container is the owner itself, so its keys need no prefix, and Ignore and Focus apply to them. */
  readonly #isOwner: boolean;
  /** The owner has just made the container, so the app has not yet read anything from it. */
  readonly #made: boolean;
  readonly #callSites = new Map<string, Site>();
  #tether: Tether | undefined;
  /** What `observe` emits at once is the initial value, or after a disposal a quiet catching up. */
  #phase: 'starting' | 'resuming' | 'watching' = 'starting';
  #state: unknown;

  constructor(
    container: object,
    definition: ContainerDefinition,
    source: Source,
    isOwner: boolean,
    made: boolean,
  ) {
    this.container = container;
    this.definition = definition;
    this.#source = source;
    source.lastEvent = undefined;
    this.#place = { ...source.place, secret: source.secret };
    this.#isOwner = isOwner;
    this.#made = made;
  }

  get writable(): boolean {
    return this.definition.write !== undefined;
  }

  start(resuming: boolean): void {
    this.stop();
    const tether = (this.#tether = new Tether(this, this.container));
    followers.set(this.container, new WeakRef(this.#source));
    this.#phase = resuming ? 'resuming' : 'starting';
    try {
      tether.onCut(this.definition.observe(this.container, createEmitter(tether)));
    } catch (error) {
      reportOnce(this.definition, `A source's observe threw, so ${this.#source.name} is not tracked.`, error);
    }
    this.#phase = 'watching';
  }

  stop(): void {
    this.#tether?.cut();
    this.#tether = undefined;
  }

  value(value: unknown): void {
    if (this.#isListening()) this.#update(this.#source, value);
  }

  keys(outer: unknown, mutated?: string): void {
    const state = behindProxies(outer);
    if (!isPlainObject(state)) return this.value(outer);
    if (!this.#isListening()) return;
    this.#state = state;
    const kept =
      this.definition.maySetMutated && !this.#place.site.isChangeDriven ? this.#keptCollections(state) : [];
    let changed = false;
    for (const key of Object.keys(state)) changed = this.#updateKey(state, key) || changed;
    for (const [key, source] of this.keyed) {
      if (source.value === ABSENT || Object.hasOwn(state, key)) continue;
      this.#update(source, ABSENT);
      changed = true;
    }
    if (mutated !== undefined && this.#phase === 'watching') {
      this.#place.owner.use();
      return this.keyed.get(mutated)?.recheck(true);
    }
    if (changed) for (const source of kept) source.recheck(false);
    // A write that changes no key is how a store is told of a mutation.
    if (!changed && this.#phase === 'watching')
      for (const source of this.keyed.values()) source.recheck(false);
  }

  /** The store's own actions catch up as they start, so one that is running began before the change. */
  missed(state: unknown): void {
    const frame = currentFrame();
    const isOwnAction = this.#isOwner
      ? frame?.owner === this.#place.owner
      : [...this.#callSites.values()].includes(frame?.site as Site);
    within(frameUnder(isOwnAction || frame?.cause === STARTED_BY_LOGGER ? frame : undefined), () =>
      this.keys(state),
    );
  }

  initialKeys(state: unknown): void {
    const phase = this.#phase;
    this.#phase = 'starting';
    try {
      within(new Frame(undefined), () => this.keys(state));
    } finally {
      this.#phase = phase;
    }
  }

  /** Annotated code may have changed the container's state in place. */
  recheck(): void {
    const definition = this.definition;
    if (!definition.mutable || !this.#isListening()) return;
    if (this.#state === undefined) this.#source.recheck(false);
    else this.keys(definition.unwrap?.(this.container) ?? this.#state);
  }

  event(value: unknown, ended?: 'errored' | 'completed'): void {
    if (!this.#isListening() || this.#phase === 'resuming') return;
    this.#place.owner.use();
    this.#source.event(value, ended, this.definition.isDerived);
  }

  subscribed(): void {
    if (this.#place.owner.ended) this.#place.owner.use();
  }

  wraps(key: string): boolean {
    const { site } = this.#place;
    if (!this.#made || !site.module.logAction) return false;
    return this.#isOwner
      ? site.admits(key) && !site.data.actions?.includes(key)
      : !isBorrowed(this.container);
  }

  call<T>(name: string, args: readonly unknown[], action: () => T): T {
    return runIn(beginCall(this.#callSite(name), this.#place.owner, args, this.call), action);
  }

  invoke(name: string, action: (...args: never[]) => unknown, self: unknown, args: unknown[]): unknown {
    return invoke(this.#callSite(name, action), this.#place.owner, action, self, args);
  }

  write(values: ReadonlyMap<Source, unknown>): void {
    if (values.has(this.#source)) return this.definition.write?.(this.container, values.get(this.#source));
    const next = thawedCopy(this.#state as object) as Record<string, unknown>;
    for (const [key, source] of this.keyed) {
      if (!values.has(source)) continue;
      if (values.get(source) === ABSENT) delete next[key];
      else defineValue(next, key, values.get(source));
    }
    this.definition.write?.(this.container, next);
  }

  pauseSaving(): (() => void) | void {
    return this.definition.pauseSaving?.(this.container);
  }

  #isListening(): boolean {
    return !this.#place.owner.ended && this.#place.site.module.observeFlow;
  }

  /** The keys that still hold the same collection, which may have been mutated. An instance's insides are its own affair. */
  #keptCollections(state: object): Source[] {
    if (this.#phase !== 'watching' || !isRecording()) return [];
    const kept: Source[] = [];
    for (const [key, source] of this.keyed) {
      const { value } = source;
      if (value !== peekOwn(state, key) || !isObject(value) || behindProxies(value) !== value) continue;
      const isData = Array.isArray(value) || isPlainObject(value);
      if (isData ? !Object.isFrozen(value) : value instanceof Map || value instanceof Set) kept.push(source);
    }
    return kept;
  }

  #nameOf(key: string): string {
    return this.#isOwner ? key : `${this.#source.name}.${key}`;
  }

  #callSite(key: string, action?: (...args: never[]) => unknown): Site {
    const site =
      this.#callSites.get(key) ?? siteWithin(this.#place.site, this.#nameOf(key), this.#place.secret, action);
    this.#callSites.set(key, site);
    return site;
  }

  #updateKey(state: object, key: string): boolean {
    const descriptor = Object.getOwnPropertyDescriptor(state, key)!;
    if (!isReadable(descriptor)) return false;
    const value = readDescriptor(descriptor);
    let source = this.keyed.get(key);
    if (source === undefined) {
      if (typeof value === 'function' || (this.#isOwner && !this.#place.site.admits(key))) return false;
      // A field of the owner that holds a container of its own is logged as that.
      if (this.#isOwner && this.#place.owner.members.get(key)?.holds(value)) return false;
      this.keyed.set(key, (source = this.#createSource(key)));
    }
    if (Object.is(source.value, value)) return false;
    this.#update(source, value);
    return true;
  }

  #createSource(key: string): Source {
    const { definition, container } = this;
    const isPassword =
      this.#place.owner.redaction.hidesPasswords && definition.holdsPassword?.(container, key);
    const source = new Source(
      this.#nameOf(key),
      isPassword ? { ...this.#place, secret: true } : this.#place,
      key,
    );
    source.removable = true;
    source.container = container;
    source.writer = this.writable && definition.canWrite?.(key) !== false ? this : undefined;
    return source;
  }

  #update(source: Source, value: unknown): void {
    if (source === this.#source) source.writer = this.writable ? this : undefined;
    if (this.#phase === 'resuming') {
      if (!Object.is(source.value, value)) source.skip(value);
      return;
    }
    const isInitial = this.#phase === 'starting' && source.value === ABSENT;
    if (this.#phase === 'watching' && (isObject(value) || value !== source.value)) this.#place.owner.use();
    if (isInitial && this.#place.site.isChangeDriven && this.#source.link === UNCHANGED)
      return source.begin(value);
    source.set(value);
    if (isInitial) source.firstLink = source.link;
  }
}
