import type { Frame } from '../../calls/frame.js';
import { abandonCall, closeCall } from '../../calls/open-calls.js';
import { takePromiseOfMutate, whenSettled, type Settle } from './promises.js';
import type { State } from './shapes.js';

/** One call of `mutate` that brings data. It ends as its promise does. With none, the outcome is read from what it writes. */
export class MutateCall {
  readonly call: Frame;
  /** It has waited for a promise. */
  isAsync = false;
  readonly #committed: unknown;
  readonly #stopTaking: () => void;
  #hasPromise = false;
  #outcome: Parameters<Settle> | undefined;
  #hasEnded = false;
  #writes = 0;
  #latest: State | undefined;

  constructor(call: Frame, before: State | undefined) {
    this.call = call;
    this.#committed = before?._c === undefined ? before?.data : before._c;
    this.#stopTaking = takePromiseOfMutate((promise) => {
      this.#hasPromise = whenSettled(promise, (...outcome) => {
        this.#outcome = outcome;
        if (this.#hasEnded) this.leave();
      });
    });
  }

  wrote(state: State): void {
    this.#writes++;
    this.#latest = state;
  }

  /** SWR will write nothing more for it, as when a later one has taken its place. */
  leave(): void {
    this.#hasEnded = true;
    this.#stopTaking();
    if (this.#outcome !== undefined) closeCall(this.call, ...this.#outcome);
    else if (!this.#hasPromise) abandonCall(this.call);
  }

  /** New data that is not optimistic proves a success. A failure looks the same as a result that is left out of the cache. */
  end(): void {
    const latest = this.#latest;
    const mayBeOptimistic =
      latest?._c !== undefined || (this.#committed === undefined && this.isAsync && this.#writes === 1);
    if (latest !== undefined && latest.data !== this.#committed && !mayBeOptimistic)
      this.#outcome ??= ['returned', latest.data];
    this.leave();
  }
}
