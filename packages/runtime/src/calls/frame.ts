import type { LoggerLike } from '../log/entry.js';
import type { Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { follow, type Stretch } from './microtasks.js';
import { replyNow } from './replies.js';

/** Something that ends with the function it was declared in. */
export interface Local {
  readonly site: Site;
  leave(result: unknown): void;
}

/** Turns a frame that has been waiting into an entry, under the entry `parent`. */
export type Keep = (frame: Frame, parent: number | undefined) => void;

let framesStarted = 0;

/**
 * One run of an instrumented function. A frame with no entry only carries its caller's cause along.
 *
 * Under `auto` a frame starts out *waiting*: it notes its call and its caller, and becomes an entry only if
 * something is logged beneath it. cause.ts does that.
 */
export class Frame {
  /** Waiting frames become entries in any order, so their sequences do not tell which began first. */
  readonly startOrder = ++framesStarted;
  /** The sequence of the innermost logged call. While the frame waits, the one around it, if `caller` is unset. */
  cause: number | undefined;
  /** Other entries that have led to the change which is logged under it. */
  causes: readonly number[] | undefined = undefined;
  isWaiting = false;
  /** The waiting frame that this one's cause depends on. */
  caller: Frame | undefined = undefined;
  /** How many waiting frames are above it. */
  depth = 0;
  keep: Keep | undefined = undefined;
  /** Notes what a waiting frame's entry will need, and might not be able to learn later. */
  prepare: (() => void) | undefined = undefined;
  /** The arguments of a waiting call. */
  args: ArrayLike<unknown> | undefined = undefined;
  hasEnded = false;
  /** The DOM event that was being dispatched when it last started or resumed. */
  event: unknown = undefined;
  /** The framework's task that was under way when it last started or resumed. See `findTasksWith`. */
  task: Frame | undefined = undefined;
  /** Its function has no `try` around it, so it may end by a throw without a word. */
  isUnguarded = false;
  /** The frame that was running when this one last started or resumed. */
  outer: Frame | undefined = undefined;
  running = false;
  /** It goes on from an `await`, or is a callback, so whatever has woken it may be a reply. */
  isContinuation = false;
  /** It was started by a continuation, or by a frame that was. */
  followsWait = false;
  /** Set while the microtasks that it queues are being followed. */
  stretch: Stretch | undefined = undefined;
  site: Site | undefined = undefined;
  owner: Owner | undefined = undefined;
  /** Set from when the call is logged until its outcome is. */
  entry: Entry | undefined = undefined;
  logger: LoggerLike | undefined = undefined;
  startTime = 0;
  end: 'fell-off' | 'returned' | 'threw' | 'threw-unseen' = 'fell-off';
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

  /** Whether an `await` or a timer lies between what it does now and the start of its outermost call. */
  get isAfterWait(): boolean {
    return this.isContinuation || this.followsWait;
  }

  /** Whether a call or an input leads to it, logged or waiting. */
  get hasCause(): boolean {
    return this.isWaiting || this.cause !== undefined;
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
    this.isContinuation = true;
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

let findEvent: (() => unknown) | undefined;
let findTask: (() => Frame | undefined) | undefined;
let guard: ((frame: Frame) => void) | undefined;

/** Sets the function that gives the DOM event which is being dispatched. */
export function findEventsWith(finder: () => unknown): void {
  findEvent = finder;
}

export function currentEvent(): unknown {
  return findEvent?.();
}

/**
 * Sets the function that gives the frame of a task that a framework is running on its own account, such as the effects
 * of a commit. A task owes nothing to the call or the event in which the framework happens to run it.
 */
export function findTasksWith(finder: () => Frame | undefined): void {
  findTask = finder;
}

export function currentTask(): Frame | undefined {
  return findTask?.();
}

/** Sets what runs each time that an unguarded frame starts or resumes. */
export function guardWith(watch: (frame: Frame) => void): void {
  guard = watch;
}

/** For the start of a microtask, when no function is running, whatever a frame that was left behind says. */
export function clearCurrentFrame(): void {
  current = undefined;
}

export function currentFrame(): Frame | undefined {
  return current;
}

/** Makes a frame the running one: at its start, after `await` or `yield`, and in `catch` and `finally`. */
export function resume<T>(frame: Frame, value?: T): T | undefined {
  if (!frame.running) resumeDuring(frame, currentEvent(), currentTask());
  return value;
}

/** The same, for a frame that is not running and a caller that has just asked for the event and the task. */
export function resumeDuring(frame: Frame, event: unknown, task: Frame | undefined): void {
  frame.running = true;
  frame.outer = current;
  frame.event = event;
  frame.task = task;
  if (frame.isUnguarded) guard?.(frame);
  if (frame.isContinuation && current === undefined) wake(frame);
  current = frame;
}

function wake(frame: Frame): void {
  frame.causes = replyNow(frame.event) ?? frame.causes;
  follow(frame);
}

/** Gives way to the frame that ran before: ahead of `await` or `yield`, and at the end. */
export function suspend(frame: Frame): void {
  if (frame.running) {
    if (frame.hasUnpublished) recorder.unpublished?.();
    frame.running = false;
    if (frame.stretch !== undefined) frame.stretch = void frame.stretch.end();
    current = frame.outer;
    frame.outer = frame.task = undefined;
  }
}

/** Runs `action` with `frame` as the running one. */
export function within<T>(frame: Frame, action: () => T): T {
  resume(frame);
  follow(frame);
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
