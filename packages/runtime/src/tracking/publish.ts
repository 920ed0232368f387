import type { LoggerLike } from '../entry.js';
import { DefaultDebugLogger, listeners } from '../loggers/default.js';
import { deliver, deliverOutcome } from '../loggers/deliver.js';
import { platformLogger } from '../loggers/platform.js';
import type { Entry } from './entries.js';
import { currentCause, MUTED } from './frame.js';
import type { Owner } from './owner.js';
import type { Site } from './sites.js';

export const recorder = {
  /** True while a capture or a logger runs. What those do is not logged, so neither can loop. */
  busy: false,
  /** True while time travel has the app in a past state. */
  rewound: false,
};

export function isRecording(): boolean {
  return DefaultDebugLogger.enabled && !recorder.busy && currentCause() !== MUTED;
}

/** The cause for code that starts now and goes on later. */
export function causeToCarry(): number | undefined {
  return recorder.busy ? MUTED : currentCause();
}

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
    platformLogger;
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
