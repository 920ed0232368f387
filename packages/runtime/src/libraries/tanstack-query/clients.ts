import { Described } from '../../adapters/described.js';
import { OnDemand } from '../../adapters/on-demand.js';
import { hasMethods, isObject, peek, type AnyFunction } from '../../base/peek.js';
import { hookMethods, type Around } from '../../base/stand-in.js';
import { announcing, currentAnnouncement, type Announcement } from '../../calls/announcements.js';
import { frameForNow } from '../../calls/cause.js';
import { runUnder } from '../../calls/open-calls.js';
import { runIn } from '../../calls/wrapped-calls.js';
import { resume, type Frame } from '../../calls/frame.js';
import { Watches } from '../../state/caches/watches.js';
import { cacheWatches, ClientWatch, prototypeWith } from './client-watch.js';
import { hookQueryObservers, queryLogs } from './items.js';
import { because } from './reasons.js';
import type { CacheEvent, Client } from './shapes.js';

/** The app's copy of the library, as one of its files imports it. */
export interface Exports {
  readonly QueryClient: { readonly prototype: object };
  readonly QueryCache: { readonly prototype: object };
  readonly MutationCache: { readonly prototype: object };
  readonly QueryObserver: { readonly prototype: object };
  readonly notifyManager: { batchCalls(callback: AnyFunction): AnyFunction };
}

function isClient(value: unknown): boolean {
  return hasMethods(value, 'getQueryCache', 'getMutationCache', 'invalidateQueries');
}

function isKnownCache(cache: unknown): boolean {
  return hasMethods(cache, 'build', 'notify', 'getAll') && isObject(peek(cache, 'config'));
}

/** The copies of the library that have been seen, and have no hooks yet since no client is logged. */
export const unhooked: Set<Exports> = /* @__PURE__ */ new Set();

export const clients: Watches<Client, ClientWatch> = new Watches((client, log) => {
  const caches = [client.getQueryCache(), client.getMutationCache()];
  if (!caches.every(isKnownCache)) return void library.refuse('the shape of its caches');
  hookLibrary();
  hookClients(prototypeWith(client, 'invalidateQueries'));
  for (const cache of caches) hookCaches(prototypeWith(cache, 'notify'));
  return new ClientWatch(client, log, (what) => library.refuse(what));
});

export const library: OnDemand = new OnDemand(
  { containers: [clients.definition(isClient)] },
  'TanStack Query',
  [5],
);

/** The client whose method is running. What that method does through the client's other methods is the same call. */
let acting: { readonly client: Client; readonly name: string } | undefined;

const DELEGATES: Readonly<Record<string, string>> = {
  invalidateQueries: 'refetchQueries',
  resetQueries: 'refetchQueries',
};

/** The hook of a client's method that takes filters, or nothing. */
function logged(name: string, inner: Around<unknown> = (proceed) => proceed()): Around<Client> {
  return (proceed, client, args) => {
    const run = (): unknown => {
      let result: unknown;
      inner(() => (result = proceed()), client, args);
      return result;
    };
    const log = clients.of(client)?.log;
    if (log === undefined || (acting?.client === client && DELEGATES[acting.name] === name))
      return void run();
    const outer = acting;
    acting = { client, name };
    try {
      runAsBody(log.open(name, args, { takesValues: true }), run);
    } finally {
      acting = outer;
    }
  };
}

function runAsBody(call: Frame, body: () => unknown): void {
  resume(call);
  runIn(call, body);
}

function hookClients(prototype: object): void {
  hookMethods<Client>(prototype, {
    invalidateQueries: logged('invalidateQueries', because('invalidation')),
    resetQueries: logged('resetQueries', because('reset')),
    refetchQueries: logged('refetchQueries', because('refetch', 'invalidation', 'reset')),
    cancelQueries: logged('cancelQueries'),
    removeQueries: logged('removeQueries'),
    clear: logged('clear'),
    setQueryData(proceed, client, [key]) {
      const log = clients.of(client)?.log;
      if (log !== undefined)
        runAsBody(
          log.open('setQueryData', [new Described(log.nameOf(key))], { isSecret: log.namesSecret(key) }),
          proceed,
        );
    },
    prefetchQuery: because('prefetchQuery'),
    prefetchInfiniteQuery: because('prefetchQuery'),
    ensureQueryData: because('ensureQueryData'),
    fetchQuery: because('fetchQuery', 'prefetchQuery', 'ensureQueryData'),
    query: because('query', 'fetchQuery', 'prefetchQuery', 'ensureQueryData'),
  });
}

function hookCaches(prototype: object): void {
  hookMethods<object>(prototype, {
    // Every query and mutation is made here, so this is where a client is found, whoever has made it.
    build: (_, __, [client]) => void (isClient(client) && clients.of(client as Client)),
    notify: (proceed, cache, [event]) => cacheWatches.get(cache)?.hear(event as CacheEvent, proceed),
  });
  withholdPastStates(prototype as { notify: AnyFunction });
}

const withholding = /* @__PURE__ */ new WeakSet<object>();

/** A subscriber of the cache may save it to storage, so it is not told of the states that time travel writes. */
function withholdPastStates(prototype: { notify: AnyFunction }): void {
  if (withholding.has(prototype) || typeof prototype.notify !== 'function') return;
  withholding.add(prototype);
  prototype.notify = new Proxy(prototype.notify, {
    apply(target, self, args: [CacheEvent | undefined]): unknown {
      const log = queryLogs.get(args[0]?.query as object);
      return log?.isWritingPast ? log.catchUp() : Reflect.apply(target, self, args);
    },
  });
}

const carrying = /* @__PURE__ */ new WeakSet<object>();

/** A component is told of a change from a timer. That continues the call which the change belongs to. */
function carryCauses(manager: Exports['notifyManager']): void {
  if (carrying.has(manager)) return;
  carrying.add(manager);
  manager.batchCalls = new Proxy(manager.batchCalls, {
    apply(batchCalls, self, [callback]: [AnyFunction]): AnyFunction {
      const resumed = (cause: Frame, change: Announcement | undefined, ...args: unknown[]): unknown =>
        announcing(change, () => runUnder(cause, () => callback(...args)));
      const schedule = Reflect.apply(batchCalls, self, [resumed]) as AnyFunction;
      return (...args) => schedule(frameForNow(), currentAnnouncement(), ...args);
    },
  });
}

export function hookLibrary(): void {
  for (const { QueryClient, QueryCache, MutationCache, QueryObserver, notifyManager } of unhooked) {
    hookClients(QueryClient.prototype);
    hookCaches(QueryCache.prototype);
    hookCaches(MutationCache.prototype);
    hookQueryObservers(QueryObserver.prototype);
    carryCauses(notifyManager);
  }
  unhooked.clear();
}
