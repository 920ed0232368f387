import { formatSnapshot } from 'debuggable';
import { textFinder, type Finder } from 'debuggable/internal/analysis';
import type { LiveOwner } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { membersOf, holdsMembers, type Part } from '../tree/children.js';
import type { Found } from '../tree/lines.js';
import { partOf } from './readers.js';

export interface SearchResult {
  readonly text: string;
  /** By the owner's id, and then by the source's name. */
  readonly owners: ReadonlyMap<number, ReadonlyMap<string, Found>>;
  /** How many sources had more matches or parts than the search takes on. */
  readonly unfinished: number;
}

/** The search of one source's value. It yields after each part, so that its caller can spread it over time. */
class ValueSearch {
  isUnfinished = false;
  readonly #finder: Finder;
  readonly #seen = new WeakSet<object>();
  #parts = 0;
  #matches = 0;

  constructor(finder: Finder) {
    this.#finder = finder;
  }

  *search(label: string, part: Part, depth: number): Generator<void, Found | undefined> {
    const isHolder = holdsMembers(part.value);
    const isMatch = this.#finder.test(isHolder ? label : `${label}: ${formatSnapshot(part.value)}`);
    if (isMatch) this.#matches++;
    this.#parts++;
    const members = new Map<number, Found>();
    const { available, at } = membersOf(part, this.#seen);
    yield;
    for (let index = 0; index < available; index++) {
      const hasRoom =
        this.#parts < LIMITS.searchedParts &&
        this.#matches < LIMITS.stateMatches &&
        depth < LIMITS.searchDepth;
      if (!hasRoom) {
        this.isUnfinished = true;
        break;
      }
      const child = at(index);
      const found = yield* this.search(child.label, child, depth + 1);
      if (found !== undefined) members.set(index, found);
    }
    return isMatch || members.size > 0 ? { isMatch, members } : undefined;
  }
}

/** Looks for text in the keys and values of each owner whose name does not already hold it. */
export function* searchState(owners: readonly LiveOwner[], text: string): Generator<void, SearchResult> {
  const finder = textFinder(text);
  const results = new Map<number, Map<string, Found>>();
  let unfinished = 0;
  for (const owner of owners) {
    if (finder.test(owner.name)) continue;
    for (const source of owner.sources()) {
      const search = new ValueSearch(finder);
      const found = yield* search.search(source.name, partOf(source), 0);
      if (search.isUnfinished) unfinished++;
      if (found !== undefined)
        results.set(owner.id, (results.get(owner.id) ?? new Map()).set(source.name, found));
    }
  }
  return { text, owners: results, unfinished };
}
