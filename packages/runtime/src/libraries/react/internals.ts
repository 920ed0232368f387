// A namespace import, because a server component's React lacks these and rejects named imports of them.
import * as React from 'react';
import { functionName } from '../../base/peek.js';
import { componentOf, type Fiber } from './fibers.js';

// React has no public API for any of this. If these fields move, it is treated like its production build.

interface Internals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: {
    H?: unknown;
    A?: { getOwner?(): Fiber | null } | null;
  };
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: {
    ReactCurrentDispatcher?: { current: unknown };
    ReactCurrentOwner?: { current: Fiber | null };
  };
}

const read = <Key extends keyof Internals>(key: Key): Internals[Key] => (React as Internals)[key];
const version19 = read('__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE');
const version18 = read('__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED');

/** The component that React is rendering. Only a development build in a browser tells. */
export function renderingFiber(): Fiber | null | undefined {
  return version19?.A?.getOwner?.() ?? version18?.ReactCurrentOwner?.current;
}

export function isRendering(): boolean {
  return renderingFiber() != null;
}

/** False where a hook is sure to fail, and to print an error first. */
export function hasDispatcher(): boolean {
  return (
    typeof React.useState === 'function' &&
    version19?.H !== null &&
    version18?.ReactCurrentDispatcher?.current !== null
  );
}

/**
 * Whether React itself is running this function as a component, or undefined if React does not tell. A wrapper
 * that has taken the function's name counts as the function.
 */
export function isRenderingItself(name: string, self: unknown): boolean | undefined {
  const fiber = renderingFiber();
  if (fiber == null) return undefined;
  const component = componentOf(fiber);
  return component !== undefined && (component === self || functionName(component) === name);
}

/** Only a development build has a queue for `act`. */
export function isProductionBuild(): boolean {
  return !('actQueue' in (version19 ?? {})) && !('ReactCurrentActQueue' in (version18 ?? {}));
}
