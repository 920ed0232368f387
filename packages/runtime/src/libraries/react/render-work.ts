import { harmless } from '../../base/report.js';
import { causeOf } from '../../calls/cause.js';
import { Frame } from '../../calls/frame.js';
import { originOf } from './commits.js';
import type { Fiber } from './fibers.js';
import { commitCount, fiberInRender } from './running.js';
import type { Scheduled } from './scheduled.js';

/*
 * A render may write to state or start a request. If React renders while an input is dispatched, that input is the
 * parent. A later render has nothing around it, so its work goes under the call that asked for it.
 */

type FindScheduled = (root: unknown) => Scheduled | undefined;

/** The nearest call that has asked for the render of a fiber or of one above it, if all of those have one origin. */
function askerOf(fiber: Fiber, findScheduled: FindScheduled): number | undefined {
  const path = [fiber];
  for (let above = fiber.return; above !== null; above = above.return) path.push(above);
  const scheduled = findScheduled(path.at(-1)!.stateNode);
  const askers = path
    .flatMap((it) => scheduled?.behindRenderOf(it) ?? [])
    .flatMap(({ frame, otherFrame }) => [causeOf(otherFrame), causeOf(frame)]);
  const origins = new Set(askers.map((it) => it && originOf(it)));
  return origins.size === 1 ? askers[0] : undefined;
}

/** Makes a function that gives a waiting frame for the render that is under way. Few are ever kept. */
export function renderWorkFinder(findScheduled: FindScheduled): () => Frame | undefined {
  const keep = harmless((frame: Frame, fiber: Fiber, turn: number) => {
    // A timer that the render has set keeps its frame too late to tell.
    if (fiber === fiberInRender() && turn === commitCount()) frame.cause = askerOf(fiber, findScheduled);
  });
  return () => {
    const fiber = fiberInRender();
    if (fiber === undefined) return undefined;
    const [frame, turn] = [new Frame(undefined), commitCount()];
    frame.isWaiting = true;
    frame.keep = () => keep(frame, fiber, turn);
    return frame;
  };
}
