import type { LoggerLike } from '../log/entry.js';
import type { Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';

/** Something that ends with the function it was declared in. */
export interface Local {
  readonly site: Site;
  leave(result: unknown): void;
}

/** One run of an instrumented function. A frame with no entry only carries its caller's cause along. */
export class Frame {
  /** The sequence of the innermost logged call. */
  cause: number | undefined;
  /** The frame that was running when this one last started or resumed. */
  outer: Frame | undefined = undefined;
  running = false;
  site: Site | undefined = undefined;
  owner: Owner | undefined = undefined;
  /** Set from when the call is logged until its outcome is. */
  entry: Entry | undefined = undefined;
  logger: LoggerLike | undefined = undefined;
  startTime = 0;
  end: 'fell-off' | 'returned' | 'threw' = 'fell-off';
  result: unknown = undefined;
  locals: Local[] | undefined = undefined;
  /** The async call that this frame made last, in case it is about to return that call's promise. */
  lastAsyncChild: Frame | undefined = undefined;
  /** Calls that returned this call's promise, and end as it does. */
  followers: Frame[] | undefined = undefined;
  settled: Settlement | undefined = undefined;
  /** For a wrapper's frame: the name of the wrapped function, whose own frame may take the call over. */
  expects: string | undefined = undefined;

  /** It has made writes that `recorder.unpublished` is yet to log. */
  hasUnpublished = false;

  constructor(cause: number | undefined) {
    this.cause = cause;
  }

  /*
   * Generated code assigns to these in place of calling helpers. An assignment passes its value on just
   * as well, and takes no room on the stack, which deep recursion needs.
   */

  set returns(value: unknown) {
    this.end = 'returned';
    this.result = value;
  }

  set pauses(_value: unknown) {
    suspend(this);
  }

  set resumes(_value: unknown) {
    resume(this);
  }
}

export interface Settlement {
  readonly status: 'returned' | 'threw' | 'deferred';
  readonly value: unknown;
  readonly secret: boolean;
  /** For a method, its owner's identity. */
  readonly instance: object | undefined;
}

let current: Frame | undefined;

export function currentFrame(): Frame | undefined {
  return current;
}

/** Makes a frame the running one: at its start, after `await` or `yield`, and in `catch` and `finally`. */
export function resume<T>(frame: Frame, value?: T): T | undefined {
  if (!frame.running) {
    frame.running = true;
    frame.outer = current;
    current = frame;
  }
  return value;
}

/** Gives way to the frame that ran before: ahead of `await` or `yield`, and at the end. */
export function suspend(frame: Frame): void {
  if (frame.running) {
    if (frame.hasUnpublished) recorder.unpublished?.();
    frame.running = false;
    current = frame.outer;
    frame.outer = undefined;
  }
}

/** Runs `action` with `frame` as the running one. */
export function within<T>(frame: Frame, action: () => T): T {
  resume(frame);
  try {
    return action();
  } finally {
    suspend(frame);
  }
}

export function noteThrow(frame: Frame, error: unknown): unknown {
  frame.end = 'threw';
  frame.result = error;
  return error;
}
