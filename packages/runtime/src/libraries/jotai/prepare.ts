import { defineReally } from '../../base/globals.js';
import { functionName, peek, peekOwn, type AnyFunction } from '../../base/peek.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import { currentFrame } from '../../calls/frame.js';
import { parameterNames } from '../../calls/parameters.js';
import { invoke, siteWithin } from '../../calls/wrapped-calls.js';
import { Site } from '../../owners/sites.js';
import { holdsValue, isSecret, type Atom, type Get, type Label, type Set, type Store } from './atoms.js';
import { logOf, STORE_LOG, type StoreLog } from './store-log.js';
import { Failure, noteDerived, noteInitial, noteWritten, Restored } from './values.js';

/*
 * A subscription would mount an atom, and reading it would run it. So each atom's own `read` and `write` are given
 * stand-ins, which see a value when a store asks for it anyway.
 */

export const labels: WeakMap<object, Label> = /* @__PURE__ */ new WeakMap();

function watchRead(atom: Atom): void {
  atom.read = new Proxy(atom.read, {
    apply(read, self: object, args: [Get, unknown]): unknown {
      // Another atom may have borrowed this function.
      if (self !== atom) return Reflect.apply(read, self, args);
      const log = args[0](STORE_LOG) as StoreLog;
      let value: unknown;
      try {
        return (value = Reflect.apply(read, self, args));
      } catch (error) {
        value = new Failure(error);
        throw error;
      } finally {
        noteDerived(log, atom, labels.get(atom)!, value);
      }
    },
  });
}

const callSites = /* @__PURE__ */ new WeakMap<Label, Site>();

/** The parameters of a call are those of `write` after `get` and `set`. */
function callSiteOf(label: Label, site: Site, write: AnyFunction): Site {
  let known = callSites.get(label);
  if (known?.auto !== site.auto) {
    known = siteWithin(site, label.name, isSecret(label));
    if (known.params.length === 0) {
      const { params = [], rest } = parameterNames(label.name, write);
      known = new Site(site.module, { ...known.data, params: params.slice(2), rest });
      known.options = site.options;
    }
    callSites.set(label, known);
  }
  return known!;
}

/** A `set` that logs the atom's own value before any listener hears of it, and keeps its cause across `await`. */
function loggingSet(atom: Atom, log: StoreLog, set: Set): Set {
  const cause = causeForLater();
  return (target, ...args) =>
    underCause(currentFrame() === undefined ? cause : undefined, () => {
      if (target === atom && holdsValue(atom)) noteWritten(log, atom, labels.get(atom)!, args[0]);
      return set(target, ...args);
    });
}

function watchWrite(atom: Atom, isAction: boolean): void {
  atom.write = new Proxy(atom.write!, {
    apply(write, self: object, [get, set, ...args]: [Get, Set, ...unknown[]]): unknown {
      if (self !== atom) return Reflect.apply(write, self, [get, set, ...args]);
      const log = get(STORE_LOG) as StoreLog;
      log.set ??= set;
      if (args[0] instanceof Restored) return loggingSet(atom, log, set)(atom, args[0].value);
      const run = (): unknown => Reflect.apply(write, self, [get, loggingSet(atom, log, set), ...args]);
      const label = labels.get(atom)!;
      const site = isAction ? log.siteOf(label) : undefined;
      return site === undefined
        ? run()
        : invoke(
            callSiteOf(label, site, write as AnyFunction),
            log.ownerOf(atom, label),
            run,
            undefined,
            args,
          );
    },
  });
}

/** Lists an atom as soon as a store first uses it. Without this hook, it is listed at its first change. */
function watchFirstUse(atom: Atom): void {
  const own = peek(atom, 'INTERNAL_onInit') as AnyFunction | undefined;
  const value = function (this: object, store: Store): unknown {
    if (this === atom) noteInitial(logOf(store), atom, labels.get(atom)!);
    return own?.call(this, store);
  };
  defineReally(atom, 'INTERNAL_onInit', { value, writable: true, configurable: true });
}

/** Has an atom logged under this label. A factory's name for it gives way to that of the constant which holds it. */
export function prepareAtom(atom: Atom, label: Label): void {
  const known = labels.get(atom);
  if (known === undefined || known.isQuiet || (!known.isConstant && !label.isQuiet)) labels.set(atom, label);
  if (known !== undefined || Object.isFrozen(atom)) return;
  const write = peekOwn(atom, 'write');
  const isAction = write !== undefined && !functionName(write).startsWith('defaultWrite');
  if (typeof write === 'function') watchWrite(atom, isAction);
  if (!holdsValue(atom)) watchRead(atom);
  // The `null` of `atom(null, write)` is no state.
  else if (!isAction || peekOwn(atom, 'init') !== null) watchFirstUse(atom);
}
