import { preciseNow } from '../log/clock.js';
import type { LogEntry } from '../log/entry.js';
import { LogWriter } from '../log/file/writer.js';
import type { Part } from './protocol.js';

/** A batch ends after this many milliseconds or characters, so that the page never stalls over a large log. */
const BATCH_TIME = 10;
const BATCH_LENGTH = 1_000_000;
/** Vite's socket closes on a message of 100 MiB, and a character may take six bytes there. */
const LONGEST_ENTRY = 12_000_000;

/** Entries that are written out together, as a log file. */
export interface Batch {
  readonly text: string;
  readonly entries: readonly LogEntry[];
}

export function warning(message: string): Part {
  return { type: 'warning', message };
}

export function countEntries(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'}`;
}

/** Writes out entries, which rise in sequence, one batch each time that it is resumed. */
export function* inBatches(entries: readonly LogEntry[], toPart: (batch: Batch) => Part): Generator<Part> {
  const writer = new LogWriter();
  for (let next = 0; next < entries.length;) {
    const deadline = preciseNow() + BATCH_TIME;
    const written: LogEntry[] = [];
    let text = writer.header();
    let tooLarge: LogEntry | undefined;
    do {
      const entry = entries[next++]!;
      const lines = writer.lines(entry);
      if (lines.length > LONGEST_ENTRY) tooLarge = entry;
      else {
        text += lines;
        written.push(entry);
      }
    } while (next < entries.length && !tooLarge && text.length < BATCH_LENGTH && preciseNow() < deadline);
    yield toPart({ text, entries: written });
    if (tooLarge) yield warning(`An entry of ${tooLarge.owner.name} is too large to send, and was left out.`);
  }
}
