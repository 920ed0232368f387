import { isRenderingNow } from '../../calls/calls.js';
import type { Frame } from '../../calls/frame.js';
import { TAG, type Fiber } from './fibers.js';
import { renderers, type Renderer } from './devtools-hook.js';

/*
 * React says when a commit begins and when its layout effects have run, but not when it runs the passive ones. It does
 * say which fiber's code is running, and it runs the effects of one commit before it renders again in any root.
 */

const resolved = /* @__PURE__ */ Promise.resolve();
/** The frame of the latest commit, unless that was the viewer's. */
let latest: Frame | undefined;
let isCommitting = false;
let commits = 0;
/** React 18 may go on naming the root as the running fiber after a commit. */
let leftOver: Fiber | undefined;

function isInRender({ currentDispatcherRef: shared }: Renderer): boolean {
  // Outside a render, all hooks are the one function that throws.
  return shared?.A != null || shared?.current?.useState !== shared?.current?.useEffect;
}

export function isRendering(): boolean {
  return renderers.some(isInRender) || isRenderingNow();
}

function runningFiber(): Fiber | undefined {
  for (let index = 0; index < renderers.length; index++) {
    const fiber = renderers[index]!.getCurrentFiber?.();
    if (fiber != null) return fiber;
  }
  return undefined;
}

/** The fiber whose render is running, as opposed to its effects or handlers. */
export function fiberInRender(): Fiber | undefined {
  const fiber = runningFiber();
  return fiber !== undefined && !isCommitting && isRendering() ? fiber : undefined;
}

function stopCommitting(): void {
  isCommitting = false;
}

export function commitBegan(frame: Frame | undefined): void {
  latest = frame;
  isCommitting = true;
  // A view transition puts the rest of the commit off.
  void resolved.then(stopCommitting);
}

export function commitCount(): number {
  return commits;
}

export function layoutEnded(): void {
  commits++;
  stopCommitting();
  leftOver = runningFiber();
}

/** A root that is not known yet has begun to render or commit. */
function isInUnknownRoot(fiber: Fiber, isKnown: (root: unknown) => boolean): boolean {
  let top = fiber;
  while (top.return !== null) top = top.return;
  // A fiber that has been removed leads to no root.
  return top.tag === TAG.root && !isKnown(top.stateNode);
}

/** The frame of the commit whose work or effects React is running. */
export function runningCommit(isKnown: (root: unknown) => boolean): Frame | undefined {
  if (isCommitting || latest === undefined) return latest;
  const fiber = runningFiber();
  // React 19 names an element's fiber while its event handler runs.
  if (fiber === undefined || fiber === leftOver || typeof fiber.type === 'string' || isRendering())
    return undefined;
  leftOver = undefined;
  return isInUnknownRoot(fiber, isKnown) ? undefined : latest;
}
