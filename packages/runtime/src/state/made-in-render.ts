import { isRenderingNow } from '../calls/calls.js';
import type { Owner } from '../owners/owner.js';

/*
 * A render may build objects of its own, such as the nodes of a tree, and fill in their fields after the constructor has
 * returned. Nothing has shown them yet, so those writes give first values, which `auto` does not log.
 */

let commits = 0;

/** What the renders so far have made is state from now on. */
export function endMaking(): void {
  commits++;
}

/** If a render has made this owner, its construction goes on for as long as that render does. */
export function prolongIfRendering(owner: Owner): void {
  if (!isRenderingNow()) return;
  const madeAt = commits;
  owner.isStillBeingMade = () => {
    if (madeAt === commits) return isRenderingNow();
    owner.isStillBeingMade = undefined;
    return false;
  };
}
