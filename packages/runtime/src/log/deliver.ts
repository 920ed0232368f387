import { reportOnce } from '../base/report.js';
import type { LogEntry, LoggerLike } from './entry.js';

export function assertLogger(value: unknown, what: string): asserts value is LoggerLike {
  if (typeof value === 'function' || typeof (value as { log?: unknown } | null)?.log === 'function') return;
  const got = value === null ? 'null' : typeof value;
  throw new TypeError(`${what} must be a function or an object with a log method, but is ${got}.`);
}

function report(logger: LoggerLike, error: unknown): void {
  const culprit = Object(logger) === logger ? logger : report;
  reportOnce(culprit, 'A logger threw. The app goes on, and its further errors are not reported.', error);
}

/** An async logger's rejection would otherwise be an unhandled one, in the app. */
function watch(logger: LoggerLike, result: unknown): void {
  if (result instanceof Promise) result.catch((error: unknown) => report(logger, error));
}

export function deliver(logger: LoggerLike, entry: LogEntry, receiver: unknown): void {
  try {
    const result: unknown =
      typeof logger === 'function' ? logger(entry, receiver) : logger.log(entry, receiver);
    if (result !== undefined) watch(logger, result);
  } catch (error) {
    report(logger, error);
  }
}

export function deliverOutcome(logger: LoggerLike, entry: LogEntry): void {
  try {
    const result: unknown = typeof logger === 'function' ? undefined : logger.settle?.(entry);
    if (result !== undefined) watch(logger, result);
  } catch (error) {
    report(logger, error);
  }
}
