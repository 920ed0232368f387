import { isPlainObject, peekOwn, type AnyFunction } from '../../base/peek.js';
import { standIn } from '../../base/stand-in.js';
import { frameForNow } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { runUnder } from '../../calls/open-calls.js';

/*
 * Toolkit dispatches the end of an async thunk after `await`s of its own, where no cause is running. That action has
 * the `requestId` of the `pending` one, so it can go on from the same call. This is done ahead of all other middleware,
 * so that what those dispatch in answer, as RTK Query does for the tags that a mutation invalidates, goes on from it too.
 */

/** Thunks that are remembered. One that never ends must not be kept for good. */
const OPEN_THUNKS = 1000;

interface Run {
  /** Undefined if several open runs have the same id, as an `idGenerator` may give them. */
  cause: Frame | undefined;
  count: number;
}

function stepOf(action: unknown): { readonly id: string; readonly isStart: boolean } | undefined {
  const meta = isPlainObject(action) ? peekOwn(action, 'meta') : undefined;
  if (!isPlainObject(meta)) return undefined;
  const [type, id, status] = [
    peekOwn(action as object, 'type'),
    peekOwn(meta, 'requestId'),
    peekOwn(meta, 'requestStatus'),
  ];
  if (typeof type !== 'string' || typeof id !== 'string' || typeof status !== 'string') return undefined;
  // A thunk that its `condition` refuses has never begun.
  if (!type.endsWith(`/${status}`) || peekOwn(meta, 'condition') === true) return undefined;
  return { id: type.slice(0, -status.length) + id, isStart: status === 'pending' };
}

function followThunks(): (next: AnyFunction) => AnyFunction {
  const runs = new Map<string, Run>();
  return (next) =>
    standIn(next, (proceed, _, [action]) => {
      const step = stepOf(action);
      if (step === undefined) return;
      const run = runs.get(step.id);
      if (step.isStart) {
        runs.set(step.id, { cause: run ? undefined : frameForNow(), count: (run?.count ?? 0) + 1 });
        if (runs.size > OPEN_THUNKS) runs.delete(runs.keys().next().value!);
      } else if (run !== undefined) {
        if (--run.count === 0) runs.delete(step.id);
        runUnder(run.cause, proceed);
      }
    });
}

/** Takes the `middleware` option of `configureStore`. What Toolkit would reject is left for it to reject. */
export function withThunksFollowed(option: unknown): unknown {
  const extend = (list: unknown): unknown =>
    Array.isArray(list) && list.length > 0 ? [followThunks, ...list] : list;
  if (option === undefined) return (getDefaults: () => unknown) => extend(getDefaults());
  return typeof option === 'function'
    ? (getDefaults: unknown) => extend(option(getDefaults))
    : extend(option);
}
