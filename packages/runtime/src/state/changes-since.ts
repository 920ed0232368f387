import { followerOf } from './connection.js';
import { isUnloggedChange } from './links.js';
import { slotsOf } from './slot.js';
import type { Source } from './source.js';

export function sourcesOf(container: object): readonly Source[] {
  const follower = followerOf(container);
  if (follower === undefined) return [];
  const slot = slotsOf(follower.place.owner).get(follower.name);
  return slot?.source === follower ? slot.sources : [follower];
}

/** The latest entry of each source, if it came after the entry `sequence`. */
export function latestChanges(sources: readonly Source[], sequence: number): number[] {
  const changes: number[] = [];
  for (const { link, lateLink } of sources)
    if (link > sequence && link !== lateLink && !isUnloggedChange(link)) changes.push(link);
  return changes.length > 1 ? changes.sort((a, b) => a - b) : changes;
}

/** The same for all of a container's sources. */
export function changesSince(container: object, sequence: number): number[] {
  return latestChanges(sourcesOf(container), sequence);
}
