import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { DebugLogger, LogEntry } from '../entry.js';
import { entryText, failureText } from './text.js';

export interface FileLoggerOptions {
  /** Adds to an existing file, in place of emptying it. `true` by default. */
  readonly append?: boolean;
}

/** Writes each entry to a file before `log` returns, so that a crash loses nothing. */
export class FileLogger implements DebugLogger {
  readonly #path: string;

  constructor(path: string, { append = true }: FileLoggerOptions = {}) {
    this.#path = resolve(path);
    mkdirSync(dirname(this.#path), { recursive: true });
    writeFileSync(this.#path, '', { flag: append ? 'a' : 'w' });
  }

  log(entry: LogEntry): void {
    appendFileSync(this.#path, `${entryText(entry, prefixOf(entry))}\n`);
  }

  settle(entry: LogEntry): void {
    const text = failureText(entry, prefixOf(entry));
    if (text !== undefined) appendFileSync(this.#path, `${text}\n`);
  }
}

function prefixOf(entry: LogEntry): string {
  return `${new Date(entry.time).toISOString()} [${entry.owner.name}] `;
}
