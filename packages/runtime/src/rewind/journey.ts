import { harmless } from '../base/report.js';
import type { LogEntry } from '../log/entry.js';
import { recorder } from '../log/recorder.js';
import { originalOf } from '../loggers/prefixed.js';
import { openOwners, type Owner } from '../owners/owner.js';
import { UNCHANGED } from '../state/links.js';
import { ABSENT, type Source, type Writer } from '../state/source.js';
import { Goal, writeGoals } from './goal.js';
import { holdsResource, mayInherit } from './inheritance.js';
import { sourcesOf } from './live-state.js';
import { holdingsOf, type Life } from './lives.js';
import { mountingOf, type MountListener } from './mounts.js';
import { hasChanged, trackOf, type Lookup, type Track } from './past.js';
import { Patcher } from './patches.js';
import { isInUse, Present } from './present.js';
import { named, reportOn, type RestoreReport } from './report.js';
import type { Shared } from './revive.js';

const PRESENT = Infinity;

/** The track of a key that a store has gained while rewound. */
const NEVER_THERE: Track = {
  link: UNCHANGED,
  firstLink: UNCHANGED,
  lateLink: UNCHANGED,
  removable: true,
  held: { value: ABSENT, snapshot: undefined },
};

/** Finds entries by their sequence. It holds on to them, since new ones may push them out of the buffer. */
export function lookupIn(entries: readonly LogEntry[]): Lookup {
  const history = new Map<number, LogEntry>();
  for (const entry of entries) if (entry.kind === 'state') history.set(entry.sequence, originalOf(entry));
  return (sequence) => history.get(sequence);
}

function pauseSaving(sources: Iterable<Source>): (() => void)[] {
  const resumers: (() => void)[] = [];
  const pause = harmless((writer: Writer) => {
    const resume = writer.pauseSaving?.();
    if (resume) resumers.push(harmless(resume));
  });
  for (const writer of new Set([...sources].flatMap((source) => source.writer ?? []))) pause(writer);
  return resumers;
}

/** One stretch of rewinding, from leaving the present until the components that it unmounted are back. */
export class Journey implements MountListener {
  readonly present = new Present();
  readonly lookup: Lookup;
  readonly #patcher = new Patcher();
  readonly #resumeSaving = pauseSaving(this.present.tracks.keys());
  /** The first values of the components that have mounted on the way. */
  readonly #newcomers = new Map<Source, Track>();
  /** The component that has most lately been given each life. */
  readonly #heirs = new Map<Life, Owner>();
  /** The tracks that another source goes on with, or has no use for. */
  readonly #handedOver = new Set<Track>();
  /** Components that mounted while rewound, and were not there in the present. */
  readonly #passers = new Set<Owner>();
  /** Components that the return has mounted, for as long as the update that did so is running. */
  readonly #fleeting = new Set<Owner>();
  /** Sources that their component has filled with something live of its own. */
  readonly #leftAlone = new Set<Source>();
  #goals = new Map<Source, Goal>();
  #shared: Shared = new Map();
  #sequence = PRESENT;
  #hasReturned = false;

  constructor(entries: readonly LogEntry[]) {
    this.lookup = lookupIn(entries);
    recorder.rewound = true;
  }

  get hasReturned(): boolean {
    return this.#hasReturned;
  }

  goTo(sequence: number): void {
    this.#sequence = sequence;
    this.#patcher.revertThen(() => {
      this.#goals = new Map();
      this.#shared = new Map();
      const tracks = [...this.present.tracks, ...this.#newcomers];
      for (const owner of new Set(tracks.map(([source]) => source.place.owner))) {
        for (const source of isInUse(owner) ? sourcesOf(owner) : []) {
          const track = this.#ownTrack(source) ?? (source.removable ? NEVER_THERE : undefined);
          if (track !== undefined && !this.#leftAlone.has(source))
            this.#goals.set(source, this.#goal(source, track));
        }
      }
      for (const owner of openOwners())
        for (const goal of this.#inherit(owner)) this.#goals.set(goal.source, goal);
      this.#pursue([...this.#goals.values()]);
    });
  }

  returnToPresent(): void {
    try {
      // A subscriber may answer one restored source by writing to another, so a second pass has the last word.
      for (let pass = 0; pass < 2; pass++) this.goTo(PRESENT);
      this.#resumeHistories(this.#goals.values());
    } finally {
      for (const resume of this.#resumeSaving) resume();
      this.#hasReturned = true;
      recorder.rewound = false;
    }
  }

  /** Writes again what the app has answered with another value, as an effect does that resets state. */
  repeat(): void {
    const unmet = this.#liveGoals().filter(
      (goal) => goal.repeats-- > 0 && goal.refusal === undefined && !goal.isMet,
    );
    const overwritten: Goal[] = [];
    const dropped: Goal[] = [];
    for (const goal of unmet) {
      const { source } = goal;
      if (source.link === goal.linkAtWrite) {
        // The app has set the old value in the same update, so the source has seen no change at all.
        if (source.restoring !== undefined) dropped.push(goal);
        source.restoring = undefined;
      } else if (goal.track === this.#ownTrack(source) || !holdsResource(source)) overwritten.push(goal);
      else {
        this.#leftAlone.add(source);
        this.#goals.delete(source);
      }
    }
    writeGoals(dropped, false);
    // Back in the present the app's answer was logged as a real change, so undoing it is one too.
    writeGoals(overwritten, this.#hasReturned);
  }

  /** The user has acted, so a change from now on is theirs. */
  stopRepeating(): void {
    for (const goal of this.#goals.values()) goal.repeats = 0;
  }

  report(): RestoreReport {
    const goals = this.#liveGoals();
    if (!this.#hasReturned)
      return reportOn(goals.filter((goal) => goal.isPast || goal.refusal !== undefined));
    // What the app has changed since the return is its own affair.
    const awaited = goals.filter(({ source, track, refusal, linkAtWrite, value }) => {
      if (source.writer === undefined) return track !== this.#ownTrack(source) && source.link === linkAtWrite;
      return refusal !== undefined || (source.link === linkAtWrite && value !== ABSENT);
    });
    return { restored: 0, skipped: [...reportOn(awaited).skipped, ...this.#lost()] };
  }

  mounted(owner: Owner, begin: () => void): void {
    const place = mountingOf(owner)!.place;
    const life = place === undefined ? undefined : this.present.lifeAt(place, this.#sequence);
    if (this.#hasReturned && (life === undefined || !this.#isAwaited(life))) return begin();
    // Its first values are about to be replaced, even if it is the return that has mounted it.
    const { rewound } = recorder;
    recorder.rewound = true;
    try {
      begin();
      for (const source of holdingsOf(owner).values())
        if (this.#ownTrack(source) === undefined) this.#newcomers.set(source, trackOf(source, true));
      if (!this.#hasReturned && !this.present.lives.has(owner)) this.#passers.add(owner);
      const goals = this.#inherit(owner);
      for (const goal of goals) this.#goals.set(goal.source, goal);
      this.#pursue(goals);
      if (!this.#hasReturned) return;
      this.#resumeHistories(goals);
      this.#fleeting.add(owner);
      queueMicrotask(() => this.#fleeting.delete(owner));
    } finally {
      recorder.rewound = rewound;
    }
  }

  isPassing(owner: Owner): boolean {
    return !this.#hasReturned || this.#passers.has(owner);
  }

  #isAwaited(life: Life): boolean {
    const heir = this.#heirs.get(life);
    if (heir === undefined) return true;
    // A parent that mounts again first draws its initial state, so a child may come, go and come in one update.
    return this.#fleeting.has(heir) && !isInUse(heir);
  }

  #ownTrack(source: Source): Track | undefined {
    return this.present.tracks.get(source) ?? this.#newcomers.get(source);
  }

  #goal(source: Source, track: Track): Goal {
    return new Goal(source, track, this.#sequence, this.lookup, this.#shared);
  }

  #liveGoals(): Goal[] {
    return [...this.#goals.values()].filter(({ source }) => isInUse(source.place.owner));
  }

  /** The goals of a component that stands where another one was at the time. */
  #inherit(owner: Owner): Goal[] {
    const place = isInUse(owner) ? mountingOf(owner)?.place : undefined;
    const life = place === undefined ? undefined : this.present.lifeAt(place, this.#sequence);
    if (life === undefined) return [];
    const isHome = this.#sequence === PRESENT;
    if (isHome) this.#heirs.set(life, owner);
    if (isHome) this.#passers.delete(owner);
    if (life === this.present.lives.get(owner)) return [];
    return [...holdingsOf(owner)].flatMap(([name, source]) => {
      const track = life.tracks.get(name);
      const own = this.#ownTrack(source) ?? NEVER_THERE;
      if (track === undefined || track === own) return [];
      if (this.present.isBorrowed(owner, source, track)) return [];
      if (isHome) this.#handedOver.add(track);
      const goal = this.#goal(source, track);
      return !this.#leftAlone.has(source) && mayInherit(owner, goal, own) ? [goal] : [];
    });
  }

  #pursue(goals: readonly Goal[]): void {
    for (const { source, patches } of goals) this.#patcher.apply(source, patches);
    writeGoals(goals, false);
  }

  /** What happened while rewound drops out of each source's history. */
  #resumeHistories(goals: Iterable<Goal>): void {
    for (const goal of goals) {
      const { source, track } = goal;
      if (source.writer === undefined || goal.refusal !== undefined) continue;
      source.link = goal.linkAtWrite = track.link;
      source.firstLink = track.firstLink;
    }
  }

  #lost(): RestoreReport['skipped'] {
    return [...this.present.tracks]
      .filter(([source, track]) => source.writer && hasChanged(track) && !this.#handedOver.has(track))
      .filter(([source]) => !this.#goals.has(source) && !isInUse(source.place.owner))
      .map(([source]) => ({ ...named(source), reason: 'its owner was disposed or unmounted while rewound' }));
  }
}
