import { causeOf } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { closeCall, runUnder } from '../../calls/open-calls.js';

/** One fetch or mutation. Its first attempt runs under its own call, and each retry under a call beneath that. */
export class Operation {
  readonly call: Frame;
  readonly #openRetry: () => Frame;
  #retry: Frame | undefined;
  #hasFailed = false;

  constructor(call: Frame, openRetry: () => Frame) {
    this.call = call;
    this.#openRetry = openRetry;
  }

  /** The call that what happens now belongs to. */
  get attempt(): Frame {
    return this.#retry ?? this.call;
  }

  /** Runs the app's `queryFn` or `mutationFn`. */
  run(proceed: () => unknown): void {
    if (this.#hasFailed && !this.call.hasEnded) {
      this.#hasFailed = false;
      causeOf((this.#retry = runUnder(this.call, this.#openRetry)));
    }
    runUnder(this.attempt, proceed);
  }

  /** An attempt has failed, and another is to follow. */
  failed(error: unknown): void {
    this.#hasFailed = true;
    if (this.#retry !== undefined) closeCall(this.#retry, 'threw', error);
  }

  end(end: 'returned' | 'threw', result: unknown): void {
    if (this.#retry !== undefined) closeCall(this.#retry, end, result);
    closeCall(this.call, end, result);
  }
}
