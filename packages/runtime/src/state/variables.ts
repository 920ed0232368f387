import type { ContainerDefinition } from '../adapters/adapter.js';
import { isBeyondReach, findContainer } from '../adapters/registry.js';
import { stopIntercepting } from '../base/intercept.js';
import { LIMITS } from '../base/limits.js';
import {
  functionName,
  hasMethods,
  isObject,
  isPlainObject,
  peekOwn,
  type AnyFunction,
} from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { harmless } from '../base/report.js';
import type { ActionHolder } from '../calls/enter.js';
import type { Frame, Local } from '../calls/frame.js';
import { isSecretSite } from '../calls/secrets.js';
import { invoke, siteWithin } from '../calls/wrapped-calls.js';
import { classInfo } from '../capture/kinds.js';
import { markSecret } from '../capture/redact.js';
import type { DebuggableOptions } from '../owners/options.js';
import { Owner, ownerOf, setOwner } from '../owners/owner.js';
import { succeed, takeOver } from '../owners/reload.js';
import type { Site } from '../owners/sites.js';
import { noticeNothingToFollow } from './notices.js';
import { ObjectKeys } from './object-keys.js';
import { Slot, slotsOf } from './slot.js';
import type { Place } from './source.js';

/** Module-level variables live as long as the program, even when no code refers to them. */
const singletons = /* @__PURE__ */ new Map<string, Variable>();
/** Other variables live at least as long as their values. */
const keptByValue = /* @__PURE__ */ new WeakMap<object, Variable[]>();
/** The plain locals of one run of a function share an owner. */
const scopes = /* @__PURE__ */ new WeakMap<Frame, Owner>();

/** Numbers the repeated runs of a declaration in one scope. */
let repeats = 0;

type Lifetime = Frame | 'module' | undefined;

function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return isPlainObject(value) || classInfo(Object.getPrototypeOf(value) as object).kind === 'instance';
}

/** Whether a function's result is the value, or holds it directly. */
function contains(result: unknown, value: unknown): boolean {
  if (!isObject(value) || !isObject(result)) return false;
  if (result === value) return true;
  try {
    // Listing the keys of a buffer or a long list could take seconds.
    const data = behindProxies(result);
    const isListable = Array.isArray(data) ? data.length <= LIMITS.nodes : !ArrayBuffer.isView(data);
    return isListable && Object.keys(data).some((key) => peekOwn(data, key) === value);
  } catch {
    // A revoked proxy, or a window of another origin.
    return false;
  }
}

/** An annotated variable. It exists before its initializer runs, so that the actions in there can name it. */
export class Variable implements Local, ActionHolder {
  readonly site: Site;
  /** The owner of the actions written in the initializer. Undefined when the value has none. */
  actionOwner: Owner | undefined;
  /** Runs ahead of each of those actions. */
  catchUp: (() => void) | undefined;
  /** Undefined when the value's keys are tracked, and not the variable as a whole. */
  slot: Slot | undefined;
  keys: ObjectKeys | undefined;
  /** What the variable gets in place of its value, if that is a function from elsewhere. */
  standIn: unknown;
  #lifetime: Lifetime;
  readonly #options: DebuggableOptions | undefined;
  readonly #successors: Variable[] = [];
  #isWaiting = false;
  #owner: Owner | undefined;
  #value: unknown;
  #read: (() => unknown) | undefined;

  constructor(site: Site, lifetime: Lifetime, options: DebuggableOptions | undefined) {
    this.site = site;
    this.#options = options ? { ...site.options, ...options } : site.options;
    this.#lifetime = this.#options?.isSingleton && lifetime !== 'module' ? undefined : lifetime;
  }

  /** Starts on a constant's value. */
  track(value: unknown): void {
    // It is an annotated instance, or a store that has a name already.
    const existing = ownerOf(value);
    existing?.heldAs(this.site.name);
    const holder =
      existing &&
      keptByValue
        .get(value as object)
        ?.find((other) => other.#owner === existing && typeof other.#lifetime === 'object');
    if (holder !== undefined && typeof this.#lifetime === 'object') return this.#succeed(holder);
    if (existing !== undefined)
      return this.#lifetime === 'module' && this.site.data.made ? takeOver(this.site, existing) : undefined;
    // An earlier run of this declaration may have handed out the same value, and would watch it for good.
    for (const other of (isObject(value) && keptByValue.get(value)) || [])
      if (other.site === this.site && other.#lifetime === undefined) other.leave(undefined);
    if (isObject(value) && isBeyondReach(value, this.site.auto ? undefined : this.site.name)) return;
    const definition = isObject(value) ? findContainer(value) : undefined;
    const isData = this.site.data.isData === true && definition === undefined;
    if (this.site.auto && !isData && (definition === undefined || definition.needsMarker)) return;
    this.#value = value;
    if (definition === undefined && typeof value === 'function')
      return this.#traceFunction(value as AnyFunction);
    if (definition !== undefined) this.#trackContainer(value as object, definition);
    else if (isRecord(value) && !isData)
      this.keys = new ObjectKeys(value, this.#place(this.#ownValue(value)));
    else this.#createSlot().init(value, true);
    if (this.keys !== undefined && this.#owner!.members.size === 0 && !isPlainObject(value))
      noticeNothingToFollow(this.site.name);
    this.#keep();
  }

  /** Starts on a variable that can be assigned. */
  trackAssignable(read: () => unknown, write: (value: unknown) => void): void {
    this.#read = read;
    this.#value = read();
    const slot = this.#createSlot();
    slot.assign = (value) => {
      write(value);
      slot.set(value);
    };
    slot.init(this.#value, true);
    if (isObject(this.#value)) this.actionOwner = this.#owner;
    this.#keep();
  }

  /** `certain` is false for `??=` and its kin, which may not have assigned. */
  wrote(certain: boolean): void {
    if (this.slot === undefined || this.#read === undefined) return;
    const value = this.#read();
    if (certain || !Object.is(value, this.#value)) this.slot.written(value);
    this.#value = value;
  }

  /** Another run of a function has the same object as its local. This one takes over if that run ends first. */
  #succeed(holder: Variable): void {
    this.#isWaiting = true;
    holder.#successors.push(this);
    this.#join(((this.#lifetime as Frame).locals ??= []));
  }

  leave(result: unknown): void {
    const value = this.#value;
    this.#isWaiting = false;
    this.#end(value, result);
    for (const successor of this.#successors.splice(0)) {
      if (!successor.#isWaiting) continue;
      successor.#isWaiting = false;
      successor.track(value);
    }
  }

  #end(value: unknown, result: unknown): void {
    if (contains(result, value)) return void (this.#lifetime = undefined);
    const owner = this.#owner;
    const { slot } = this;
    this.#owner = this.slot = this.keys = this.actionOwner = undefined;
    if (owner === undefined) return;
    for (const [key, member] of slotsOf(owner)) {
      if (slot !== undefined && member !== slot) continue;
      member.connection?.stop();
      for (const source of member.sources) source.close();
      if (slot === undefined) stopIntercepting(value as object, key, member);
      owner.members.delete(key);
    }
    if (owner.members.size === 0) owner.end();
    if (ownerOf(value) === owner) setOwner(value as object, undefined);
    if (isObject(value))
      keptByValue.set(value, keptByValue.get(value)?.filter((other) => other !== this) ?? []);
  }

  /** A function that the transform has not seen can only be logged from a stand-in. */
  #traceFunction(action: AnyFunction): void {
    // A class or component is known by its identity.
    if (/^[A-Z]/.test(this.site.name) || /^[A-Z]/.test(functionName(action))) return;
    const site = siteWithin(this.site, this.site.name, this.site.data.secret === true, action);
    const owner = this.#createOwner(this.site.name, undefined);
    this.standIn = new Proxy(action, {
      apply: (target, self, args: unknown[]) => invoke(site, owner, target, self, args),
    });
  }

  #keep(): void {
    const lifetime = this.#lifetime;
    if (lifetime === 'module') {
      // A hot reload has run the declaration again.
      const previous = singletons.get(this.site.key);
      if (previous?.site.module !== this.site.module) previous?.leave(undefined);
      singletons.set(this.site.key, this);
      return;
    }
    if (lifetime !== undefined) this.#join((lifetime.locals ??= []));
    if (isObject(this.#value)) keptByValue.set(this.#value, [...(keptByValue.get(this.#value) ?? []), this]);
  }

  /** A loop that never ends must not keep the locals of all its turns. */
  #join(locals: Local[]): void {
    if (locals.push(this) <= LIMITS.locals) return;
    const oldest = locals.findIndex((local) => local.site === this.site);
    if (locals[oldest] !== this) locals.splice(oldest, 1)[0]!.leave(undefined);
  }

  #createOwner(name: string, receiver: unknown): Owner {
    const { redaction } = this.site.module;
    const create = (id?: number): Owner => new Owner(name, receiver, redaction, this.#options, id);
    return this.#lifetime === 'module' ? succeed(this.site, 'variable', create) : create();
  }

  #place(owner: Owner): Place {
    const { site } = this;
    return { owner, site, location: site.location, secret: isSecretSite(site) };
  }

  #createSlot(): Slot {
    const lifetime = this.#lifetime;
    const name = this.site.data.owner ?? this.site.name;
    const shares = typeof lifetime === 'object' && this.#options === undefined;
    const owner = (shares && scopes.get(lifetime)) || this.#createOwner(name, undefined);
    if (shares) scopes.set(lifetime, owner);
    this.#owner = owner;
    owner.isDormant = this.site.data.isData === true;
    // A declaration in a loop runs many times in one scope.
    const key = owner.members.has(this.site.name) ? `${this.site.name} ${++repeats}` : this.site.name;
    return (this.slot = new Slot(this.site.name, this.#place(owner), key));
  }

  #ownValue(value: object): Owner {
    const owner = (this.actionOwner = this.#owner = this.#createOwner(this.site.name, value));
    owner.isNameless = this.site.isChangeDriven && this.site.data.isNameless === true;
    owner.secret ||= isSecretSite(this.site);
    if (owner.secret) markSecret(value);
    setOwner(value, owner);
    return owner;
  }

  #trackContainer(value: object, definition: ContainerDefinition): void {
    // A store is an owner. A subject is one source of its scope, and others may watch it under their names.
    if (isPlainObject(value) || definition.isStore || hasMethods(value, 'getState')) {
      this.slot = new Slot(this.site.name, this.#place(this.#ownValue(value)));
      this.slot.connectAsOwner(value, definition);
      if (definition.catchUp) this.catchUp = harmless(() => definition.catchUp?.(value));
    } else {
      this.#createSlot().init(value, true);
    }
  }
}

export function declareVariable(site: Site, lifetime?: Lifetime, options?: DebuggableOptions): Variable {
  return new Variable(site, lifetime, options);
}

const startTracking = /* @__PURE__ */ harmless((target: Variable, value: unknown) => target.track(value));

export function track<T>(target: Variable, value: T): T {
  startTracking(target, value);
  return (target.standIn as T | undefined) ?? value;
}

/** For `debuggable(value)` outside a declaration, where the actions in `value` need a name for the variable. */
export function trackWith<T>(target: Variable, evaluate: (target: Variable) => T): T {
  return track(target, evaluate(target));
}

export const trackAssignable = /* @__PURE__ */ harmless(
  (target: Variable, read: () => unknown, write: (value: unknown) => void) =>
    target.trackAssignable(read, write),
);

const afterWrite = /* @__PURE__ */ harmless((target: Variable | undefined, certain: boolean) =>
  target?.wrote(certain),
);

/** Follows a write to a variable, and passes on the result of the expression that made it. */
export function variableWritten<T>(target: Variable | undefined, result?: T, certain = true): T | undefined {
  afterWrite(target, certain);
  return result;
}
