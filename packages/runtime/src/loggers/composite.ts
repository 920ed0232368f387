import { assertLogger, deliver, deliverOutcome } from '../log/deliver.js';
import type { DebugLogger, LogEntry, LoggerLike } from '../log/entry.js';

/** Passes each entry to all its loggers. One that throws does not starve the others. */
export class CompositeLogger implements DebugLogger {
  readonly #loggers: readonly LoggerLike[];

  constructor(...loggers: LoggerLike[]) {
    loggers.forEach((logger, index) => assertLogger(logger, `CompositeLogger's argument ${index + 1}`));
    this.#loggers = loggers;
  }

  log(entry: LogEntry, receiver?: unknown): void {
    for (const logger of this.#loggers) deliver(logger, entry, receiver);
  }

  settle(entry: LogEntry): void {
    for (const logger of this.#loggers) deliverOutcome(logger, entry);
  }
}
