import { chainOf, classNameOf, functionName, isObject } from '../base/peek.js';
import type { DebuggableOptions } from './options.js';
import { Owner, ownerBehind, ownerOf, setOwner } from './owner.js';
import { succeed } from './reload.js';
import type { Module, Site } from './sites.js';

interface AnnotatedClass {
  readonly site: Site;
  readonly options: DebuggableOptions | undefined;
}

/** Keyed by the prototype for instances, and by the class itself for statics. */
const annotated = /* @__PURE__ */ new WeakMap<object, AnnotatedClass>();

/** A class is registered before it has an heir or an instance, so what is found once stays true. */
const lineages = /* @__PURE__ */ new WeakMap<object, readonly AnnotatedClass[]>();

export function registerClass(type: { prototype: object }, info: AnnotatedClass): void {
  annotated.set(type.prototype, info).set(type, info);
}

/** False for an instance of a subclass that has no marker. */
export function isAnnotatedClassOf(instance: object): boolean {
  return annotated.has(Object.getPrototypeOf(instance) as object);
}

/** Whether an object's method is its own or an annotated class's, and not an override that logs nothing. */
export function hasAnnotatedMethod(receiver: object, name: string): boolean {
  const holder = chainOf(receiver).find((link) => Object.hasOwn(link, name));
  return holder === receiver || (holder !== undefined && annotated.has(holder));
}

/** The annotated classes that an instance or a class descends from, base first. */
export function lineageOf(receiver: object | null): readonly AnnotatedClass[] {
  const start =
    receiver === null || annotated.has(receiver)
      ? receiver
      : (Object.getPrototypeOf(receiver) as object | null);
  if (start === null) return [];
  const lineage =
    lineages.get(start) ??
    chainOf(start)
      .flatMap((link) => annotated.get(link) ?? [])
      .reverse();
  lineages.set(start, lineage);
  return lineage;
}

function createOwner(receiver: object, fallback: Site): Owner {
  const lineage = lineageOf(receiver);
  const site = lineage.at(-1)?.site ?? fallback;
  const isClass = typeof receiver === 'function';
  const prototype = Object.getPrototypeOf(receiver) as object | null;
  const isOwnClass = annotated.has(isClass ? receiver : (prototype ?? receiver));
  const typeName = isClass ? functionName(receiver) : prototype && classNameOf(prototype);
  const name = (!isOwnClass && lineage.length > 0 && typeName) || (site.data.owner ?? site.name);
  const options: DebuggableOptions = Object.assign({}, ...lineage.map((info) => info.options));
  const create = (id?: number): Owner => new Owner(name, receiver, site.module.redaction, options, id);
  const owner =
    isClass || options.isSingleton ? succeed(site, isClass ? 'static' : 'instance', create) : create();
  owner.isUnmarked = lineage.every((info) => info.site.isOnlyAuto && !info.site.data.hasMarkedField);
  setOwner(receiver, owner);
  return owner;
}

const detached = /* @__PURE__ */ new WeakMap<Site, Owner>();
/** The functions of a file that is traced as a whole share an owner, as do the methods of one class. */
const byName = /* @__PURE__ */ new WeakMap<Module, Map<string, Owner>>();

/** The owner for a function, or for a method that is called without its instance. */
export function ownerOfSite(site: Site): Owner {
  const known = detached.get(site);
  if (known !== undefined) return known;
  const { module, options } = site;
  const name = site.data.owner ?? site.name;
  const named = byName.get(module) ?? new Map<string, Owner>();
  const shares = site.data.owner !== undefined && (site.auto || options === undefined);
  const owner =
    (shares && named.get(name)) ||
    succeed(site, 'function', (id) => new Owner(name, undefined, module.redaction, options, id));
  if (shares) byName.set(module, named.set(name, owner));
  detached.set(site, owner);
  return owner;
}

/** The owner of a method's `this`. It is made on first use, since a base constructor may call the method. */
export function ownerFor(receiver: unknown, site: Site): Owner {
  const known = ownerOf(receiver);
  if (known !== undefined) return known;
  try {
    if (!isObject(receiver) || lineageOf(receiver).length === 0) return ownerOfSite(site);
    return ownerBehind(receiver) ?? createOwner(receiver, site);
  } catch {
    // A revoked proxy.
    return ownerOfSite(site);
  }
}
