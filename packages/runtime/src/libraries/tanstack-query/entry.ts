// What generated code calls in a file that imports TanStack Query.
import { hasMethods } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import type { Site } from '../../owners/sites.js';
import { clients, hookLibrary, library, unhooked, type Exports } from './clients.js';
import type { Client } from './shapes.js';

export const { load } = library;

function isKnown(exports: Exports): boolean {
  try {
    return (
      hasMethods(exports.QueryClient.prototype, 'getQueryCache', 'getMutationCache') &&
      hasMethods(exports.QueryCache.prototype, 'build', 'notify') &&
      hasMethods(exports.MutationCache.prototype, 'build', 'notify') &&
      hasMethods(
        exports.QueryObserver.prototype,
        'onSubscribe',
        'onQueryUpdate',
        'getCurrentQuery',
        'fetch',
      ) &&
      hasMethods(exports.notifyManager, 'batchCalls')
    );
  } catch {
    // An export is missing, as in a mock of the module.
    return false;
  }
}

/** Takes the app's copy of the library. With `site`, which a file under `auto` passes, every client is logged. */
export const takeExports = /* @__PURE__ */ harmless((exports: Exports, site?: Site) => {
  if (!library.isActive) return;
  if (!isKnown(exports)) return library.refuse('what it exports');
  unhooked.add(exports);
  if (site === undefined) return;
  clients.findAll(site);
  hookLibrary();
});

/** Names a client after the place where the app makes it, and passes it on. */
export function nameClient(site: Site, client: Client): Client {
  clients.madeAt(client, site);
  return client;
}
