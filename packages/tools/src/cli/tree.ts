import type { LogEntry } from 'debuggable';
import {
  indexOfSequence,
  isError,
  isPending,
  nearestCause,
  type Summary,
} from 'debuggable/internal/analysis';

/** An entry's place among those that are shown. */
export interface Placed {
  readonly entry: LogEntry;
  readonly depth: number;
  /** Whether the row that it is drawn under is what led to it. If not, the row has to name that. */
  readonly isUnderCause: boolean;
}

/** Entries before an effect among which the commit that ran it is looked for. */
const COMMIT_REACH = 1000;
/** Links that are followed from one entry. The bound keeps the work small under deep recursion. */
const LINKS = 1000;

/** Hangs each entry of a log under what led to it, as the viewer's story does. It reads only what it is asked about. */
export class Tree {
  readonly #entries: readonly LogEntry[];

  /** `entries` are oldest first, and may have gaps. */
  constructor(entries: readonly LogEntry[]) {
    this.#entries = entries;
  }

  at(sequence: number | undefined): LogEntry | undefined {
    const entry = sequence === undefined ? undefined : this.#entries[this.#indexOf(sequence)];
    return entry?.sequence === sequence ? entry : undefined;
  }

  /** Depth first: each of `shown` is followed by all of them that it has led to. */
  nested(shown: readonly LogEntry[]): Placed[] {
    const isShown = new Set(shown);
    const below = new Map<LogEntry | undefined, LogEntry[]>();
    for (const entry of shown) {
      const holder = this.#nearest(entry, isShown);
      const siblings = below.get(holder) ?? [];
      if (siblings.push(entry) === 1) below.set(holder, siblings);
    }
    const order: LogEntry[] = [];
    for (const stack = below.get(undefined)?.reverse() ?? []; stack.length > 0;) {
      const entry = stack.pop()!;
      order.push(entry);
      for (const child of below.get(entry)?.reverse() ?? []) stack.push(child);
    }
    return this.inOrder(order);
  }

  /** Keeps the order, and indents an entry only where what led to it is still open above it. */
  inOrder(shown: readonly LogEntry[]): Placed[] {
    const open: LogEntry[] = [];
    const isOpen = new Set<LogEntry>();
    return shown.map((entry) => {
      const holder = this.#nearest(entry, isOpen);
      while (open.length > 0 && open.at(-1) !== holder) isOpen.delete(open.pop()!);
      const isUnderCause =
        holder !== undefined && (holder.sequence === nearestCause(entry) || holder === this.#above(entry));
      isOpen.add(entry);
      return { entry, depth: open.push(entry) - 1, isUnderCause };
    });
  }

  /** What each of some inputs has led to, in all of the log. */
  summaries(inputs: readonly LogEntry[]): Map<LogEntry, Summary> {
    type Tally = { -readonly [Key in keyof Summary]: number };
    const empty = { changes: 0, events: 0, requests: 0, renders: 0, errors: 0, pending: 0, duration: 0 };
    const tallies = new Map<LogEntry, Tally>(inputs.map((input) => [input, { ...empty }]));
    const inputOf = new Map(inputs.map((input) => [input.sequence, input]));
    const first = inputs.reduce((least, { sequence }) => Math.min(least, sequence), Infinity);
    for (const entry of this.#entries.slice(this.#indexOf(first))) {
      const input = inputOf.get(nearestCause(entry) ?? 0);
      if (input === undefined || tallies.has(entry)) continue;
      inputOf.set(entry.sequence, input);
      const tally = tallies.get(input)!;
      const cause = this.at(nearestCause(entry))!;
      if (entry.kind === 'state') tally.changes++;
      else if (entry.role === 'request') tally.requests++;
      else if (entry.role === 'render') tally.renders++;
      else if (entry.kind === 'event' && entry.role === undefined && cause.role !== 'request') tally.events++;
      // An error that passes up through several calls is one error, and the same goes for a wait.
      if (isError(entry) && !isError(cause)) tally.errors++;
      if (isPending(entry) && (cause === input || !isPending(cause))) tally.pending++;
      tally.duration = Math.max(tally.duration, entry.time + (entry.outcome?.duration ?? 0) - input.time);
    }
    return tallies;
  }

  /** The place of the first entry whose sequence is at least this one. */
  #indexOf(sequence: number): number {
    return indexOfSequence(this.#entries.length, sequence, (index) => this.#entries[index]!.sequence);
  }

  /** A render follows the handlers, so it hangs under their input, and the effects that it ran hang under it. */
  #above(entry: LogEntry): LogEntry | undefined {
    const cause = this.at(nearestCause(entry));
    if (cause === undefined || entry.parent !== undefined) return cause;
    if (entry.role === 'effect') {
      const index = this.#indexOf(entry.sequence);
      const before = this.#entries.slice(Math.max(0, index - COMMIT_REACH), index);
      const render = before.findLast(({ role }) => role === 'render');
      return render?.causes?.includes(cause.sequence) ? render : cause;
    }
    if (entry.role !== 'render') return cause;
    let root = cause;
    for (let links = 0; links < LINKS; links++) {
      const next = this.at(nearestCause(root));
      if (next === undefined) break;
      root = next;
    }
    return root;
  }

  /** The nearest of `candidates` that an entry hangs under, at any distance. */
  #nearest(entry: LogEntry, candidates: ReadonlySet<LogEntry>): LogEntry | undefined {
    let link: LogEntry | undefined = entry;
    for (let links = 0; link !== undefined && links < LINKS; links++) {
      const above = this.#above(link);
      if (above !== undefined && candidates.has(above)) return above;
      link = this.at(nearestCause(link));
      if (link !== undefined && candidates.has(link)) return link;
    }
    return undefined;
  }
}
