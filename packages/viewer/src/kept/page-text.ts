import type { LogEntry } from 'debuggable';
import { LogWriter, secretsEdition } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';

interface Written {
  readonly outcome: LogEntry['outcome'];
  readonly lines: string;
}

/** Writes the end of a page's log as a log file, again and again. An entry is only written anew if it has changed. */
export class PageText {
  readonly #writer = new LogWriter();
  readonly #header = this.#writer.header();
  #written = new WeakMap<LogEntry, Written>();
  #edition = secretsEdition;

  /** Whether a secret has come to light since the last text, which may therefore hold it. */
  get isStale(): boolean {
    return this.#edition !== secretsEdition;
  }

  /** The latest entries that fit. It is undefined if there are none. */
  of(entries: readonly LogEntry[]): string | undefined {
    const known = this.isStale ? undefined : this.#written;
    [this.#written, this.#edition] = [new WeakMap(), secretsEdition];
    const pieces: string[] = [];
    let room = LIMITS.keptText - this.#header.length;
    for (let index = entries.length - 1, later = Infinity; index >= 0; index--) {
      const entry = entries[index]!;
      // A sequence that does not fall belongs to another run.
      if (!(entry.sequence < later)) break;
      later = entry.sequence;
      const before = known?.get(entry);
      const written = before && before.outcome === entry.outcome ? before : this.#write(entry);
      this.#written.set(entry, written);
      if ((room -= written.lines.length) < 0) break;
      if (written.lines !== '') pieces.push(written.lines);
    }
    return pieces.length > 0 ? this.#header + pieces.reverse().join('') : undefined;
  }

  #write(entry: LogEntry): Written {
    const { sequence, time, kind, owner, name, parent, causes, role, outcome } = entry;
    try {
      const lines = this.#writer.lines(entry);
      if (lines.length <= LIMITS.keptEntry) return { outcome, lines };
      // One huge value must not push out all that came before it.
      const message = `${name}: [too large to keep]`;
      const ending = outcome && { status: outcome.status, duration: outcome.duration };
      const stub = { sequence, time, kind, owner, name, message, parent, causes, role, outcome: ending };
      return { outcome, lines: this.#writer.lines(stub) };
    } catch {
      // An entry that the app made itself may lack a field that the file needs.
      return { outcome, lines: '' };
    }
  }
}
