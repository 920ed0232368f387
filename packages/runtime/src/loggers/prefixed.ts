import { assertLogger, deliver, deliverOutcome } from '../log/deliver.js';
import { copyEntry, type DebugLogger, type LogEntry, type LoggerLike } from '../log/entry.js';

const originals = /* @__PURE__ */ new WeakMap<LogEntry, LogEntry>();

/** The state entry behind a prefixed copy. Time travel needs what only the original holds. */
export function originalOf(entry: LogEntry): LogEntry {
  return originals.get(entry) ?? entry;
}

/** Passes entries on with `prefix` and a space before each message. */
export class PrefixedLogger implements DebugLogger {
  readonly #prefix: string;
  readonly #delegate: LoggerLike;
  /** The delegate must get the same object in `settle` as it got in `log`. */
  readonly #running = new WeakMap<LogEntry, LogEntry>();

  constructor(prefix: string, delegate: LoggerLike) {
    assertLogger(delegate, "PrefixedLogger's delegate");
    this.#prefix = /(^|\s)$/.test(prefix) ? prefix : `${prefix} `;
    this.#delegate = delegate;
  }

  log(entry: LogEntry, receiver?: unknown): void {
    const copy = { ...entry, ...copyEntry(entry, { message: this.#prefix + entry.message }) };
    if (entry.kind === 'call') this.#running.set(entry, copy);
    else if (entry.kind === 'state') originals.set(copy, originalOf(entry));
    deliver(this.#delegate, copy, receiver);
  }

  settle(entry: LogEntry): void {
    const copy = this.#running.get(entry);
    if (copy !== undefined) deliverOutcome(this.#delegate, Object.assign(copy, { outcome: entry.outcome }));
  }
}
