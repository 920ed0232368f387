import type { DebugLogger, LoggerLike } from '../log/entry.js';
import { DefaultDebugLogger } from '../log/switch.js';
import { ConsoleLogger } from './console.js';
import { UiDebugLogger, watchedBuffers } from './ui.js';
import { givenChannelName } from './workers/address.js';
import { receiveFromWorkers } from './workers/receiver.js';
import { createSender } from './workers/sender.js';

const consoleLogger = /* @__PURE__ */ new ConsoleLogger();
let shared: UiDebugLogger | undefined;
let viewers = 0;

/** The buffer that a viewer with no `logger` shows. */
export function sharedBuffer(): UiDebugLogger {
  return (shared ??= new UiDebugLogger());
}

/** Keeps the console quiet while a viewer shows the shared buffer, until the returned function is called. */
export function quietConsole(): () => void {
  viewers++;
  showWorkers();
  return () => void viewers--;
}

/** Workers' entries go to the page's own default logger only when a viewer may be showing that one. */
function loggerForWorkers(): LoggerLike {
  const { current } = DefaultDebugLogger;
  const mayBeShown =
    current instanceof UiDebugLogger || [...watchedBuffers].some((buffer) => buffer !== shared);
  return (mayBeShown && current) || platformLogger;
}

/** Adds the entries of the workers that start from now on to this page's log. */
export function showWorkers(): void {
  receiveFromWorkers(loggerForWorkers);
}

/** Null anywhere but in a worker whose page takes its entries. It is undefined until the first entry. */
let toPage: Required<DebugLogger> | null | undefined;

function connectToPage(): Required<DebugLogger> | null {
  const channel = givenChannelName();
  return channel === undefined ? null : createSender(channel);
}

function createPlatformLogger(mayPrint: boolean): DebugLogger {
  return {
    log(entry) {
      if (toPage === undefined) toPage = connectToPage();
      if (toPage !== null) return toPage.log(entry);
      if (typeof document !== 'undefined') sharedBuffer().log(entry);
      if (mayPrint && viewers === 0) consoleLogger.log(entry);
    },
    settle(entry) {
      if (toPage) return toPage.settle(entry);
      shared?.settle(entry);
      if (mayPrint && viewers === 0) consoleLogger.settle(entry);
    },
  };
}

/**
 * The console, and in a browser the shared buffer too. On a server it keeps nothing. A worker leaves both to
 * its page, if that page listens.
 */
export const platformLogger: DebugLogger = /* @__PURE__ */ createPlatformLogger(true);

/** The same without the console, for what only the `auto` option records. */
export const autoLogger: DebugLogger = /* @__PURE__ */ createPlatformLogger(false);
