import { isComposite, nodeOf } from '../capture/snapshot.js';
import type { Owner } from '../owners/owner.js';
import type { Source } from '../state/source.js';
import type { Goal } from './goal.js';
import { holdsMoreThanData } from './likeness.js';
import { mountingOf } from './mounts.js';
import { hasChanged, type Track } from './past.js';

/*
 * A component that mounts where another one was takes over its state. It must not take over what the other one
 * had set up for itself and has torn down since, such as a socket, a DOM node or the id of a timer.
 */

/** Whether a value of an earlier component may go into `heir`. `own` is the source as the heir set it up. */
export function mayInherit(heir: Owner, { source, track, snapshot }: Goal, own: Track): boolean {
  const node = snapshot && nodeOf(snapshot);
  if (typeof node === 'object' && node.type === 'opaque') return false;
  const isState = source.place.owner === heir && mountingOf(heir)!.isState(source);
  if (hasChanged(track)) return isState || !hasChanged(own);
  // A first value may have come from props, the clock or chance, and then differs from the heir's.
  return isState && source.writer !== undefined && snapshot !== undefined && !holdsMoreThanData(snapshot);
}

/** Whether the source holds a function or an instance, which the component may have just made to replace a dead one. */
export function holdsResource({ snapshot }: Source): boolean {
  const node = snapshot && nodeOf(snapshot);
  if (typeof node !== 'object') return false;
  return isComposite(node)
    ? node.type === 'object' && node.className !== undefined
    : holdsMoreThanData(snapshot!);
}
