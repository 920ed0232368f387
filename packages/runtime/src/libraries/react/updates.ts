import { isRenderingNow } from '../../calls/calls.js';
import { causeOf, frameForNow, prepareToKeep } from '../../calls/cause.js';
import { Frame, within } from '../../calls/frame.js';
import { recorder } from '../../log/recorder.js';
import { asTrackedUpdate } from './scheduled.js';

/*
 * React applies a `setState` later, perhaps with others, and perhaps after it has skipped some for a transition. So
 * each update notes who asked for it and what it came to. The value that is committed then tells which it was.
 */

/** Updates of one state that are remembered while none of them is committed. */
const PENDING = 50;

const UNKNOWN = /* @__PURE__ */ Symbol('not applied yet');

/** The author of state that a render sets. That follows from the render's props or state, not from the running event. */
export const DERIVED = /* @__PURE__ */ new Frame(undefined);

/** Gives the entries that have led to a component's render. */
export type RenderCauses = () => readonly number[];

export class Update {
  readonly frame: Frame;
  /** The state that it was last applied to. A plain value has none, since it replaces whatever was there. */
  before: unknown = UNKNOWN;
  result: unknown = UNKNOWN;
  /** It is part of a committed state, and React will apply it again after an earlier update that it skipped. */
  isCommitted = false;
  /** React has applied it as it was sent, and keeps that result even if StrictMode runs the updater again. */
  isSettled = false;

  constructor() {
    this.frame = isRenderingNow() ? DERIVED : frameForNow();
  }

  apply(state: unknown, compute: () => unknown): unknown {
    if (this.isSettled) return compute();
    this.before = state;
    return (this.result = compute());
  }
}

/** Who made a committed change. */
export interface Authors {
  readonly frame: Frame;
  /** Those of the earlier updates that it built on. */
  readonly others: readonly Frame[];
}

/** The updates that React has applied one after the other to arrive at a value, oldest first. */
function chainTo(value: unknown, updates: readonly Update[]): Update[] {
  const chain: Update[] = [];
  let wanted = value;
  for (const update of updates.toReversed()) {
    const isAfterPlainValue = chain[0]?.before === UNKNOWN;
    if (!Object.is(update.result, wanted) || (isAfterPlainValue && update.before !== UNKNOWN)) {
      if (isAfterPlainValue) break;
      continue;
    }
    chain.unshift(update);
    if (update.before !== UNKNOWN) wanted = update.before;
  }
  return chain;
}

/** The updates of one state that have not been committed. */
export class Updates {
  committed: unknown;
  #pending: Update[] = [];

  /** Notes an update, which `send` hands to React. */
  add<T>(update: Update, send: () => T): T {
    const latest = this.#pending.at(-1);
    const before = latest === undefined ? this.committed : latest.result;
    if (this.#pending.push(update) > PENDING) this.#pending.shift();
    const result = asTrackedUpdate(send);
    update.isSettled = update.result !== UNKNOWN;
    // Its calls are best kept while they still run. If it is not known to change anything, that waits for the commit.
    if (update.result === UNKNOWN) prepareToKeep(update.frame);
    else if (!Object.is(update.result, update.before === UNKNOWN ? before : update.before) && !recorder.busy)
      causeOf(update.frame);
    return result;
  }

  /** Takes the updates that have led to a committed value. */
  take(value: unknown): Authors | undefined {
    const pending = this.#pending;
    const chain = chainTo(value, pending);
    if (chain.length === 0) return undefined;
    const authors = chain.filter(
      ({ before, result, isCommitted }) =>
        !isCommitted && !Object.is(before === UNKNOWN ? this.committed : before, result),
    );
    for (const update of chain) update.isCommitted = true;
    // A plain value makes all before it void. Of the rest, React keeps the first that it skipped and all after that.
    const live = chain[0]!.before === UNKNOWN ? pending.slice(pending.indexOf(chain[0]!)) : pending;
    const skipped = live.findIndex(({ isCommitted }) => !isCommitted);
    this.#pending = skipped < 0 ? [] : live.slice(skipped);
    // Of several plain values in a row that are the same, the first has made the change.
    const frames = authors
      .filter((update, index) => index === 0 || update.before !== UNKNOWN)
      .map(({ frame }) => frame);
    const frame = frames.pop();
    return frame && { frame, others: frames };
  }

  /** Takes the latest update, for a state whose updates do not show their results. */
  takeLatest(): Authors | undefined {
    const frame = this.#pending.at(-1)?.frame;
    this.#pending = [];
    return frame && { frame, others: [] };
  }
}

/** Logs a change under the call that asked React for it or, if a render did, as an answer to what led to that render. */
export function logUnder({ frame, others }: Authors, log: () => void, renderCauses?: RenderCauses): void {
  const answered = frame === DERIVED ? renderCauses?.() : frame.causes;
  const earlier = others.map(causeOf);
  const parent = causeOf(frame);
  const cause = new Frame(parent);
  cause.followsWait = frame.isAfterWait;
  cause.causes = [...new Set([...earlier, ...(answered ?? [])])].filter(
    (it): it is number => it !== undefined && it > 0 && it !== parent,
  );
  within(cause, log);
}
