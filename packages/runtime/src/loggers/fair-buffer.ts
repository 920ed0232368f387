import type { LogEntry } from '../log/entry.js';

/** The share of the entries that stays when the buffer is full. Thinning takes time, so it is done seldom. */
const KEPT = 0.8;

/** How far back an entry's chain is kept. In a loop whose turns cause each other, it would be as long as the buffer. */
const CHAIN = 100;

function sourceOf({ owner, name }: LogEntry): string {
  return `${owner.name}\n${name}`;
}

/** The most entries that each source may keep, if all of them are to fit in `room`. */
function fairShare(counts: Iterable<number>, room: number): number {
  const rising = [...counts].sort((a, b) => a - b);
  let left = room;
  for (const [index, count] of rising.entries()) {
    const share = left / (rising.length - index);
    if (count > share) return Math.floor(share);
    left -= count;
  }
  return Infinity;
}

/** The latest `share` entries of each source, and up to `roomForChains` others that have led to them. Newest first. */
function select(
  entries: readonly LogEntry[],
  sources: readonly string[],
  share: number,
  roomForChains: number,
): { kept: LogEntry[]; hasAllChains: boolean } {
  const kept: LogEntry[] = [];
  const taken = new Map<string, number>();
  /** For each entry that a kept one leads back to, how many further steps of that chain are wanted. */
  const needed = new Map<number | undefined, number>();
  let wanted = 0;
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index]!;
    const count = taken.get(sources[index]!) ?? 0;
    const steps = count < share ? CHAIN : needed.get(entry.sequence);
    if (steps === undefined || (count >= share && ++wanted > roomForChains)) continue;
    taken.set(sources[index]!, count + 1);
    kept.push(entry);
    for (const earlier of steps > 0 ? [entry.parent, ...(entry.causes ?? [])] : [])
      needed.set(earlier, Math.max(steps - 1, needed.get(earlier) ?? 0));
  }
  return { kept, hasAllChains: wanted <= roomForChains };
}

/**
 * A buffer that makes room by dropping the oldest entries of the sources that have the most. So a drag or a ticking
 * clock does not push out the click of five minutes ago. An entry that stays keeps the chain that led to it.
 */
export class FairBuffer {
  readonly capacity: number;
  dropped = 0;
  #entries: LogEntry[];

  constructor(capacity: number, entries: readonly LogEntry[] = []) {
    this.capacity = capacity;
    this.#entries = [...entries];
  }

  push(entry: LogEntry): void {
    if (this.#entries.length >= this.capacity) this.#thin();
    this.#entries.push(entry);
  }

  /** A copy, oldest first. */
  toArray(): LogEntry[] {
    return this.#entries.slice();
  }

  clear(): void {
    this.#entries = [];
    this.dropped = 0;
  }

  #thin(): void {
    const room = Math.floor(this.capacity * KEPT);
    const sources = this.#entries.map(sourceOf);
    const counts = new Map<string, number>();
    for (const source of sources) counts.set(source, (counts.get(source) ?? 0) + 1);
    const most = Math.floor((this.capacity + room) / 2);

    let kept: LogEntry[] = [];
    // Where the chains do not fit, every source gives up some more of its oldest entries.
    for (
      let share = Math.max(1, fairShare(counts.values(), room));
      share >= 1;
      share = Math.floor(share / 2)
    ) {
      const shared = [...counts.values()].reduce((sum, count) => sum + Math.min(count, share), 0);
      const selection = select(this.#entries, sources, share, most - shared);
      ({ kept } = selection);
      if (selection.hasAllChains) break;
    }
    kept.length = Math.min(kept.length, most);
    this.dropped += this.#entries.length - kept.length;
    this.#entries = kept.reverse();
  }
}
