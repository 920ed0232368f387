import type { DebugLogger } from '../log/entry.js';
import { ConsoleLogger } from './console.js';
import { UiDebugLogger } from './ui.js';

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
  return () => void viewers--;
}

/** The console, and in a browser the shared buffer too. On a server it keeps nothing. */
export const platformLogger: DebugLogger = {
  log(entry) {
    if (typeof document !== 'undefined') sharedBuffer().log(entry);
    if (viewers === 0) consoleLogger.log(entry);
  },
  settle(entry) {
    shared?.settle(entry);
    if (viewers === 0) consoleLogger.settle(entry);
  },
};
