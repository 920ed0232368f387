import { openOwners, type Owner } from '../owners/owner.js';
import type { Source } from '../state/source.js';
import { sourcesOf } from './live-state.js';
import { holdingsOf, pastLives, type Life } from './lives.js';
import { mountingOf } from './mounts.js';
import { trackOf, type Track } from './past.js';

/** False for an owner that was disposed, or is a component that has left the page. */
export function isInUse(owner: Owner): boolean {
  return !owner.ended && mountingOf(owner)?.isMounted !== false;
}

/** The app as it was when the rewinding began. */
export class Present {
  readonly tracks = new Map<Source, Track>();
  /** The lives of the components that were mounted. */
  readonly lives = new Map<Owner, Life>();
  /** The stores and annotated objects that existed. A component that mounts later has not made them. */
  readonly #existing = new Set<unknown>();
  /** All known lives at each place, oldest first. */
  readonly #places = new Map<string, Life[]>();

  constructor() {
    const owners = openOwners().filter(isInUse);
    for (const owner of owners) this.#existing.add(owner);
    const sources = owners.flatMap(sourcesOf);
    for (const source of sources) source.findLateChanges(Infinity);
    for (const source of sources) {
      this.tracks.set(source, trackOf(source, true));
      if (source.container !== undefined) this.#existing.add(source.container);
    }
    for (const owner of owners) {
      const place = mountingOf(owner)?.place;
      if (place === undefined) continue;
      const tracks = new Map<string, Track>();
      for (const [name, source] of holdingsOf(owner))
        tracks.set(name, this.tracks.get(source) ?? trackOf(source, true));
      this.lives.set(owner, { place, until: Infinity, tracks });
    }
    for (const life of [...pastLives(), ...this.lives.values()])
      if (!this.#places.get(life.place)?.push(life)) this.#places.set(life.place, [life]);
  }

  /** The life that was at a place just after the entry `sequence` or, if there was none, the next one. */
  lifeAt(place: string, sequence: number): Life | undefined {
    const [life, next] = this.#places.get(place)?.filter(({ until }) => until >= sequence) ?? [];
    // Siblings with the same key have the same place, and cannot be told apart.
    return life?.until === Infinity && next !== undefined ? undefined : life;
  }

  /** Whether a component that has mounted since only looks on at this source, which the track is not about. */
  isBorrowed(component: Owner, { place, container }: Source, track: Track): boolean {
    if (this.#existing.has(component)) return false;
    const isOthersContainer = this.#existing.has(container) && container !== track.held?.container;
    return isOthersContainer || this.#existing.has(place.owner);
  }
}
