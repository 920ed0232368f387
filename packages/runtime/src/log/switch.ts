import { assertLogger } from './deliver.js';
import type { LoggerLike } from './entry.js';

export const DefaultDebugLogger: {
  /** The logger for code that has none of its own. Read at each entry; unset means the platform default. */
  current: LoggerLike | null | undefined;
  /** `false` stops all capture. */
  enabled: boolean;
} = { current: undefined, enabled: true };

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
