import { Owner } from '../../owners/owner.js';
import { Site } from '../../owners/sites.js';
import { Slot } from '../../state/slot.js';
import { isSecret, type Label, type Set, type Store } from './atoms.js';

/** The atoms that some store has given a value. */
export const used: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** What the log has of one store. */
export class StoreLog {
  /** Writes to the store. Jotai before 2.15 does not tell which store it is, so there it comes from an atom's write. */
  set: Set | undefined;
  /** The store's own site, if a variable or field that holds it is tracked. */
  site: Site | undefined;
  /** The owner of its constant atoms. Any other atom is an owner itself, so that it can be collected. */
  owner: Owner | undefined;
  readonly #owners = new WeakMap<object, Owner>();
  readonly #slots = new WeakMap<object, Slot>();

  /** A marker on the store counts for each atom. Undefined if the atom is not logged in this store. */
  siteOf({ site, isQuiet }: Label): Site | undefined {
    if (this.site === undefined || (this.site.auto && !isQuiet)) return isQuiet ? undefined : site;
    const marked = new Site(site.module, { ...site.data, auto: this.site.data.auto });
    marked.options = site.options;
    return marked;
  }

  ownerOf(atom: object, { site, holder, isConstant }: Label): Owner {
    if (isConstant) return (this.owner ??= new Owner('atoms', undefined, site.module.redaction));
    const owner = this.#owners.get(atom) ?? new Owner(holder ?? site.name, undefined, site.module.redaction);
    this.#owners.set(atom, owner);
    return owner;
  }

  knownSlotOf(atom: object): Slot | undefined {
    return this.#slots.get(atom);
  }

  /** A constant goes by its declaration, so after a hot reload the new atom takes the old one's place. */
  createSlot(atom: object, label: Label): Slot | undefined {
    const site = this.siteOf(label);
    used.add(atom);
    if (!site?.module.observeFlow) return undefined;
    const place = {
      owner: this.ownerOf(atom, label),
      site,
      location: site.location,
      secret: isSecret(label),
    };
    const slot = new Slot(label.name, place, site.key);
    this.#slots.set(atom, slot);
    return slot;
  }
}

/**
 * An atom whose value in each store is that store's log. It is how an atom's `read` and `write` learn which store
 * runs them, be it the default one or a Provider's own. It never changes, so depending on it makes nothing run.
 */
export const STORE_LOG = {
  read: (): StoreLog => new StoreLog(),
  debugPrivate: true,
  toString: (): string => 'debuggable',
};

export function logOf(store: Store): StoreLog {
  const log = store.get(STORE_LOG) as StoreLog;
  log.set = store.set;
  return log;
}
