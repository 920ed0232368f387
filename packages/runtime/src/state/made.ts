import type { Site } from '../owners/sites.js';
import { followerOf } from './connection.js';
import { declareVariable, track } from './variables.js';

/**
 * Makes an owner of a container that generated code saw a library make, unless a variable or field follows it by now.
 * A site that is `made` is at the top level of its file, so a hot reload replaces the owner.
 */
export function followMade(site: Site | undefined, container: object): void {
  if (site !== undefined && followerOf(container) === undefined)
    track(declareVariable(site, site.data.made ? 'module' : undefined), container);
}
