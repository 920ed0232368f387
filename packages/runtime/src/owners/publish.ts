import { deliver, deliverOutcome } from '../log/deliver.js';
import type { LoggerLike } from '../log/entry.js';
import type { Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import { DefaultDebugLogger, listeners } from '../log/switch.js';
import { autoLogger, platformLogger } from '../loggers/platform.js';
import type { Owner } from './owner.js';
import type { Site } from './sites.js';

/** Hands an entry to its logger and to the listeners, and returns that logger. Call it while `busy`. */
export function publish(entry: Entry, owner: Owner, site: Site): LoggerLike {
  const context = site.options?.context ?? owner.options.context;
  if (context !== undefined) entry.context = context;
  if (recorder.rewound) entry.whileRewound = true;
  if (owner.resumed) {
    entry.afterDispose = true;
    owner.resumed = false;
  }
  const logger =
    site.options?.logger ??
    owner.options.logger ??
    site.module.logger ??
    DefaultDebugLogger.current ??
    (site.isOnlyAuto || entry.role !== undefined ? autoLogger : platformLogger);
  deliver(logger, entry, owner.receiver);
  if (listeners.length > 0) tellListeners(entry, owner.receiver);
  return logger;
}

export function publishOutcome(entry: Entry, logger: LoggerLike): void {
  deliverOutcome(logger, entry);
  if (listeners.length > 0) tellListenersOfOutcome(entry);
}

// A `for … of` takes so much bytecode that V8 would not inline the functions above.

function tellListeners(entry: Entry, receiver: unknown): void {
  for (const listener of listeners) deliver(listener.logger, entry, receiver);
}

function tellListenersOfOutcome(entry: Entry): void {
  for (const listener of listeners) deliverOutcome(listener.logger, entry);
}
