import { oneLine } from '../../base/one-line.js';
import { hideKnownSecrets } from '../../capture/secrets/text.js';
import type { Snapshot } from '../../capture/snapshot.js';
import type { LogEntry } from '../entry.js';
import { captureContext } from './context.js';
import { FORMAT, VERSION } from './format.js';
import type { EntryRecord, HeaderRecord, OutcomeRecord, WireValue } from './format.js';
import { writePrimitive, writeValue } from './write-value.js';

const RUN_ID_BYTES = 6;

/** JSON allows raw line separators and terminal controls in strings; `oneLine` turns them into its escapes. */
function line(record: HeaderRecord | EntryRecord | OutcomeRecord): string {
  return `${oneLine(JSON.stringify(record))}\n`;
}

function optional(snapshot: Snapshot | undefined): WireValue | undefined {
  return snapshot === undefined ? undefined : writeValue(snapshot);
}

function entryRecord(entry: LogEntry, run: string): EntryRecord {
  const { owner, location, context } = entry;
  // With a literal replaced, the offsets would point at the wrong places.
  const diagram =
    entry.diagram && hideKnownSecrets(entry.diagram.source) === entry.diagram.source
      ? entry.diagram
      : undefined;
  return {
    type: 'entry',
    run,
    sequence: entry.sequence,
    time: entry.time,
    kind: entry.kind,
    owner: { name: owner.name, id: owner.id },
    // A logger may have fixed these texts before a secret in them was known.
    name: hideKnownSecrets(entry.name),
    message: hideKnownSecrets(entry.message),
    parent: entry.parent,
    causes: entry.causes && [...entry.causes],
    role: entry.role,
    foundLate: entry.foundLate || undefined,
    argsLate: entry.argsLate || undefined,
    startOrder: entry.startOrder,
    afterWait: entry.afterWait || undefined,
    value: optional(entry.value),
    previous: optional(entry.previous),
    changes: entry.changes?.map(({ path, before, after }) => ({
      path: path.map(writePrimitive),
      before: optional(before),
      after: optional(after),
    })),
    changesCut: entry.changesCut || undefined,
    args: entry.args?.map((arg) => writeValue(arg)),
    ended: entry.ended,
    location: location && { file: location.file, line: location.line, column: location.column },
    stack: entry.stack,
    diagram: diagram && {
      source: diagram.source,
      parts: diagram.parts.map(({ offset, text, value }) => ({ offset, text, value: writeValue(value) })),
    },
    context: context === undefined ? undefined : writeValue(captureContext(context)),
    afterDispose: entry.afterDispose || undefined,
    whileRewound: entry.whileRewound || undefined,
  };
}

/** Writes a log piece by piece. Each method returns whole lines, and the pieces joined in order are a file. */
export class LogWriter {
  #run: string | undefined;
  #lastSequence = 0;

  /** Starts a run. Only a log that may stay empty needs to ask for this. With `endTime`, it ends a file. */
  header(endTime?: number): string {
    const bytes = crypto.getRandomValues(new Uint8Array(RUN_ID_BYTES));
    this.#run = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    this.#lastSequence = 0;
    return line({ format: FORMAT, version: VERSION, run: this.#run, endTime });
  }

  /** The entry, with its outcome if it has one already. A sequence that does not rise starts a new run. */
  entry(entry: LogEntry): string {
    const header = this.#run === undefined || entry.sequence <= this.#lastSequence ? this.header() : '';
    this.#lastSequence = entry.sequence;
    return header + this.lines(entry);
  }

  /** An entry's lines in the run that `header` has started. The caller puts them in rising order of sequence. */
  lines(entry: LogEntry): string {
    return line(entryRecord(entry, this.#run!)) + this.outcome(entry);
  }

  /** The outcome of a call, or nothing while it is running. */
  outcome({ sequence, outcome }: LogEntry): string {
    if (outcome === undefined || this.#run === undefined) return '';
    const { status, duration, value } = outcome;
    return line({ type: 'outcome', run: this.#run, sequence, status, duration, value: optional(value) });
  }
}

/** The text of a log file that holds `entries`, which are oldest first. */
export function serializeLog(entries: Iterable<LogEntry>): string {
  const writer = new LogWriter();
  let text = writer.header();
  for (const entry of entries) text += writer.entry(entry);
  return text;
}
