// What generated code calls in a file that imports SWR. It is loaded ahead of SWR.
import { OnDemand } from '../../adapters/on-demand.js';
import { hasMethods } from '../../base/peek.js';
import { harmless, notice } from '../../base/report.js';
import { hookMethods } from '../../base/stand-in.js';
import type { Site } from '../../owners/sites.js';
import { Watches } from '../../state/caches/watches.js';
import { CacheWatch } from './cache-watch.js';
import { hasMissedMiddleware, offerMiddleware } from './middleware.js';
import type { Cache, Exports } from './shapes.js';
import { hookTables, isKnownTables } from './tables.js';

const LOADED_EARLY =
  "SWR was loaded before Debuggable, so its fetchers and callbacks are not logged under their revalidations. Put `import 'swr'` first in the entry file.";

/** For each copy of SWR, its records of the caches. */
const registries = /* @__PURE__ */ new Set<Exports['SWRGlobalState']>();

const caches: Watches<Cache, CacheWatch> = new Watches((cache, log) => {
  if (!hasMethods(cache, 'keys', 'get', 'set') || Object.isFrozen(cache))
    return void library.refuse('the shape of its cache');
  if (hasMissedMiddleware()) notice(LOADED_EARLY);
  return new CacheWatch(cache, log);
});

function isCache(value: unknown): boolean {
  for (const registry of registries) if (registry.has(value as object)) return true;
  return false;
}

const library: OnDemand = new OnDemand({ containers: [caches.definition(isCache)] }, 'SWR', [2]);

export const { load } = library;

/** All of SWR's operations begin by looking up their cache, so this is where a cache is found, whoever has made it. */
function lookedUp(cache: Cache, tables: unknown): void {
  if (tables === undefined) return;
  if (!isKnownTables(tables)) return library.refuse('its record of a cache');
  const watch = caches.of(cache);
  if (watch === undefined) return;
  watch.tables = tables;
  watch.endedMutation = undefined;
  hookTables(cache, tables);
}

/** Takes the app's copy of `swr/_internal`. With `site`, which a file under `auto` passes, every cache is logged. */
export const takeExports = /* @__PURE__ */ harmless((exports: Partial<Exports>, site?: Site) => {
  if (!library.isActive) return;
  const registry = exports.SWRGlobalState;
  // The build for server components has no caches.
  if (registry === undefined && typeof window === 'undefined') return;
  if (!(registry instanceof WeakMap)) return library.refuse('what it exports');
  if (site !== undefined) caches.findAll(site);
  registries.add(registry);
  hookMethods(registry, { get: (proceed, _, [cache]) => lookedUp(cache as Cache, proceed()) });
});

harmless(offerMiddleware)((cache) => caches.of(cache));
