import type { Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';

/** How many calls above an entry are looked at. The bound keeps the search linear under deep recursion. */
const CALLS_ABOVE = 24;
const REQUESTS_UNDER = 8;

/** Follows the links between the entries of one log. Any of them may lead to an entry that has been evicted. */
export class Links {
  readonly #bySequence = new Map<number, LogEntry>();
  readonly #requests = new Map<number, LogEntry[]>();
  readonly #bodies = new Map<number, Snapshot>();

  constructor(entries: readonly LogEntry[]) {
    for (const entry of entries) {
      this.#bySequence.set(entry.sequence, entry);
      if (entry.name === 'body' && entry.kind === 'event' && entry.parent !== undefined && entry.value)
        this.#bodies.set(entry.parent, entry.value);
      if (entry.role !== 'request') continue;
      for (const { sequence } of this.callsAbove(entry)) {
        const requests = this.#requests.get(sequence) ?? [];
        if (requests.push(entry) > REQUESTS_UNDER) requests.shift();
        this.#requests.set(sequence, requests);
      }
    }
  }

  causesOf({ causes }: LogEntry): LogEntry[] {
    return causes?.flatMap((cause) => this.#bySequence.get(cause) ?? []) ?? [];
  }

  /** The call around an entry. A subscriber has none, and then the request that it answers stands in. */
  above(entry: LogEntry): LogEntry | undefined {
    if (entry.parent !== undefined) return this.#bySequence.get(entry.parent);
    return entry.causes && this.causesOf(entry).find(({ role }) => role === 'request');
  }

  /** The innermost first. */
  callsAbove(entry: LogEntry): LogEntry[] {
    const calls: LogEntry[] = [];
    for (let call = this.above(entry); call && calls.length < CALLS_ABOVE; call = this.above(call))
      calls.push(call);
    return calls;
  }

  /** The body of the answer to a request, if the app has read it. */
  bodyOf({ sequence }: LogEntry): Snapshot | undefined {
    return this.#bodies.get(sequence);
  }

  /** The latest requests that were made beneath a call, at any depth. */
  requestsUnder({ sequence }: LogEntry): readonly LogEntry[] {
    return this.#requests.get(sequence) ?? [];
  }
}
