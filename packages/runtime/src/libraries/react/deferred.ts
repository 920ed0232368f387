import type { Fiber } from './fibers.js';

/* After a render in which `useDeferredValue` gave the old value, React renders the component again with no one asking. */

/** The render that a deferred value has yet to catch up with. */
export interface Lag {
  readonly reasons: string;
  readonly causes: readonly number[];
}

/**
 * The lag that a render leaves, given the one before. React does not tell which value is behind, so if the component
 * has rendered for different reasons meanwhile, no cause is sure.
 */
export function lagAfter(
  fiber: Fiber,
  reasons: readonly string[],
  causes: readonly number[],
  earlier: (fiber: Fiber) => Lag | undefined,
): Lag | undefined {
  if (fiber.lanes === 0 || !fiber._debugHookTypes?.includes('useDeferredValue')) return undefined;
  const [now, before] = [reasons.join(), earlier(fiber)?.reasons];
  return before === undefined || before === now ? { reasons: now, causes } : { reasons: '', causes: [] };
}
