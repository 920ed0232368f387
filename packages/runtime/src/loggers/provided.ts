import type { LoggerLike } from '../log/entry.js';

/** By the plugin's `defaultLogger` option, for the files that the logger's file imports, which cannot import it. */
const loggers = /* @__PURE__ */ new Map<string, () => LoggerLike>();

export function provideLogger(option: string, read: () => LoggerLike): void {
  loggers.set(option, read);
}

export function providedLogger(option: string): LoggerLike | undefined {
  return loggers.get(option)?.();
}
