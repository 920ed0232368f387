import { appendFileSync, closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { DebugLogger, LogEntry } from '../log/entry.js';
import { LogWriter } from '../log/file/writer.js';
import { entryText, failureText } from './text.js';

export interface FileLoggerOptions {
  /** Adds to an existing file, in place of emptying it. `true` by default. */
  readonly append?: boolean;
  /** `'text'`, the default, is for reading. `'jsonl'` is for `parseLog` and the viewer's Import. */
  readonly format?: 'text' | 'jsonl';
}

type Writer = Pick<LogWriter, 'header' | 'entry' | 'outcome'>;

const textWriter: Writer = {
  header: () => '',
  entry: (entry) => `${entryText(entry, prefixOf(entry))}\n`,
  outcome(entry) {
    const text = failureText(entry, prefixOf(entry));
    return text === undefined ? '' : `${text}\n`;
  },
};

/** Writes each entry to a file before `log` returns, so that a crash loses nothing. */
export class FileLogger implements DebugLogger {
  readonly #path: string;
  readonly #writer: Writer;

  constructor(path: string, { append = true, format = 'text' }: FileLoggerOptions = {}) {
    if (format !== 'text' && format !== 'jsonl') {
      throw new TypeError(`FileLogger's format must be 'text' or 'jsonl', but is ${String(format)}.`);
    }
    this.#path = resolve(path);
    this.#writer = format === 'jsonl' ? new LogWriter() : textWriter;
    mkdirSync(dirname(this.#path), { recursive: true });
    const lineBreak = append && endsMidLine(this.#path) ? '\n' : '';
    writeFileSync(this.#path, lineBreak + this.#writer.header(), { flag: append ? 'a' : 'w' });
  }

  log(entry: LogEntry): void {
    appendFileSync(this.#path, this.#writer.entry(entry));
  }

  settle(entry: LogEntry): void {
    const text = this.#writer.outcome(entry);
    if (text !== '') appendFileSync(this.#path, text);
  }
}

function prefixOf(entry: LogEntry): string {
  return `${new Date(entry.time).toISOString()} [${entry.owner.name}] `;
}

/** Whether an earlier program was stopped in the middle of a write. */
function endsMidLine(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0) return false;
  const last = Buffer.alloc(1);
  const file = openSync(path, 'r');
  try {
    readSync(file, last, 0, 1, stats.size - 1);
  } finally {
    closeSync(file);
  }
  return last.toString() !== '\n';
}
