import type { ManagedField } from '../adapters/adapter.js';
import { findContainer, manageInstance } from '../adapters/registry.js';
import { realDescriptor } from '../base/globals.js';
import { intercept, interceptionsOf, isIntercepted } from '../base/intercept.js';
import { isObject, peekOwn } from '../base/peek.js';
import { assignNoticeably } from '../base/proxies.js';
import { harmless } from '../base/report.js';
import { markSecret } from '../capture/redact.js';
import { noteMarkedFields } from '../capture/secret-keys.js';
import { isAnnotatedClassOf, lineageOf, ownerFor, registerClass } from '../owners/class-registry.js';
import type { DebuggableOptions } from '../owners/options.js';
import { ownerOf, type Owner } from '../owners/owner.js';
import { Site, type MemberData } from '../owners/sites.js';
import { hookDisposalFields, hookInheritedDisposal } from './disposal.js';
import { makeFirstInstancesFast } from './fast-access.js';
import { prolongIfRendering } from './made-in-render.js';
import { connectManagedField } from './managed-slot.js';
import { noticeIfUnfollowed } from './notices.js';
import { Slot, slotsOf } from './slot.js';
import { ABSENT } from './source.js';

type Class = { prototype: object };

/** Owners whose construction has ended. An annotated class's methods can run before and after that. */
const finished = /* @__PURE__ */ new WeakSet<Owner>();
/** The field of an instance that a library has taken over. */
const managedFields = /* @__PURE__ */ new WeakMap<object, ManagedField>();
/** The options of fields that are annotated themselves, by class and name. */
const fieldSites = /* @__PURE__ */ new WeakMap<Site, Map<string, Site>>();

function membersOf(site: Site, receiver: unknown): readonly MemberData[] {
  return (typeof receiver === 'function' ? site.data.statics : site.data.fields) ?? [];
}

function constructing(receiver: object, site: Site): Owner {
  const owner = ownerFor(receiver, site);
  owner.isInConstructor = !finished.has(owner);
  return owner;
}

function slotFor(owner: Owner, site: Site, name: string): Slot {
  // Two classes of one lineage may each have a `#name` of their own.
  let slot = slotsOf(owner).get(name);
  if (slot !== undefined && (name[0] !== '#' || slot.source.place.site.data === site.data)) return slot;
  const key = slot === undefined ? name : `${name} ${site.key}`;
  slot = slotsOf(owner).get(key);
  if (slot !== undefined) return slot;
  const member = membersOf(site, owner.receiver).find((field) => field.name === name) ?? site.data;
  const place = {
    owner,
    site: fieldSites.get(site)?.get(name) ?? site,
    location: site.module.locate(member),
    secret: member.exposedAs?.some((other) => owner.redaction.hides(other)) ?? false,
  };
  return new Slot(name, place, key);
}

function admits(receiver: object, name: string): boolean {
  const lineage = lineageOf(receiver).map(({ site }) => site);
  const declaring = lineage.findLast((site) =>
    membersOf(site, receiver).some((field) => field.name === name && !field.inferred),
  );
  return declaring !== undefined || lineage.every((site) => site.admits(name));
}

/** Runs first in an annotated class's body, before any static initializer can make an instance. */
export const defineClass = /* @__PURE__ */ harmless(
  (type: Class, site: Site, options?: DebuggableOptions) => {
    registerClass(type, { site, options: { ...site.options, ...options } });
    // These are the class's own: a field or method takes them from its owner, which may be a subclass's.
    site.options = undefined;
    hookInheritedDisposal(type.prototype, site);
  },
);

export const configureField = /* @__PURE__ */ harmless(
  (site: Site, name: string, options: DebuggableOptions) => {
    const own = new Site(site.module, site.data);
    own.options = options;
    fieldSites.set(site, (fieldSites.get(site) ?? new Map<string, Site>()).set(name, own));
  },
);

/** Applies `@Redact` to a class: to the members named, or else to the whole of each instance. */
export const redactClass = /* @__PURE__ */ harmless(
  (type: Class, keys?: readonly string[], others: readonly string[] = []) => {
    markSecret(type.prototype, keys);
    if (keys === undefined) return;
    markSecret(type, keys);
    noteMarkedFields(keys, others);
  },
);

const watchEarly = /* @__PURE__ */ harmless(
  (receiver: object, site: Site, name: string, value: unknown, made: boolean) => {
    if (!isObject(value)) return;
    if (findContainer(value) === undefined) {
      if (made && !site.auto)
        noticeIfUnfollowed(
          slotFor(constructing(receiver, site), site, name).source,
          value,
          site.data.focused?.includes(name) ?? false,
        );
      return;
    }
    slotFor(constructing(receiver, site), site, name).init(value, made);
  },
);

/** Sees a field's first value. A stream is watched from here on, since the constructor may subscribe to it. */
export function initField<T>(receiver: object, site: Site, name: string, value: T, made = false): T {
  watchEarly(receiver, site, name, value, made);
  return value;
}

/** Runs as a constructor's body starts, and watches the containers in inherited and parameter fields. */
export const startConstruction = /* @__PURE__ */ harmless((receiver: object, site: Site) => {
  const owner = constructing(receiver, site);
  const own = typeof receiver === 'function' ? undefined : findContainer(receiver);
  if (own !== undefined) return;
  for (const name of Object.keys(receiver)) {
    if (!slotsOf(owner).get(name)?.holdsContainer && admits(receiver, name))
      initField(receiver, site, name, peekOwn(receiver, name));
  }
});

function adopt(receiver: object, owner: Owner, site: Site, name: string): Slot | undefined {
  const descriptor = realDescriptor(receiver, name);
  const managed = managedFields.get(receiver);
  if (descriptor === undefined || !('value' in descriptor || managed?.name === name)) return undefined;
  const slot = slotFor(owner, site, name);
  if (managed?.name === name) {
    connectManagedField(slot, managed);
    return slot;
  }
  if (site.module.observeFlow) intercept(receiver, name, slot);
  if (descriptor.writable) slot.assign = (value) => assignField(receiver, name, slot, value);
  return slot;
}

function assignField(receiver: object, name: string, slot: Slot, value: unknown): void {
  if (value === ABSENT) Reflect.deleteProperty(receiver, name);
  else assignNoticeably(receiver, name, value);
  if (!isIntercepted(receiver, name)) slot.set(value);
}

/** A subclass with no marker may declare a field again, which replaces its accessor and tells nobody. */
function awaitSubclass(receiver: object, owner: Owner): void {
  const restoreAccessors = harmless(() => {
    owner.beforeNextUse = undefined;
    for (const [name, slot] of slotsOf(owner)) {
      if (interceptionsOf(receiver)?.get(name)?.isInPlace === false && intercept(receiver, name, slot))
        slot.restart(peekOwn(receiver, name));
    }
  });
  owner.beforeNextUse = restoreAccessors;
  // An initializer of the subclass may use the instance before the field's own has run.
  void Promise.resolve().then(restoreAccessors);
}

function install(receiver: object, site: Site): void {
  const lineage = typeof receiver === 'function' ? [site] : lineageOf(receiver).map((info) => info.site);
  // An annotated subclass is still to run its constructor.
  if (lineage.length > 0 && lineage.at(-1) !== site) return;
  const owner = constructing(receiver, site);
  if (typeof receiver !== 'function') {
    startConstruction(receiver, site);
    const managed = managedFields.get(receiver) ?? manageInstance(receiver);
    if (managed !== undefined) managedFields.set(receiver, managed);
    hookDisposalFields(receiver, site, (key) => lineage.some((it) => it.data.actions?.includes(key)));
  }
  for (const declaring of lineage) {
    for (const { name } of membersOf(declaring, receiver)) {
      if (name[0] !== '#' && admits(receiver, name))
        adopt(receiver, owner, declaring, name)?.init(peekOwn(receiver, name));
    }
  }
  // The instance may be a container itself: a subclass of a subject, or one that a library has made observable.
  const own = typeof receiver === 'function' ? undefined : findContainer(receiver);
  if (own !== undefined)
    slotFor(owner, site, slotsOf(owner).has('value') ? 'this' : 'value').connectAsOwner(receiver, own);
  if (typeof receiver !== 'function' && !isAnnotatedClassOf(receiver)) awaitSubclass(receiver, owner);
  makeFirstInstancesFast(receiver, site);
  owner.isInConstructor = false;
  if (owner.isUnmarked) prolongIfRendering(owner);
  finished.add(owner);
}

/** Runs when construction ends, and after the last static initializer. */
export const endConstruction: (receiver: object, site: Site) => void = /* @__PURE__ */ harmless(install);

/** The same, for a constructor's `return`, before which `super()` may not have run. */
export function endConstructionOnReturn<T>(self: () => object, site: Site, value?: T): T | undefined {
  try {
    endConstruction(self(), site);
  } catch {
    // There is no instance: the constructor returns another object.
  }
  return value;
}

const afterAssignment = /* @__PURE__ */ harmless(
  (receiver: unknown, site: Site, name: string, made: boolean) => {
    if (!isObject(receiver) || isIntercepted(receiver, name) || !admits(receiver, name)) return;
    const owner = ownerFor(receiver, site);
    if (!finished.has(owner)) initField(receiver, site, name, peekOwn(receiver, name), made);
    else if (managedFields.get(receiver)?.name === name && slotsOf(owner).has(name)) return;
    else if (Object.hasOwn(receiver, name)) adopt(receiver, owner, site, name)?.set(peekOwn(receiver, name));
    else if (!(name in receiver)) slotsOf(owner).get(name)?.remove();
  },
);

/** Follows a write to a field that may have no accessor: it did not exist yet, could not be given one, or is deleted. */
export function fieldAssigned<T>(receiver: unknown, site: Site, name: string, result: T, made = false): T {
  afterAssignment(receiver, site, name, made);
  return result;
}

const watchPrivate = /* @__PURE__ */ harmless(
  (
    receiver: object,
    site: Site,
    name: string,
    value: unknown,
    assign: (value: unknown) => void,
    made: boolean,
  ) => {
    const slot = slotFor(constructing(receiver, site), site, name);
    slot.assign = assign;
    slot.init(value, made);
    if (made && !site.auto && !slot.holdsContainer)
      noticeIfUnfollowed(slot.source, value, site.data.focused?.includes(name) ?? false);
  },
);

/** Sees the first value of a `#` field, which the transform has put behind a private accessor. */
export function initPrivate<T>(
  receiver: object,
  site: Site,
  name: string,
  assign: (value: unknown) => void,
  value?: T,
  made = false,
): T | undefined {
  watchPrivate(receiver, site, name, value, assign, made);
  return value;
}

/** Called by that accessor's setter. */
export function setPrivate(receiver: object, site: Site, name: string, value: unknown): void {
  const owner = ownerOf(receiver);
  if (owner !== undefined) slotFor(owner, site, name).written(value);
}

/** The slot of a field of `this`, if it is tracked. */
export function fieldSlot(receiver: unknown, site: Site, name: string): Slot | undefined {
  const owner = ownerFor(receiver, site);
  return slotsOf(owner).has(name) ? slotFor(owner, site, name) : undefined;
}
