import type { LogEntry } from '../entry.js';
import { damaged, fields, isFields, LineFault, text, type Fields } from './check.js';
import { FORMAT } from './format.js';
import { isUnfinished, parseLine } from './json-line.js';
import { linesOf, type LogInput } from './lines.js';
import { Runs } from './runs.js';

export interface ParsedLog {
  readonly entries: LogEntry[];
  /** What was left out, as sentences for the user. */
  readonly warnings: string[];
  /** When the recording ended, in epoch milliseconds, if the file says so. */
  readonly endTime?: number;
  /** If the file has several runs, such as page loads: the index in `entries` at which each after the first starts. */
  readonly runStarts?: readonly number[];
}

const NOT_JSON = 'it is not valid JSON';
/** Quotes inside JSON strings are escaped, so this is never a part of logged text. */
const HEADER_START = '{"format":"debuggable-log"';
const TEXT_LOG = /^\d{4}-\d\d-\d\dT\S+Z \[/;

function isHeader(record: unknown): record is Fields {
  return isFields(record) && record.format === FORMAT;
}

function notALog(line: string | undefined, number: number): Error {
  const advice = TEXT_LOG.test(line ?? '')
    ? " It looks like a text log, which cannot be read back: give FileLogger { format: 'jsonl' }."
    : '';
  return new Error(`This is not a Debuggable log: line ${number} is not a "${FORMAT}" header.${advice}`);
}

class LogReader {
  readonly #runs = new Runs();
  readonly #warnings: string[] = [];
  #number = 0;
  /** The number of an unfinished line. It was cut off if its run ends there, and is damaged otherwise. */
  #unfinished: number | undefined;
  #unknown: { firstLine: number; count: number } | undefined;

  read(input: LogInput): ParsedLog {
    try {
      for (const line of linesOf(input)) {
        this.#number++;
        // Trimming also drops a byte-order mark, of which joined files have several.
        const content = line?.trim();
        if (content !== '') this.#line(content);
      }
    } catch (error) {
      throw error instanceof LineFault ? new Error(`Line ${this.#number} ${error.message}`) : error;
    }
    if (this.#runs.isEmpty) throw new Error('This is not a Debuggable log: the file is empty.');
    this.#endRun();
    if (this.#unknown !== undefined) {
      const { firstLine, count } = this.#unknown;
      const others = count > 1 ? ` So were ${count - 1} more.` : '';
      this.#warnings.push(`Line ${firstLine} is a record of an unknown type, and was left out.${others}`);
    }
    const { endTime, laterStarts } = this.#runs;
    return {
      entries: this.#runs.join(),
      warnings: this.#warnings,
      ...(endTime !== undefined && { endTime }),
      ...(laterStarts.length > 0 && { runStarts: laterStarts }),
    };
  }

  #line(line: string | undefined): void {
    const record = line === undefined ? undefined : parseLine(line);
    if (isHeader(record)) {
      this.#endRun();
      return this.#runs.start(record);
    }
    if (this.#runs.isEmpty) throw notALog(line, this.#number);
    if (this.#unfinished !== undefined) {
      this.#number = this.#unfinished;
      damaged(NOT_JSON);
    }
    if (line === undefined) damaged('it is not valid UTF-8. Save the file as UTF-8');
    if (record === undefined) return this.#broken(line);
    const typed = fields(record, 'a record');
    const type = text(typed.type, 'type');
    if (type === 'entry') this.#runs.addEntry(typed);
    else if (type === 'outcome') this.#runs.addOutcome(typed);
    else (this.#unknown ??= { firstLine: this.#number, count: 0 }).count++;
  }

  #broken(line: string): void {
    // Joining files puts a header on the same line as a last record that has no line break.
    const seam = line.lastIndexOf(HEADER_START);
    if (seam > 0 && line.indexOf(HEADER_START, 1) === seam) {
      this.#line(line.slice(0, seam).trim());
      this.#line(line.slice(seam));
    } else if (isUnfinished(line)) this.#unfinished = this.#number;
    else damaged(NOT_JSON);
  }

  #endRun(): void {
    if (this.#unfinished === undefined) return;
    this.#warnings.push(`Line ${this.#unfinished} is cut off, and was left out.`);
    this.#unfinished = undefined;
  }
}

/**
 * Reads a log file. Pass bytes where you have them, so that UTF-16 is recognised. Throws an Error that
 * names the cause and the line for a file that is not a log, is of a newer version, damaged or too large.
 */
export function parseLog(input: LogInput): ParsedLog {
  return new LogReader().read(input);
}
