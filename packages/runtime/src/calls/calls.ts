import { hasMethods } from '../base/peek.js';
import { reportOnce } from '../base/report.js';
import { isComposite, nodeOf, REDACTED, type Snapshot } from '../capture/snapshot.js';
import { preciseNow } from '../log/clock.js';
import { Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import { isAmbiguousDisposal } from '../owners/closing.js';
import type { Owner } from '../owners/owner.js';
import { publish } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { causeOf, frameDuring, isRecording } from './cause.js';
import { claimCallSite } from './diagrams/recording.js';
import {
  currentEvent,
  currentFrame,
  currentTask,
  resumeDuring,
  suspend,
  type Frame,
  type Local,
} from './frame.js';
import { follow } from './microtasks.js';
import { finish } from './outcome.js';
import { captureArguments, isSecretArgument } from './secrets.js';
import { callerStack } from './stack.js';

/** The helper that generated code called, so that a captured stack starts above it. */
type Helper = (...args: never[]) => unknown;

let isRendering: (() => boolean) | undefined;

/** While `rendering` returns true, calls that have no marker of their own are left out of the log. */
export function skipWhile(rendering: () => boolean): void {
  isRendering = rendering;
}

export function isRenderingNow(): boolean {
  return isRendering?.() ?? false;
}

/**
 * Starts a frame that logs nothing, and keeps the caller's cause across `await`. If the caller is a
 * wrapper that has just logged this very function, the frame takes that call over and will end it.
 */
export function beginUnlogged(name?: string): Frame {
  const outer = currentFrame();
  const event = currentEvent();
  const task = currentTask();
  const frame = frameDuring(event, task);
  if (outer?.expects !== undefined) {
    if (outer.expects === name) takeOver(frame, outer);
    outer.expects = undefined;
  }
  resumeDuring(frame, event, task);
  return frame;
}

function takeOver(frame: Frame, wrapper: Frame): void {
  frame.site = wrapper.site;
  frame.owner = wrapper.owner;
  frame.entry = wrapper.entry;
  frame.logger = wrapper.logger;
  frame.startTime = wrapper.startTime;
  wrapper.entry = undefined;
  if (wrapper.keep !== undefined) {
    const { cause, caller, depth, keep, args } = wrapper;
    Object.assign(frame, { cause, caller, depth, keep, args });
    wrapper.keep = wrapper.args = undefined;
  }
  if (frame.site?.async) wrapper.lastAsyncChild = frame;
}

/** An override that calls `super.method()` is one call to its owner. */
function isSuperCall(outer: Frame | undefined, site: Site, owner: Owner): boolean {
  const caller = outer?.site;
  return (
    caller !== undefined &&
    caller.callsSuper &&
    outer?.owner === owner &&
    caller !== site &&
    caller.name === site.name
  );
}

function createEntry(frame: Frame, site: Site, owner: Owner, snapshots: Snapshot[]): Entry {
  const entry = new Entry('call', owner.identity, site.name, site.location, frame.cause);
  entry.args = snapshots;
  return entry;
}

/** The entry of a call with a diagram or a stack. Undefined for a diagram's call with only literals. */
function createDetailedEntry(
  frame: Frame,
  site: Site,
  owner: Owner,
  args: ArrayLike<unknown>,
  helper: Helper,
  skip: number,
): Entry | undefined {
  const callSite =
    (site.options?.diagram ?? owner.options.diagram)
      ? claimCallSite(site, args, (index) => isSecretArgument(site, owner, args, index))
      : undefined;
  if (callSite === 'constant') return undefined;
  const snapshots = captureArguments(site, owner, args);
  for (const index of callSite?.secretArguments ?? []) snapshots.fill(REDACTED, index, index + 1);
  const entry = createEntry(frame, site, owner, snapshots);
  const stack =
    (site.options?.captureStack ?? owner.options.captureStack) ? callerStack(helper, skip) : undefined;
  if (stack !== undefined || callSite !== undefined) entry.attach(stack, callSite);
  return entry;
}

function log(
  frame: Frame,
  site: Site,
  owner: Owner,
  args: ArrayLike<unknown>,
  helper: Helper,
  skip: number,
): void {
  const { diagram, captureStack } = owner.options;
  const entry =
    site.options === undefined && diagram === undefined && captureStack === undefined
      ? createEntry(frame, site, owner, captureArguments(site, owner, args))
      : createDetailedEntry(frame, site, owner, args, helper, skip);
  if (entry !== undefined) publishCall(frame, entry, owner, site);
}

/** Makes an entry the frame's own, and the parent of what is logged beneath it. */
export function publishCall(frame: Frame, entry: Entry, owner: Owner, site: Site): void {
  if (site.isChangeDriven || entry.role !== undefined) entry.startOrder = frame.startOrder;
  frame.cause = entry.sequence;
  frame.entry = entry;
  frame.logger = publish(entry, owner, site);
  frame.startTime = preciseNow();
}

/** Whether the body may have changed what the snapshots show, had it run before they were taken. */
function mayHaveChanged(snapshots: readonly Snapshot[]): boolean {
  return snapshots.some((snapshot) => {
    const node = nodeOf(snapshot);
    return (
      isComposite(node) || (typeof node === 'object' && (node.type === 'date' || node.type === 'handle'))
    );
  });
}

/** Makes the entry of a call that has turned out to explain something. It may have ended by now. */
function keepCall(frame: Frame): void {
  const { site, owner, args } = frame as Frame & { site: Site; owner: Owner };
  const { busy } = recorder;
  frame.args = undefined;
  recorder.busy = true;
  try {
    if (!owner.ended) owner.use();
    const entry = createEntry(frame, site, owner, captureArguments(site, owner, args!));
    if (mayHaveChanged(entry.args!)) entry.argsLate = true;
    publishCall(frame, entry, owner, site);
    if (frame.hasEnded) finish(frame);
  } catch (error) {
    frame.entry = undefined;
    reportOnce(site, `Could not log a call of ${site.name}. The app goes on.`, error);
  } finally {
    recorder.busy = busy;
  }
}

/** Notes a call without logging it. Nothing is captured, and no clock is read. */
function wait(
  frame: Frame,
  site: Site,
  owner: Owner,
  args: ArrayLike<unknown>,
  outer: Frame | undefined,
): Frame {
  frame.isWaiting = true;
  frame.keep = keepCall;
  frame.args = args;
  if (owner.ended || owner.beforeNextUse !== undefined) owner.use();
  if (site.async && !site.generator && outer !== undefined) outer.lastAsyncChild = frame;
  return frame;
}

/** Logs a call, and starts its frame. `skip` is how many frames lie between `helper` and the caller. */
export function beginCall(
  site: Site,
  owner: Owner,
  args: ArrayLike<unknown> | undefined,
  helper: Helper,
  skip = 1,
): Frame {
  const outer = currentFrame();
  const frame = beginUnlogged(site.name);
  if (site.async) follow(frame);
  if (frame.entry !== undefined || frame.keep !== undefined) return frame;
  frame.site = site;
  frame.owner = owner;
  if (site.disposes) owner.disposing++;
  if (args === undefined || !isRecording() || !site.module.logAction || isSuperCall(outer, site, owner))
    return frame;
  if (site.isChangeDriven && site.options === undefined) return wait(frame, site, owner, args, outer);
  try {
    if (site.auto && isRendering?.()) return frame;
    owner.use();
    recorder.unpublished?.();
    causeOf(frame);
    recorder.busy = true;
    log(frame, site, owner, args, helper, skip);
    if (site.async && !site.generator && outer !== undefined && frame.entry !== undefined)
      outer.lastAsyncChild = frame;
  } catch (error) {
    frame.entry = undefined;
    reportOnce(site, `Could not log a call of ${site.name}. The app goes on.`, error);
  } finally {
    recorder.busy = false;
  }
  return frame;
}

function leaveAll(locals: readonly Local[], result: unknown): void {
  for (const local of locals) local.leave(result);
}

/** A thrown promise is how a library asks to be run again later. */
function isFailure({ end, result }: Frame): boolean {
  return end === 'threw-unseen' || (end === 'threw' && !hasMethods(result, 'then'));
}

function isEndedBy(owner: Owner, { name, module }: Site): boolean {
  return !owner.options.isSingleton && !(owner.isUnmarked && isAmbiguousDisposal(name, module));
}

/** Logs a call's outcome, and ends what ends with it. Returns what the function returns or throws. */
export function endCall(frame: Frame): unknown {
  suspend(frame);
  const { site, owner, locals, result } = frame;
  try {
    if (locals !== undefined) leaveAll(locals, frame.end === 'returned' ? result : undefined);
    if (frame.keep !== undefined && isFailure(frame) && isRecording() && !isRendering?.()) causeOf(frame);
    // A waiting async call ends those that have returned its promise.
    if (frame.entry !== undefined || (frame.keep !== undefined && site?.async)) finish(frame);
    if (site?.disposes && owner !== undefined && --owner.disposing === 0 && isEndedBy(owner, site))
      owner.end();
  } catch (error) {
    reportOnce(site ?? endCall, 'Could not log the end of a call. The app goes on.', error);
  }
  frame.hasEnded = true;
  frame.locals = frame.lastAsyncChild = undefined;
  // A waiting call may yet be kept, by a timer that it has set, and then needs its result.
  if (frame.keep === undefined) frame.result = undefined;
  return result;
}
