import { sameSnapshot } from '../capture/equal.js';
import { isCut } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import type { Links } from './links.js';
import { quote, sequencesOf, type Problem } from './problem.js';
import { isSameFunction } from './runs.js';
import { haveSameBody } from './values.js';

/*
 * A lap leads from one run of an effect, through what that wrote, to its next run. Sound code makes laps too: it clamps
 * a value, counts down with a timer, polls, or loads page after page. So a lap counts only if it waits for nothing,
 * or if it gets nowhere and is started again at once.
 */

/** This many are taken for a loop. */
const LAPS = 15;

/** How many effects may pass a change around between them. */
const EFFECTS_IN_LAP = 4;

/** Milliseconds that a lap may take besides its request, before it is taken for polling. They leave room for a render. */
const WITHOUT_PAUSE = 200;

/** The same for an effect that waits for something before it sends its request. */
const AT_ONCE = 10;

interface Run {
  readonly effect: LogEntry;
  /** The run whose writes alone made this one happen. */
  readonly trigger: Trace | undefined;
  streak: Streak | undefined;
}

/** Leads an entry back to the run of an effect. */
interface Trace {
  readonly run: Run;
  /** The latest change on the way. */
  readonly write: LogEntry | undefined;
}

/** Laps in a row. The effects that take part in them share it. */
interface Streak {
  /** The runs and writes of the first lap. */
  readonly lap: readonly LogEntry[];
  readonly first: LogEntry;
  runs: number;
  needless: number;
}

/** An entry with a cause from elsewhere, such as an input, would have happened anyway, so it has no trace. */
function traceOf({ parent, causes = [] }: LogEntry, traces: ReadonlyMap<number, Trace>): Trace | undefined {
  if (parent !== undefined) return traces.get(parent);
  const found = causes.map((cause) => traces.get(cause));
  return found.includes(undefined) ? undefined : found.at(-1);
}

/** The traces from a run back to the previous run of the same effect, the latest first. */
function lapTo({ effect, trigger }: Run): Trace[] | undefined {
  const lap: Trace[] = [];
  for (let trace = trigger; trace && lap.length < EFFECTS_IN_LAP; trace = trace.run.trigger) {
    lap.push(trace);
    const earlier = trace.run.effect;
    if (earlier.owner.id === effect.owner.id && isSameFunction(earlier, effect)) return lap;
  }
  return undefined;
}

function changesNothing({ previous, value }: LogEntry): boolean {
  return previous !== undefined && value !== undefined && !isCut(value) && sameSnapshot(previous, value);
}

function isNeedless(effect: LogEntry, lap: readonly Trace[], links: Links): boolean {
  const previous = lap.at(-1)!.run.effect;
  const waits = lap.flatMap(({ write }) => (write?.afterWait ? write : []));
  if (waits.length === 0) return lap.some(({ write }) => write !== undefined);
  const [request, before] = [effect, previous].map((run) => links.requestsUnder(run)[0]);
  if (request === undefined || before === undefined)
    return waits.every(changesNothing) && effect.time - previous.time < WITHOUT_PAUSE;
  if (request.afterWait && request.time - (lap[0]!.write ?? previous).time >= AT_ONCE) return false;
  const pause = request.time - before.time - (before.outcome?.duration ?? 0);
  return request.message === before.message && haveSameBody(request, before) && pause < WITHOUT_PAUSE;
}

/** The same effects may loop more than once, and that is one problem. */
function effectsOf({ lap }: Streak): string {
  const effects = lap.filter(({ role }) => role === 'effect');
  return [...new Set(effects.map(({ owner, location }) => JSON.stringify([owner.id, location])))]
    .sort()
    .join();
}

function describe({ lap, first, runs }: Streak): Problem {
  const name = ({ message, owner }: LogEntry): string => quote(`${message} in ${owner.name}`);
  const steps = lap
    .slice(1, -1)
    .map((entry) =>
      entry.role === 'effect' ? `which runs ${name(entry)}, and that ` : `changes ${quote(entry.name)}, `,
    );
  return {
    code: 'effect-loop',
    message: `${name(first)} ran ${runs} times in a row, because it ${steps.join('')}which runs it again.`,
    sequences: sequencesOf(lap),
  };
}

/** Finds the effects that keep running because of their own writes. */
export function findEffectLoops(entries: readonly LogEntry[], links: Links): Problem[] {
  const traces = new Map<number, Trace>();
  const loops = new Map<string, Streak>();
  for (const entry of entries) {
    const trace = traceOf(entry, traces);
    if (entry.role !== 'effect') {
      if (trace !== undefined && entry.role !== 'input')
        traces.set(entry.sequence, entry.kind === 'state' ? { run: trace.run, write: entry } : trace);
      continue;
    }
    const run: Run = { effect: entry, trigger: trace, streak: undefined };
    traces.set(entry.sequence, { run, write: undefined });
    const lap = lapTo(run);
    if (lap === undefined) continue;
    run.streak = lap.find((it) => it.run.streak)?.run.streak ?? {
      lap: [
        ...lap.toReversed().flatMap(({ run, write }) => (write ? [run.effect, write] : [run.effect])),
        entry,
      ],
      first: entry,
      runs: 1,
      needless: 0,
    };
    const { streak } = run;
    if (!isSameFunction(streak.first, entry)) continue;
    streak.runs++;
    if (isNeedless(entry, lap, links) && ++streak.needless >= LAPS && 2 * streak.needless > streak.runs)
      loops.set(effectsOf(streak), streak);
  }
  return [...loops.values()].map(describe);
}
