import type { Owner } from './owner.js';
import type { Site } from './sites.js';

interface Generation {
  /** The table of sites is made anew each time its file runs, so a new site means a new generation. */
  readonly site: WeakRef<Site>;
  owners: WeakRef<Owner>[];
  id: number | undefined;
}

const generations = /* @__PURE__ */ new Map<string, Generation>();

/**
 * Makes the owner of a singleton. After a hot reload, the owners that the same declaration made before
 * are ended, and the new one takes over their id.
 */
export function succeed<T extends Owner>(site: Site, role: string, create: (id: number | undefined) => T): T {
  const key = `${site.key}#${role}`;
  let generation = generations.get(key);
  let id: number | undefined;
  // Two declarations of one name in one file are siblings, not generations.
  if (generation === undefined || generation.site.deref()?.module !== site.module) {
    for (const ref of generation?.owners ?? []) ref.deref()?.end();
    id = generation?.id;
    generation = { site: new WeakRef(site), owners: [], id };
    generations.set(key, generation);
  }
  const owner = create(id);
  generation.id ??= owner.identity.id;
  // The list is swept whenever its length doubles.
  const { length } = generation.owners;
  if ((length & (length - 1)) === 0) generation.owners = generation.owners.filter((ref) => ref.deref());
  generation.owners.push(new WeakRef(owner));
  return owner;
}

const held = /* @__PURE__ */ new Map<
  string,
  { readonly site: WeakRef<Site>; readonly owner: WeakRef<Owner> }
>();

/** Notes the annotated instance in a module-level variable. After a hot reload, the one that it held before ends. */
export function takeOver(site: Site, owner: Owner): void {
  const previous = held.get(site.key);
  const old = previous?.site.deref()?.module === site.module ? undefined : previous?.owner.deref();
  if (old !== owner && !old?.options.isSingleton) old?.end();
  held.set(site.key, { site: new WeakRef(site), owner: new WeakRef(owner) });
}
