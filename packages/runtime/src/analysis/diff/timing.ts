import { groupBy } from './comparison.js';
import type { Moment, Run } from './run.js';

/*
 * One run has an entry that the other lacks. That is no difference if the other run only had less time: its timer ticked
 * less often between two steps, or it ended or reloaded its page while the work was under way.
 */

/** How many times as long the same work may take in the other run. */
const SLOWER = 2;
/** Milliseconds on top of that: for the network, for a timer's tick, and for work within the page. */
const SLACK = { network: 1000, tick: 1000, page: 50 } as const;
/** Repeats from which work counts as a timer's, and the least milliseconds between them. */
const TICKS = 3;
const SHORTEST_PERIOD = 4;
/** Milliseconds by which a busy machine may delay a commit, and the periods of a timer that show such a delay. */
const COMMIT_DELAY = 250;
const STALL = 1.4;
/** Links that are followed in search of an entry that both runs have. */
const LINKS = 50;

interface Series {
  readonly ticks: readonly Moment[];
  /** The median of the milliseconds between two ticks. */
  readonly period: number;
}

const seriesOfRuns = /* @__PURE__ */ new WeakMap<Run, Map<string, Series>>();

function seriesName({ entry, subject, likeness, thread }: Moment): string {
  return entry.role === 'request' ? subject + likeness.text : `${subject} ${thread}`;
}

function seriesIn(run: Run, moment: Moment): Series | undefined {
  if (!seriesOfRuns.has(run)) {
    const late = run.moments.filter(({ isLate }) => isLate);
    const all = [...groupBy(late, seriesName)].map(([name, ticks]): [string, Series] => {
      const gaps = ticks.slice(1).map(({ entry }, index) => entry.time - ticks[index]!.entry.time);
      return [name, { ticks, period: gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 0 }];
    });
    seriesOfRuns.set(run, new Map(all));
  }
  return seriesOfRuns.get(run)!.get(seriesName(moment));
}

function isTimer(series: Series | undefined): series is Series {
  return series !== undefined && series.ticks.length >= TICKS && series.period >= SHORTEST_PERIOD;
}

/**
 * Whether a moment is a further tick of a timer that was still going in the other run, at its end or at a step.
 * `theirNext` is what the other run has in its place.
 */
export function isFurtherTick(moment: Moment, own: Run, other: Run, theirNext?: Moment): boolean {
  if (!moment.isLate) return false;
  const [series, theirs] = [seriesIn(own, moment), seriesIn(other, moment)?.ticks];
  if (!isTimer(series) || theirs === undefined) return false;
  const last = theirs.at(-1)!;
  if (theirNext !== undefined && theirNext.index <= last.index) return false;
  const next = other.steps.find(({ index }) => index > last.index);
  const stop = next?.entry.time ?? other.endTime ?? other.start + other.length;
  return stop - last.entry.time < SLOWER * series.period + SLACK.tick;
}

/**
 * Whether the page, which committed `skipped` and then `next` in this run, may have committed both at once in the other.
 * `theirGap` is the milliseconds for which the other run had logged no value of that state.
 */
export function mayShareCommit(skipped: Moment, next: Moment, own: Run, theirGap: number): boolean {
  if (!skipped.isCommitted || !skipped.isLate) return false;
  // Independent pieces of work may end at any distance from each other.
  if (skipped.thread !== next.thread && next.isLate) return true;
  const series = seriesIn(own, skipped);
  const gap = next.entry.time - skipped.entry.time;
  if (gap <= SLACK.page) return true;
  return isTimer(series) && skipped.thread === next.thread
    ? theirGap > STALL * series.period
    : gap <= COMMIT_DELAY;
}

export function isTick(moment: Moment, run: Run): boolean {
  return moment.isLate && isTimer(seriesIn(run, moment));
}

/** The latest link of the chain behind a moment that the other run has too. */
export function sharedTrigger(moment: Moment): Moment | undefined {
  let link = moment.trigger;
  for (let links = 0; link !== undefined && links < LINKS; link = link.trigger, links++)
    if (link.partner !== undefined) return link;
  return undefined;
}

function answerTime({ entry }: Moment): number {
  return entry.time + (entry.outcome?.duration ?? 0);
}

/** Whether the other run ended so soon after what led to this moment that the same may have been about to happen. */
export function cameTooLate(moment: Moment, own: Run, other: Run): boolean {
  if (!moment.isLate) return false;
  const anchor =
    sharedTrigger(moment) ??
    own.steps.findLast(({ index, partner }) => index < moment.index && partner !== undefined);
  const partner = anchor?.partner;
  // A reload explains nothing about an entry that this run logged after that same reload.
  const isOfOneLoad = anchor?.reloadTime === moment.reloadTime;
  const end = (isOfOneLoad ? partner?.reloadTime : undefined) ?? other.endTime;
  if (end === undefined) return false;
  const isRequest = anchor?.entry.role === 'request';
  const timeOf = isRequest && partner?.outcome ? answerTime : ({ entry }: Moment): number => entry.time;
  const needed = moment.entry.time - (anchor ? timeOf(anchor) : own.start);
  const had = end - (partner ? timeOf(partner) : other.start);
  return had < SLOWER * needed + (isRequest ? SLACK.network : SLACK.page);
}

/** Whether a call that has ended in one run may only have been cut short by a reload or the end of the other, `run`. */
export function wasCutShort(pending: Moment, ended: Moment, run: Run): boolean {
  const allowed = SLOWER * ended.entry.outcome!.duration + SLACK.network;
  const end = pending.reloadTime ?? run.endTime;
  if (end !== undefined) return end - pending.entry.time < allowed;
  const series = seriesIn(run, pending);
  return isTimer(series) && series.ticks.at(-1) === pending;
}
