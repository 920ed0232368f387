import { isObject } from '../../base/peek.js';
import type { Owner } from '../../owners/owner.js';
import { firstHookOf, TAG, type Fiber } from './fibers.js';
import type { RenderCauses } from './updates.js';

/** An instrumented component, or one use of an instrumented hook. */
export interface Tracked {
  readonly owner: Owner | undefined;
  /** Logs the state that React is about to commit. `logged` gets each state that changed, and its entry if it has one. */
  logState(logged: (name: string, sequence: number | undefined) => void, renderCauses: RenderCauses): void;
}

const byHolder = /* @__PURE__ */ new WeakMap<object, Tracked>();

/** `holder` is what React keeps: a class component's instance, or the state of a hook. */
export function markTracked(holder: object, tracked: Tracked): void {
  byHolder.set(holder, tracked);
}

export function trackedIn(fiber: Fiber): Tracked[] {
  const found: Tracked[] = [];
  const instance = fiber.tag === TAG.class ? byHolder.get(fiber.stateNode as object) : undefined;
  if (instance !== undefined) found.push(instance);
  for (let hook = firstHookOf(fiber); hook !== null; hook = hook.next) {
    const scope = hook.queue && isObject(hook.memoizedState) && byHolder.get(hook.memoizedState);
    if (scope) found.push(scope);
  }
  return found;
}
