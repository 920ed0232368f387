import type { LoggerLike } from '../entry.js';
import { assertLogger } from './deliver.js';

let enabled = true;
let prepare: (() => void) | undefined;

// An accessor that is written in the literal would make V8 keep the object as a slow dictionary.
export const DefaultDebugLogger = /* @__PURE__ */ Object.defineProperty({ current: undefined }, 'enabled', {
  enumerable: true,
  configurable: true,
  get: (): boolean => enabled,
  set(value: boolean): void {
    if (value) prepare?.();
    enabled = value;
  },
}) as {
  /** The logger for code that has none of its own. Read at each entry; unset means the platform default. */
  current: LoggerLike | null | undefined;
  /** `false` stops all capture. */
  enabled: boolean;
};

/** Sets what must run just before logging is switched on. */
export function whenSwitchedOn(action: () => void): void {
  prepare = action;
}

/** Replaced on each change, so that a listener may remove itself while it is being called. */
export let listeners: readonly { readonly logger: LoggerLike }[] = [];

/** Hears every entry, whatever its logger. Returns the function that removes the listener. */
export function addListener(listener: LoggerLike): () => void {
  assertLogger(listener, 'A listener');
  const registration = { logger: listener };
  listeners = [...listeners, registration];
  return () => {
    listeners = listeners.filter((other) => other !== registration);
  };
}
