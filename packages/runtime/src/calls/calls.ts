import { reportOnce } from '../base/report.js';
import { REDACTED, type Snapshot } from '../capture/snapshot.js';
import { preciseNow } from '../log/clock.js';
import { Entry } from '../log/recorded-entry.js';
import { recorder } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import { publish } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { causeToCarry, isRecording } from './cause.js';
import { claimCallSite } from './diagrams/recording.js';
import { currentFrame, Frame, resume, suspend, type Local } from './frame.js';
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

/**
 * Starts a frame that logs nothing, and keeps the caller's cause across `await`. If the caller is a
 * wrapper that has just logged this very function, the frame takes that call over and will end it.
 */
export function beginUnlogged(name?: string): Frame {
  const outer = currentFrame();
  const frame = new Frame(causeToCarry());
  if (outer?.expects !== undefined) {
    if (outer.expects === name) takeOver(frame, outer);
    outer.expects = undefined;
  }
  resume(frame);
  return frame;
}

function takeOver(frame: Frame, wrapper: Frame): void {
  frame.site = wrapper.site;
  frame.owner = wrapper.owner;
  frame.entry = wrapper.entry;
  frame.logger = wrapper.logger;
  frame.startTime = wrapper.startTime;
  wrapper.entry = undefined;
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
  if (entry === undefined) return;
  frame.cause = entry.sequence;
  frame.entry = entry;
  frame.logger = publish(entry, owner, site);
  frame.startTime = preciseNow();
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
  if (frame.entry !== undefined) return frame;
  frame.site = site;
  frame.owner = owner;
  if (site.disposes) owner.disposing++;
  if (args === undefined || !isRecording() || !site.module.logAction || isSuperCall(outer, site, owner))
    return frame;
  try {
    if (site.auto && isRendering?.()) return frame;
    owner.use();
    recorder.unpublished?.();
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

/** Logs a call's outcome, and ends what ends with it. Returns what the function returns or throws. */
export function endCall(frame: Frame): unknown {
  suspend(frame);
  const { site, owner, locals, result } = frame;
  try {
    if (locals !== undefined) leaveAll(locals, frame.end === 'returned' ? result : undefined);
    if (frame.entry !== undefined) finish(frame);
    if (site?.disposes && owner !== undefined && --owner.disposing === 0 && !owner.options.isSingleton)
      owner.end();
  } catch (error) {
    reportOnce(site ?? endCall, 'Could not log the end of a call. The app goes on.', error);
  }
  frame.result = frame.locals = frame.lastAsyncChild = undefined;
  return result;
}
