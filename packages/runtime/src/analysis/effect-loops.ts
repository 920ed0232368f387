import { sameSnapshot } from '../capture/equal.js';
import { isCut } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import type { Links } from './links.js';
import { quote, sequencesOf, type Problem } from './problem.js';
import { isSameFunction } from './runs.js';

/*
 * A lap leads from one run of an effect, through what that wrote, to its next run. Sound code makes laps too: it clamps
 * a value, counts down with a timer, polls, or loads page after page. So only laps that wait for nothing are counted.
 */

/** This many are taken for a loop. */
const LAPS = 10;

/** How many effects may pass a change around between them. */
const EFFECTS_IN_LAP = 4;

/** Milliseconds between a cause and the run, below which no timer is taken to have paced it. */
const AT_ONCE = 8;

/** The same for a lap that gets nowhere. Only polling may do that, and it waits for longer. */
const WITHOUT_PAUSE = 200;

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
  const runs = [effect, ...lap.map(({ run }) => run.effect)];
  const pause = Math.max(
    ...lap.map(({ write, run }, index) => runs[index]!.time - (write ?? run.effect).time),
  );
  const [request, before] = [effect, runs.at(-1)!].map((run) => links.requestsUnder(run)[0]);
  if (request !== undefined && before !== undefined) {
    const isRepeat =
      request.message === before.message &&
      (!request.value || !before.value || sameSnapshot(request.value, before.value));
    return isRepeat && request.time - before.time - (before.outcome?.duration ?? 0) < WITHOUT_PAUSE;
  }
  return pause < (lap.every(({ write }) => write && changesNothing(write)) ? WITHOUT_PAUSE : AT_ONCE);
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
