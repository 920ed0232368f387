import { isObject, peekOwn } from '../../base/peek.js';
import { firstHookOf, type Fiber } from './fibers.js';
import type { HookChange } from './store-changes.js';
import { displayNameOf } from './names.js';

/* Why a fiber has rendered, from its two copies. None of this runs the app's code. */

/** The keys whose values differ between two sets of props, or two states of a class component. */
export function changedKeys(before: unknown, after: unknown): string[] {
  if (before === after || !isObject(before) || !isObject(after)) return [];
  const keys = Object.keys(after).filter((key) => !Object.is(peekOwn(before, key), peekOwn(after, key)));
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) keys.push(key);
  return keys;
}

/** The states and external stores whose values have changed. */
export function changedHooks(before: Fiber, after: Fiber): HookChange[] {
  const changes: HookChange[] = [];
  let [old, hook] = [firstHookOf(before), firstHookOf(after)];
  for (; old !== null && hook !== null; old = old.next, hook = hook.next) {
    if (hook.queue === null || Object.is(old.memoizedState, hook.memoizedState)) continue;
    changes.push({
      isStore: 'getSnapshot' in hook.queue,
      before: old.memoizedState,
      after: hook.memoizedState,
    });
  }
  return changes;
}

export function changedContexts(before: Fiber, after: Fiber): object[] {
  const changed: object[] = [];
  for (let use = after.dependencies?.firstContext; use; use = use.next) {
    let old = before.dependencies?.firstContext;
    while (old && old.context !== use.context) old = old.next;
    if (old && !Object.is(old.memoizedValue, use.memoizedValue) && !changed.includes(use.context))
      changed.push(use.context);
  }
  return changed;
}

export function contextReason(context: object): string {
  const name = displayNameOf(context);
  return name === undefined ? 'context' : `context ${name}`;
}
