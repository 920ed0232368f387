import { recorder } from '../log/recorder.js';
import { DefaultDebugLogger } from '../log/switch.js';
import { currentEvent, currentFrame, currentTask, Frame } from './frame.js';
import { replyNow } from './replies.js';

/**
 * The cause of code that a logger has started, such as its timer's callback. Nothing is logged under it, so
 * a logger that writes to tracked state cannot feed itself.
 */
export const STARTED_BY_LOGGER = -1;

/** A timer that sets itself again would grow a chain of waiting frames for ever. Beyond this, its middle is dropped. */
const LONGEST_CHAIN = 100;

type InputFinder = (event: unknown, running: Frame | undefined) => Frame | undefined;

let findInput: InputFinder | undefined;

/** Sets the function that gives the frame of a DOM event, if that event is an input of the user's. */
export function findInputsWith(finder: InputFinder): void {
  findInput = finder;
}

let findRenderWork: (() => Frame | undefined) | undefined;

/** Sets the function that gives a frame for what a render does when no call or input is around it. */
export function findRenderWorkWith(finder: () => Frame | undefined): void {
  findRenderWork = finder;
}

/** The frame that is responsible for what happens now: the running one, or a task or input that has begun since. */
export function causingFrame(): Frame | undefined {
  return causingFrameDuring(currentEvent(), currentTask());
}

function causingFrameDuring(event: unknown, task: Frame | undefined): Frame | undefined {
  const frame = currentFrame();
  if (task !== undefined && task !== frame?.task) return task;
  const input = event === undefined || event === frame?.event ? undefined : findInput?.(event, frame);
  return input ?? frame ?? findRenderWork?.();
}

/** The entries that code under `caller` answers. With no caller, that is whatever reply is being delivered. */
export function answeredBy(caller: Frame | undefined): readonly number[] | undefined {
  return caller === undefined ? replyNow(currentEvent()) : caller.causes;
}

/** A new frame that takes its cause from `caller`, without making that an entry. */
export function frameUnder(caller: Frame | undefined): Frame {
  const frame = new Frame(caller?.isWaiting ? undefined : caller?.cause);
  frame.causes = answeredBy(caller);
  frame.followsWait = caller?.isAfterWait === true;
  if (caller?.isWaiting !== true) return frame;
  let above = caller;
  if (above.depth >= LONGEST_CHAIN) while (above.caller?.isWaiting) above = above.caller;
  frame.isWaiting = true;
  frame.caller = above;
  frame.depth = above === caller ? caller.depth + 1 : 1;
  return frame;
}

/** The frame for code that starts now, or that is scheduled now and runs later. */
export function frameForNow(): Frame {
  return frameDuring(currentEvent(), currentTask());
}

export function frameDuring(event: unknown, task: Frame | undefined): Frame {
  return recorder.busy ? new Frame(STARTED_BY_LOGGER) : frameUnder(causingFrameDuring(event, task));
}

/** The entry that is the parent of what a frame does. Waiting frames become entries here, the outermost first. */
export function causeOf(frame: Frame | undefined): number | undefined {
  if (frame?.isWaiting !== true) return frame?.cause;
  const { caller, keep } = frame;
  if (caller !== undefined) frame.cause = causeOf(caller);
  frame.isWaiting = false;
  frame.caller = frame.keep = undefined;
  keep?.(frame, frame.cause);
  return frame.cause;
}

/** The parent for an entry that is about to be made. Ask only then, since it keeps the calls that are waiting. */
export function currentCause(): number | undefined {
  return causeOf(causingFrame());
}

export function isRecording(): boolean {
  return DefaultDebugLogger.enabled && !recorder.busy && currentFrame()?.cause !== STARTED_BY_LOGGER;
}

/** The frame may be kept some time from now, when the page has changed. */
export function prepareToKeep(frame: Frame | undefined): void {
  for (let link = frame; link?.isWaiting; link = link.caller) link.prepare?.();
}
