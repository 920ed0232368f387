import type { LogEntry } from '../log/entry.js';

/** The share of the entries that stays when the buffer is full. Thinning takes time, so it is done seldom. */
const KEPT = 0.8;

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
    const share = Math.max(1, fairShare(counts.values(), room));

    const kept: LogEntry[] = [];
    const taken = new Map<string, number>();
    const needed = new Set<number | undefined>();
    // A loop in which each turn causes the next has a chain as long as the buffer, so chains get limited room.
    let roomForChains = (this.capacity - room) / 2;
    for (let index = sources.length - 1; index >= 0; index--) {
      const entry = this.#entries[index]!;
      const count = taken.get(sources[index]!) ?? 0;
      if (count >= share && !(needed.has(entry.sequence) && roomForChains-- > 0)) continue;
      taken.set(sources[index]!, count + 1);
      kept.push(entry);
      needed.add(entry.parent);
      for (const cause of entry.causes ?? []) needed.add(cause);
    }
    kept.length = Math.min(kept.length, Math.floor((this.capacity + room) / 2));
    this.dropped += this.#entries.length - kept.length;
    this.#entries = kept.reverse();
  }
}
