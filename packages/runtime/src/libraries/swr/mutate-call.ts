import type { Frame } from '../../calls/frame.js';
import { abandonCall, closeCall } from '../../calls/open-calls.js';
import type { State } from './shapes.js';

/** One call of `mutate` that brings data. SWR keeps its result to itself, so the outcome is read from what it writes. */
export class MutateCall {
  readonly call: Frame;
  /** It has waited for a promise. */
  isAsync = false;
  readonly #committed: unknown;
  #writes = 0;
  #latest: State | undefined;

  constructor(call: Frame, before: State | undefined) {
    this.call = call;
    this.#committed = before?._c === undefined ? before?.data : before._c;
  }

  wrote(state: State): void {
    this.#writes++;
    this.#latest = state;
  }

  /** New data that is not optimistic proves a success. A failure looks the same as a result that is left out of the cache. */
  end(): void {
    const latest = this.#latest;
    const mayBeOptimistic =
      latest?._c !== undefined || (this.#committed === undefined && this.isAsync && this.#writes === 1);
    if (latest === undefined || latest.data === this.#committed || mayBeOptimistic) abandonCall(this.call);
    else closeCall(this.call, 'returned', latest.data);
  }
}
