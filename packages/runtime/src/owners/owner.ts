import { realDescriptor } from '../base/globals.js';
import { interceptionBehind } from '../base/intercept.js';
import { isObject } from '../base/peek.js';
import { innermost, proxyRecordOf } from '../base/proxies.js';
import { marksOf, type Redaction } from '../capture/redact.js';
import type { LogEntry } from '../log/entry.js';
import type { DebuggableOptions } from './options.js';

/** What an owner needs of each of its fields, keys and variables. */
export interface Member {
  /** Whether it follows this very subject, store or signal. */
  holds(container: unknown): boolean;
  /** Stops watching what the member holds. */
  release(): void;
  /** Watches it again. */
  rewatch(): void;
}

let lastId = 0;

/*
 * An owner holds its instance, and only the instance holds the owner. Everything that outlives it (this
 * set, entries, long-lived subjects) has a weak reference or a bare name and id.
 */
const live = /* @__PURE__ */ new Set<WeakRef<Owner>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Owner>>((ref) => live.delete(ref));
const byReceiver = /* @__PURE__ */ new WeakMap<object, Owner>();

/** An annotated instance, store or scope. */
export class Owner<M extends Member = Member> {
  readonly receiver: unknown;
  readonly members = new Map<string, M>();
  readonly redaction: Redaction;
  readonly options: DebuggableOptions;
  /** Every value of this owner is hidden. */
  secret: boolean;
  isInConstructor = false;
  /** Whether the code that has made it is still giving it its first values. */
  isStillBeingMade: (() => boolean) | undefined;
  ended = false;
  /** It was disposed and is in use again; the next entry says so. */
  resumed = false;
  /** It has had a call or a change, which StrictMode's discarded twin never has. */
  used = false;
  /** How many of its disposal methods are running. */
  disposing = 0;
  /** It is left out of the live owners until it is used. Most constants never are. */
  isDormant = false;
  /** It is an instance that only `auto` has asked for. */
  isUnmarked = false;
  /** Its name only stands in for one, until something holds it. */
  isNameless = false;
  /** Work that was put off until its subclass's constructor had run. */
  beforeNextUse: (() => void) | undefined;
  #name: string;
  #identity: LogEntry['owner'] | undefined;
  #ref: WeakRef<Owner> | undefined;

  constructor(
    name: string,
    receiver: unknown,
    redaction: Redaction,
    options: DebuggableOptions = {},
    id?: number,
  ) {
    this.#name = String(options.name ?? name);
    this.receiver = receiver;
    const marks = isObject(receiver) ? marksOf(receiver, false) : undefined;
    this.secret = marks === true;
    this.redaction = typeof marks === 'object' ? redaction.including(marks) : redaction;
    this.options = options;
    if (id !== undefined) this.#identity = { name: this.#name, id };
  }

  /** What is written to it now is a first value. */
  get building(): boolean {
    return this.isInConstructor || this.isStillBeingMade?.() === true;
  }

  /** The id is given out on first use, so a render that is thrown away takes none. */
  get identity(): LogEntry['owner'] {
    return (this.#identity ??= { name: this.#name, id: ++lastId });
  }

  /** Names a nameless owner after the variable, field or component that has come to hold it. */
  heldAs(name: string): void {
    if (!this.isNameless) return;
    this.isNameless = false;
    this.#name = name;
    this.#identity &&= { name, id: this.#identity.id };
  }

  /** Lists the owner among the live ones. */
  open(): void {
    if (this.ended || this.isDormant) return;
    if (this.#ref === undefined) collected.register(this, (this.#ref = new WeakRef(this)));
    live.add(this.#ref);
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.resumed = false;
    if (this.#ref !== undefined) live.delete(this.#ref);
    for (const member of this.members.values()) member.release();
  }

  reopen(): void {
    if (!this.ended) return;
    this.ended = false;
    if (this.members.size > 0) this.open();
    for (const member of this.members.values()) member.rewatch();
  }

  /** The app is using this owner. If it was disposed, observation resumes. */
  use(): void {
    this.beforeNextUse?.();
    if (!this.building) this.used = true;
    if (this.isDormant) {
      this.isDormant = false;
      this.open();
    }
    if (!this.ended) return;
    this.reopen();
    this.resumed = true;
  }
}

export function ownerOf(receiver: unknown): Owner | undefined {
  return byReceiver.get(receiver as object);
}

export function setOwner(receiver: object, owner: Owner | undefined): void {
  if (owner === undefined) byReceiver.delete(receiver);
  else byReceiver.set(receiver, owner);
}

/** The owner of the instance that a proxy stands for. */
export function ownerBehind(proxy: object): Owner | undefined {
  if (proxyRecordOf(proxy) !== undefined) return ownerOf(innermost(proxy));
  // A proxy that is older than the runtime gives its target away by the getters of its fields.
  for (const key of Object.keys(proxy)) {
    const owner = ownerOf(interceptionBehind(realDescriptor(proxy, key)?.get)?.target);
    if (owner !== undefined) return owner;
  }
  return undefined;
}

export function openOwners(): Owner[] {
  return [...live].flatMap((ref) => ref.deref() ?? []);
}
