import type { ContainerDefinition } from '../../adapters/adapter.js';
import { Owner } from '../../owners/owner.js';
import { succeed } from '../../owners/reload.js';
import type { Site } from '../../owners/sites.js';
import { followerOf } from '../connection.js';
import { heldNodeOf, routesTo } from '../held/graph.js';
import { Source } from '../source.js';
import { CacheLog } from './cache-log.js';

export interface Watch {
  readonly log: CacheLog;
  /** Stops logging the cache. */
  close(): void;
}

/** A marked variable or field that holds a cache. It refers to no instance, which the cache may outlive. */
interface Holder {
  readonly site: Site;
  readonly owner: Owner;
}

/** The marked member that has held a value since before the library made it a cache, as it may an ordinary Map. */
function markerOfData(cache: object): Source | undefined {
  const node = heldNodeOf(cache);
  const sources = [...(node ? routesTo(node).keys() : [])].map(({ listener }) => listener);
  return sources.find(
    (it): it is Source => it instanceof Source && it.value === cache && !it.place.site.isChangeDriven,
  );
}

function holderFor(source: Source, cache: object): Holder {
  const { site, owner } = source.place;
  // A variable has made the cache an owner already.
  if (owner.receiver === cache) return { site, owner };
  const name = [...new Set([owner.identity.name, source.name])].join('.');
  const own = new Owner(name, cache, owner.redaction, { ...owner.options, name, ...site.options });
  own.secret ||= source.secret;
  return { site, owner: own };
}

/** Which caches of one library are logged: under `auto` all that are used, and otherwise those that a marker holds. */
export class Watches<Cache extends object, W extends Watch> {
  /** The first import of the library in a file that `auto` has selected. */
  #autoSite: Site | undefined;
  readonly #start: (cache: Cache, log: CacheLog) => W | undefined;
  /** A cache that could not be watched is here too, so that it is not tried again. */
  readonly #watches = new WeakMap<Cache, W | undefined>();
  readonly #holders = new WeakMap<Cache, Holder[]>();
  readonly #origins = new WeakMap<Cache, Site>();

  constructor(start: (cache: Cache, log: CacheLog) => W | undefined) {
    this.#start = start;
  }

  /** From now on, logs every cache that is used. One that the app has not made is named as `site` is. */
  findAll(site: Site): void {
    this.#autoSite ??= site;
  }

  /** Notes where the app has made a cache. It gets an owner only once it is used, which StrictMode's twin never is. */
  madeAt(cache: Cache, site: Site): void {
    this.#origins.set(cache, site);
  }

  /** The watch of a cache that is being used, if it is to be logged. */
  of(cache: Cache): W | undefined {
    if (this.#watches.has(cache)) return this.#watches.get(cache);
    const marked = markerOfData(cache);
    if (marked !== undefined) this.#addHolder(cache, holderFor(marked, cache));
    if (marked !== undefined || this.#autoSite === undefined) return this.#watches.get(cache);
    const origin = this.#origins.get(cache);
    const site = origin ?? this.#autoSite;
    const create = (id?: number): Owner => new Owner(site.name, cache, site.module.redaction, undefined, id);
    return this.#watch(cache, origin ? succeed(origin, 'cache', create) : create(), site);
  }

  /** The definition by which a marker finds these caches. */
  definition(test: (value: unknown) => boolean): ContainerDefinition<Cache> {
    const findsAll = (): boolean => this.#autoSite !== undefined;
    return {
      test,
      isStore: true,
      get needsMarker() {
        return findsAll();
      },
      observe: (cache) => this.#hold(cache),
    };
  }

  #watch(cache: Cache, owner: Owner, site: Site): W | undefined {
    this.#watches.set(cache, undefined);
    const watch = this.#start(cache, new CacheLog(owner, site));
    this.#watches.set(cache, watch);
    return watch;
  }

  #hold(cache: Cache): (() => void) | undefined {
    const source = followerOf(cache)!;
    if (source.place.site.isChangeDriven && this.#autoSite !== undefined) return undefined;
    return this.#addHolder(cache, holderFor(source, cache));
  }

  #addHolder(cache: Cache, holder: Holder): () => void {
    const holders = this.#holders.get(cache) ?? [];
    this.#holders.set(cache, holders);
    if (holders.push(holder) === 1) this.#handTo(cache, holder);
    return () => {
      const index = holders.indexOf(holder);
      holders.splice(index, 1);
      if (index === 0) this.#handTo(cache, holders[0]);
    };
  }

  /** A cache is logged once, under the first of its holders that is still there. */
  #handTo(cache: Cache, holder: Holder | undefined): void {
    const earlier = this.#watches.get(cache);
    earlier?.close();
    earlier?.log.owner.end();
    this.#watches.delete(cache);
    if (holder !== undefined) this.#watch(cache, holder.owner, holder.site);
  }
}
