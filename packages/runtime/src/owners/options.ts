import type { LoggerLike } from '../log/entry.js';

/** The options of a marker. */
export interface DebuggableOptions {
  /** It lives as long as the program; no disposal is expected. */
  readonly isSingleton?: boolean;
  /** Log calls from their call sites, with the value of each sub-expression. */
  readonly diagram?: boolean;
  /** Call entries carry the caller's stack. */
  readonly captureStack?: boolean;
  /** Where this target's entries go, in place of the default logger. */
  readonly logger?: LoggerLike;
  /** Overrides the inferred owner name. */
  readonly name?: string;
  /** Any data, passed on as `entry.context`. */
  readonly context?: unknown;
}
