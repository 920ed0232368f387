// A namespace import, because a server component's React lacks the hooks and rejects named imports of them.
import * as React from 'react';
import { harmless, notice } from '../../base/report.js';
import { skipWhile } from '../../calls/calls.js';
import type { DebuggableOptions } from '../../owners/options.js';
import type { Site } from '../../owners/sites.js';
import { noteUnmount } from '../../rewind/mounts.js';
import { collectChanges, committing, currentCommit, endCommit } from './commits.js';
import {
  findRenderer,
  hasDispatcher,
  isProductionBuild,
  isRendering,
  isRenderingItself,
} from './internals.js';
import { noticeIfUnheard } from './renders.js';
import { Scope, type Render } from './scope.js';

export { useEffectBody, useEffectDependencies } from './effects.js';
export {
  noteAssignable,
  noteLocal,
  restorableReducer,
  useNotedAction,
  useNotedReducer,
  useNotedState,
} from './state-hooks.js';

/** The renders that React is committing, whose changes have not been logged yet. */
let committed: Render[] = [];

/** Runs for every component before the first layout effect of any, which may answer a change of its parent's. */
function announce(render: Render): void {
  noticeIfUnheard();
  render.commit = currentCommit();
  render.scope.latest = render;
  if (render.scope.isMounted) committed.push(render);
}

const commit = /* @__PURE__ */ harmless((render: Render) => {
  const renders = [...committed, render];
  committed = [];
  committing(() => {
    for (const { scope, notes } of renders) scope.commit(notes);
  });
});

const unmount = /* @__PURE__ */ harmless((scope: Scope, hasEffects: boolean) => {
  scope.latest = hasEffects ? { dependencies: undefined, commit: currentCommit() } : undefined;
  committed = committed.filter((render) => render.scope !== scope);
  noteUnmount(scope.owner);
  scope.owner.end();
});

// React 18 warns of a layout effect on the server, where neither kind runs.
const useCommitEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

function renderOf(scope: Scope): Render {
  return { scope, notes: [], dependencies: undefined, commit: undefined };
}

// oxlint-disable react-hooks/rules-of-hooks -- Whether hooks may be added is the same in each render of a component.
function useMountedScope(scope: Scope, isAuto: boolean): Render {
  const render = scope.noteRender(renderOf(scope));
  useCommitEffect(() => commit(render));
  // Unlike other effects, this kind is not cleaned up when Suspense hides the component, nor by StrictMode.
  React.useInsertionEffect(() => () => unmount(scope, isAuto), [scope, isAuto]);
  if (isAuto) {
    endCommit();
    React.useInsertionEffect(() => announce(render));
  }
  return render;
}

function useScopeState(create: () => Scope): Scope | undefined {
  try {
    return React.useState(create)[0];
  } catch {
    // React is not rendering. If the function does call a hook of React's, that will say so.
    return undefined;
  }
}

/** A component without hooks may be called as a plain function, even conditionally, where a hook would crash its caller. */
function isSafeWithoutHooks(site: Site, self: unknown): boolean {
  const isItself = isRenderingItself(site.name, self);
  if (isItself === undefined && isProductionBuild() && typeof document !== 'undefined') {
    notice(
      `The locals of ${site.name} are not logged. It calls no hook, and React's production build does not tell ` +
        'whether it is rendered or called as a function. Use the development build, or call any hook in it.',
    );
  }
  return isItself === true;
}

/**
 * Goes first in an annotated component or hook. Where no hook may be added, its notes go nowhere: in a
 * server component, outside a render, and in a component without hooks that another one calls directly.
 * `self` is the function of a component without hooks.
 */
export function useScope(site: Site, options?: DebuggableOptions, self?: unknown): Render {
  const create = (): Scope => new Scope(site, options);
  const mayAddHooks = hasDispatcher() && (!site.data.hasNoHooks || isSafeWithoutHooks(site, self));
  const scope = mayAddHooks ? useScopeState(create) : undefined;
  return scope === undefined ? renderOf(create()) : useMountedScope(scope, site.module.data.auto === true);
}
// oxlint-enable react-hooks/rules-of-hooks

/** Keeps the helpers that a render calls out of a log that traces everything. */
export function skipRenders(): void {
  skipWhile(isRendering);
}

/** Runs at the top of each file with components that the `auto` option has selected. */
export function followEffects(): void {
  collectChanges();
  findRenderer();
}
