import type { LogEntry } from 'debuggable';

// It is taken at load, as the runtime's clocks are, so that a test's fake one does not reach the spans.
const preciseNow = performance.now.bind(performance);

/**
 * When a span starts and ends, in epoch milliseconds with a fraction. An entry's own time is cut to a whole
 * millisecond, which is longer than most calls. Used as it is, it would often start a child after its parent's end.
 */
export class Timing {
  readonly start: number;
  /** For a running call, the latest time of anything inside it. */
  #end: number;
  /** The precise clock's reading at `start`. */
  readonly #loggedAt = preciseNow();
  /** True if the call had ended before it was logged here, as one that was read from a file has. */
  readonly #isReplayed: boolean;
  /** The end that this call must not pass, because it is inside a replayed call. */
  readonly #limit: number = Infinity;
  #parent: Timing | undefined;

  constructor(entry: LogEntry, parent: Timing | undefined) {
    const duration = entry.outcome?.duration ?? 0;
    this.#isReplayed = entry.outcome !== undefined;
    this.#parent = parent;
    let start = entry.time;
    if (parent !== undefined && parent.#isReplayed) {
      // It is moved into its parent if the rounding of the two times can be all that puts it outside.
      const latestStart = parent.#end - duration;
      if (latestStart >= parent.start && entry.time - latestStart < 2) {
        start = Math.min(start, latestStart);
        this.#limit = parent.#end;
      }
    } else if (parent !== undefined) {
      // The parent's clock is more exact, unless the two disagree, as they do after the machine has slept.
      const measured = parent.start + (this.#loggedAt - parent.#loggedAt);
      if (Math.abs(measured - entry.time) < 2) start = measured;
    }
    this.start = this.#end = Math.max(start, parent?.start ?? start);
  }

  /** Returns the end of a span that took `duration`. It is no earlier than the end of anything inside it. */
  finish(duration: number): number {
    this.#end = Math.min(Math.max(this.#end, this.start + duration), this.#limit);
    const parent = this.#parent;
    if (parent !== undefined && !parent.#isReplayed) parent.#end = Math.max(parent.#end, this.#end);
    // A chain of timers would otherwise keep all of its ancestors alive.
    this.#parent = undefined;
    return this.#end;
  }
}
