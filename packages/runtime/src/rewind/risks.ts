import type { PagePart } from '../adapters/adapter.js';
import { pageParts } from '../adapters/registry.js';
import { currentSequence, Entry } from '../log/recorded-entry.js';
import { openOwners } from '../owners/owner.js';
import type { Source } from '../state/source.js';
import { sourcesOf } from './live-state.js';
import { mountingOf } from './mounts.js';
import type { Lookup, Track } from './past.js';
import { isInUse } from './present.js';

/** Parts of the page that have the same name, and that a rewind may unmount. */
export interface Risk {
  readonly name: string;
  readonly count: number;
  /** All their state is tracked, and comes back when they mount again. */
  readonly comesBack: boolean;
}

export interface RewindPlan {
  /** What this rewind may unmount. */
  readonly risks: readonly Risk[];
  /** What only a rewind to a still earlier entry may unmount. */
  readonly furtherBack: readonly Risk[];
}

/** Everything in the page that holds state, with when it appeared. */
export function surveyPage(): PagePart[] {
  const parts = pageParts();
  const covered = new Set(parts.flatMap((part) => part.owners));
  // A tracked component is known even where its library's adapter cannot see into the page.
  for (const owner of openOwners()) {
    const mounting = mountingOf(owner);
    if (!mounting?.isMounted || covered.has(owner) || !sourcesOf(owner).some((source) => source.writer))
      continue;
    const since = Math.min(mounting.arrival.sequence, currentSequence());
    parts.push({
      name: owner.identity.name,
      since,
      comesBack: mounting.place !== undefined,
      owners: [owner],
    });
  }
  return parts;
}

/** The sequence of the oldest change that a rewind to `sequence` undoes, or Infinity. */
function firstUndone(tracks: ReadonlyMap<Source, Track>, sequence: number, lookup: Lookup): number {
  let first = Infinity;
  for (const [source, track] of tracks) {
    if (!isInUse(source.place.owner)) continue;
    for (let { link } = track; link > sequence && link !== track.firstLink;) {
      const entry = lookup(link);
      if (!(entry instanceof Entry)) break;
      first = Math.min(first, link);
      link = entry.link;
    }
  }
  return first;
}

function grouped(parts: readonly PagePart[]): Risk[] {
  const risks = new Map<string, Risk>();
  for (const { name, comesBack } of parts) {
    const key = `${comesBack} ${name}`;
    risks.set(key, { name, comesBack, count: (risks.get(key)?.count ?? 0) + 1 });
  }
  return [...risks.values()];
}

/** What was in the page before the first change that is undone was there at that time too, and so it stays. */
export function planFor(
  parts: readonly PagePart[],
  tracks: ReadonlyMap<Source, Track>,
  sequence: number,
  lookup: Lookup,
): RewindPlan {
  const first = firstUndone(tracks, sequence, lookup);
  const risks = grouped(parts.filter(({ since }) => since >= first));
  const earliest = risks.length === 0 ? first : firstUndone(tracks, 0, lookup);
  return { risks, furtherBack: grouped(parts.filter(({ since }) => since >= earliest && since < first)) };
}
