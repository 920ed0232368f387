import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { Audience } from '../../adapters/audience.js';
import { OnDemand } from '../../adapters/on-demand.js';
import { hasMethods } from '../../base/peek.js';
import { innermost, proxyRecordOf } from '../../base/proxies.js';
import { harmless, notice } from '../../base/report.js';
import { standIn } from '../../base/stand-in.js';
import { ownerOf } from '../../owners/owner.js';
import type { Site } from '../../owners/sites.js';
import { followerOf } from '../../state/connection.js';
import { latestChanges, sourcesOf } from '../../state/changes-since.js';
import { followListener } from '../../state/listeners.js';
import { followMade } from '../../state/made.js';
import { contentsOfCollection, isCollection } from './collections.js';
import { write } from './restore.js';
import {
  audiences,
  hasChangedCollection,
  hasKeys,
  hook,
  isHooked,
  logRunningWrite,
  recogniseProxiesWith,
  sequenceBeforeWrite,
} from './writes.js';

/** What is used of the app's own copy of the library. */
interface Exports {
  subscribe(proxy: object, listener: () => void, isSynchronous: boolean): () => void;
  unstable_getInternalStates(): { readonly proxyStateMap?: unknown };
}

let subscribe: Exports['subscribe'] | undefined;
/** The proxies that the app has asked for. Those that the library makes of their members are mere values. */
const roots = /* @__PURE__ */ new WeakSet<object>();

const proxies: ContainerDefinition<object> = {
  test: (_, outer) => roots.has(outer!),
  isStore: true,
  mayBeArray: true,
  observe(proxy, emit): (() => void) | void {
    if (proxyRecordOf(proxy) === undefined)
      return notice(
        'A Valtio proxy is not logged, since it was made before the first instrumented file ran.',
      );
    const target = innermost(proxy);
    const audience = audiences.get(target) ?? new Audience();
    audiences.set(target, audience);
    hook(proxy);
    const emitAll = (): void => (hasKeys(target) ? emit.keys(target) : emit(target));
    const changed = (): void => {
      const isCollectionWrite = hasChangedCollection;
      logRunningWrite();
      if (isCollectionWrite) emitAll();
    };
    emitAll();
    const stops = [audience.add(emit), subscribe!(proxy, changed, true)];
    return () => stops.forEach((stop) => stop());
  },
  write,
};

const adapter: Adapter = {
  containers: [proxies as ContainerDefinition],
  contentsOf: (value, isPlain) =>
    isPlain && isHooked(value) && isCollection(value) ? contentsOfCollection(value) : undefined,
};

const library = new OnDemand(adapter, 'Valtio', [2]);

export const { load } = library;

/** Takes the module that the file itself imports. */
export const takeExports = harmless((exports: Exports) => {
  if (!library.isActive || subscribe !== undefined) return;
  const states =
    typeof exports.unstable_getInternalStates === 'function' ? exports.unstable_getInternalStates() : {};
  if (!hasMethods(states.proxyStateMap, 'has')) return library.refuse('the inside of its proxies');
  const map = states.proxyStateMap as WeakMap<object, unknown>;
  subscribe = exports.subscribe;
  recogniseProxiesWith((value) => map.has(value as object));
});

const follow = harmless((site: Site | undefined, proxy: object) => {
  // An annotated instance inside a proxy logs its own fields.
  if (subscribe === undefined || ownerOf(innermost(proxy)) !== undefined) return;
  roots.add(proxy);
  // `useRef(proxy({}))` makes a proxy at each render, so one that a component makes is followed from its first write.
  if (site?.data.owner === undefined) followMade(site, proxy);
  else hook(proxy, () => followMade(site, proxy));
});

/** Sees a new proxy, and passes it on. */
export function followProxy<T extends object>(site: Site | undefined, proxy: T): T {
  follow(site, proxy);
  return proxy;
}

/** A stand-in for `subscribe` or `subscribeKey`, whose callback has the proxy's changes as causes. */
export function followSubscriber<F extends object>(subscribeTo: F): F {
  return standIn(subscribeTo, (_, __, args) => {
    const index = typeof args[1] === 'function' ? 1 : 2;
    const [proxy, key] = args;
    const [callback, isSynchronous] = args.slice(index);
    if (!roots.has(proxy as object) || typeof callback !== 'function') return;
    args[index] = followListener(callback, (heard) => {
      const sources = sourcesOf(proxy as object);
      const names = [String(key), `${followerOf(proxy as object)?.name}.${String(key)}`];
      // A list is logged after its synchronous subscribers have run, so they must not answer that at the next write.
      const sequence = isSynchronous ? Math.max(heard, sequenceBeforeWrite) : heard;
      return latestChanges(
        index === 1 ? sources : sources.filter(({ name }) => names.includes(name)),
        sequence,
      );
    });
  });
}
