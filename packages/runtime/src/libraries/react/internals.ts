// A namespace import, because a server component's React lacks these and rejects named imports of them.
import * as React from 'react';
import { intercept, stopIntercepting } from '../../base/intercept.js';
import { functionName } from '../../base/peek.js';
import { renderers } from './devtools-hook.js';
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

const awaitRender = {
  written(): void {
    const getCurrentFiber = version19?.A?.getOwner;
    if (getCurrentFiber === undefined) return;
    stopIntercepting(version19!, 'A', awaitRender);
    if (!isKnown()) renderers.push({ getCurrentFiber, currentDispatcherRef: version19 });
  },
};

function isKnown(): boolean {
  return renderers.some(({ currentDispatcherRef }) => currentDispatcherRef === version19);
}

/**
 * A framework loads react-dom before the app's code, and its hook for Fast Refresh keeps no list of renderers. While
 * React 19 renders, it hands out the same function that it gave that hook, so the next render makes up for it.
 */
export function findRenderer(): void {
  if (version19 === undefined || typeof document === 'undefined' || isKnown()) return;
  if (intercept(version19, 'A', awaitRender)) awaitRender.written();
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
