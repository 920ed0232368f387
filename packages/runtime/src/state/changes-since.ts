import { followerOf } from './connection.js';
import { isUnloggedChange } from './links.js';
import { slotsOf } from './slot.js';

/** The latest entry of each of a container's sources, if it came after the entry `sequence`. */
export function changesSince(container: object, sequence: number): number[] {
  const follower = followerOf(container);
  if (follower === undefined) return [];
  const slot = slotsOf(follower.place.owner).get(follower.name);
  return (slot?.source === follower ? slot.sources : [follower])
    .filter(({ link, lateLink }) => link > sequence && link !== lateLink && !isUnloggedChange(link))
    .map(({ link }) => link)
    .sort((a, b) => a - b);
}
