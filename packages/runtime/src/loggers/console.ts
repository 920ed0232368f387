import type { DebugLogger, LogEntry } from '../log/entry.js';
import { entryText, failureText } from './text.js';

interface ConsoleLoggerOptions {
  /** Shown in brackets before each line. `Debuggable` by default. */
  readonly tag?: string;
  /** Puts the owner's name before each message. */
  readonly showOwner?: boolean;
}

/** Prints `[Debuggable] name: daisy`. */
export class ConsoleLogger implements DebugLogger {
  readonly #tag: string;
  readonly #showOwner: boolean;

  constructor({ tag = 'Debuggable', showOwner = false }: ConsoleLoggerOptions = {}) {
    this.#tag = tag;
    this.#showOwner = showOwner;
  }

  log(entry: LogEntry): void {
    console.log(entryText(entry, this.#prefix(entry)));
  }

  settle(entry: LogEntry): void {
    if (entry.outcome?.status === 'threw') console.log(failureText(entry, this.#prefix(entry)));
  }

  #prefix(entry: LogEntry): string {
    return `[${this.#tag}] ${this.#showOwner ? `${entry.owner.name}.` : ''}`;
  }
}
