import type { SourceEmitter } from '../../adapters/source-definition.js';
import { isPlainObject } from '../../base/peek.js';
import { beginCall } from '../../calls/calls.js';
import { runIn, siteWithin } from '../../calls/wrapped-calls.js';
import { Site } from '../../owners/sites.js';
import { followerOf } from '../../state/connection.js';

type DispatchLogger = (args: readonly unknown[], run: () => unknown) => unknown;

/** The site of a `dispatch` that is logged whether or not it changes anything. */
function siteOfActions(store: object): Site | undefined {
  const source = followerOf(store);
  if (source === undefined || !source.place.site.isChangeDriven) return undefined;
  const { owner, site } = source.place;
  const name = owner.receiver === store ? 'dispatch' : `${source.name}.dispatch`;
  return new Site(site.module, { ...siteWithin(site, name, source.secret).data, auto: undefined }, site);
}

/**
 * Logs the dispatches of a store that is starting to be watched. Under `auto` a thunk is kept like any call, but every
 * action is logged: one that no reducer answers is often the very bug.
 */
export function dispatchLogger(store: object, emit: SourceEmitter): DispatchLogger {
  const site = siteOfActions(store);
  const follower = site && new WeakRef(followerOf(store)!);
  return function log(args, run): unknown {
    const owner = isPlainObject(args[0]) ? follower?.deref()?.place.owner : undefined;
    return owner ? runIn(beginCall(site!, owner, args, log), run) : emit.call('dispatch', args, run);
  };
}
