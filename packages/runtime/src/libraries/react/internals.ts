// A namespace import, because a server component's React lacks these and rejects named imports of them.
import * as React from 'react';
import { functionName, isObject, peekOwn } from '../../base/peek.js';

// React has no public word for any of this. If these fields move, hooks are always added and renders get logged.

interface Fiber {
  readonly type?: unknown;
}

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

/** Only a development build in a browser knows it. */
function renderingFiber(): Fiber | null | undefined {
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

/** Whether React is known to be rendering a component that is not the one of this name. */
export function isRenderingOther(name: string): boolean {
  const type = renderingFiber()?.type;
  if (!isObject(type)) return false;
  const actual = functionName(typeof type === 'function' ? type : peekOwn(type, 'render'));
  // A bundler tells equal names apart as `Row2` or `Row$1`.
  return !actual.startsWith(name) || !/^\$?\d*$/.test(actual.slice(name.length));
}
