import { isObject } from '../base/peek.js';
import { currentSequence } from '../log/recorded-entry.js';
import { ownerOf, type Owner } from '../owners/owner.js';
import type { Source } from '../state/source.js';
import { sourcesOf } from './live-state.js';
import { hasChanged, trackOf, type Track } from './past.js';

/** The most unmounted components whose histories can still be found. */
const PAST_LIVES = 5000;

/** One component's stay at a place in the tree. Stays at the same place follow one another. */
export interface Life {
  readonly place: string;
  /** The latest sequence when it unmounted, or Infinity if it was mounted when the rewinding began. */
  readonly until: number;
  /** By the names that `holdingsOf` gives. */
  readonly tracks: ReadonlyMap<string, Track>;
}

/**
 * A component's sources by name, with those of each annotated object that it has held from the start. A component
 * that mounts again makes a new view model, and that one is to get the state of the old.
 */
export function holdingsOf(owner: Owner): Map<string, Source> {
  const holdings = new Map<string, Source>();
  const prefixes = new Map([[owner, '']]);
  for (const [holder, prefix] of prefixes) {
    for (const source of sourcesOf(holder)) {
      holdings.set(prefix + source.name, source);
      const inner = isObject(source.value) && !hasChanged(source) ? ownerOf(source.value) : undefined;
      if (inner !== undefined && !prefixes.has(inner)) prefixes.set(inner, `${prefix}${source.name}/`);
    }
  }
  return holdings;
}

/** Oldest first. A past life has only links into the log, so it keeps nothing of the app alive. */
const past = /* @__PURE__ */ new Set<Life>();
const lastLives = /* @__PURE__ */ new WeakMap<Owner, Life>();

export function pastLives(): Iterable<Life> {
  return past;
}

export function endLife(owner: Owner, place: string): void {
  const tracks = new Map([...holdingsOf(owner)].map(([name, source]) => [name, trackOf(source, false)]));
  const life = { place, until: currentSequence(), tracks };
  lastLives.set(owner, life);
  if (past.add(life).size > PAST_LIVES) past.delete(past.values().next().value!);
}

/** The component was only hidden, or its library was rehearsing an unmount. */
export function resumeLife(owner: Owner): void {
  past.delete(lastLives.get(owner)!);
}
