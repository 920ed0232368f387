import { isObject, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { hookMethods, standIn } from '../../base/stand-in.js';
import { cacheWatches } from './cache-watch.js';
import type { Cache, State, Table, Tables } from './shapes.js';

/*
 * SWR's functions are bound or are closures, so they cannot be hooked. Each of them looks up the tables of its cache,
 * and notes there what it is doing. The hooks on those tables change nothing that is stored in them.
 */

const hooked = /* @__PURE__ */ new WeakSet<object>();
/** The stand-in of each hook's listener. */
const listeners = /* @__PURE__ */ new WeakMap<object, AnyFunction>();

export function isKnownTables(tables: unknown): tables is Tables {
  return Array.isArray(tables) && tables.slice(0, 3).every(isObject) && typeof tables[5] === 'function';
}

/** A view of a table that tells of each assignment. */
function onAssignment<T>(table: Table<T>, assigned: (id: string, value: T) => void): Table<T> {
  const tell = harmless(assigned);
  return new Proxy(table, {
    set(_, id: string, value: T): boolean {
      table[id] = value;
      tell(id, value);
      return true;
    },
  });
}

function hookListeners(cache: Cache, id: string, list: AnyFunction[]): void {
  function replace(listener: AnyFunction): AnyFunction {
    const hook = standIn(listener, (proceed, _, [type]) =>
      cacheWatches.get(cache)?.event(id, type as number, proceed),
    );
    listeners.set(listener, hook);
    return hook;
  }
  if (hooked.has(list)) return;
  hooked.add(list);
  for (const [index, listener] of list.entries()) list[index] = replace(listener);
  hookMethods(list, {
    push(_, __, args) {
      args[0] = replace(args[0] as AnyFunction);
      cacheWatches.get(cache)?.mounting(id, list.length === 0);
    },
    indexOf: (_, __, args) => void (args[0] = listeners.get(args[0] as object) ?? args[0]),
  });
}

/** A mutation notes its start, reads that again once it has waited for its data, and then notes its end. */
function followMutation(cache: Cache, id: string, times: [number, number]): [number, number] {
  const watch = cacheWatches.get(cache);
  // `unload` notes a mutation that has ended already.
  if (watch === undefined || times[1] !== 0) return times;
  const key = watch.keyLog(id);
  const mutation = key.startMutation();
  const end = harmless(() => {
    mutation.end();
    key.mutation = undefined;
    watch.endedMutation = mutation.call;
  });
  return new Proxy(times, {
    get(_, index): unknown {
      mutation.isAsync ||= index === '0';
      return Reflect.get(times, index);
    },
    set(_, index, value): boolean {
      end();
      return Reflect.set(times, index, value);
    },
  });
}

export function hookTables(cache: Cache, tables: Tables): void {
  if (hooked.has(tables)) return;
  hooked.add(tables);
  const [revalidators, mutations, requests, , , set] = tables;
  for (const [id, list] of Object.entries(revalidators)) hookListeners(cache, id, list!);
  tables[0] = onAssignment(revalidators, (id, list) => hookListeners(cache, id, list));
  tables[1] = onAssignment(mutations, (id, times) => void (mutations[id] = followMutation(cache, id, times)));
  tables[2] = onAssignment(requests, (id, note) => cacheWatches.get(cache)?.requested(id, requests, note));
  tables[5] = standIn(set, (proceed, _, [id, state, previous]) =>
    cacheWatches.get(cache)?.write(id as string, state as State, previous as State, requests, proceed),
  );
}
