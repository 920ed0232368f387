import type { DebugLogger, LogEntry } from '../log/entry.js';

/** Keeps every entry, without a bound. Made for tests. */
export class InMemoryLogger implements DebugLogger {
  #entries: LogEntry[] = [];

  /** A copy, oldest first. */
  get entries(): readonly LogEntry[] {
    return this.#entries.slice();
  }

  get messages(): readonly string[] {
    return this.#entries.map((entry) => entry.message);
  }

  log(entry: LogEntry): void {
    this.#entries.push(entry);
  }

  clear(): void {
    this.#entries = [];
  }
}
