import { formatLiteral } from '../capture/format.js';
import type { Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import type { Links } from './links.js';
import { changesOf, lossesOf, overlap, type Loss } from './overwrites.js';
import { quote, QUOTED, sequencesOf, type Problem } from './problem.js';
import { areFromDoubleMount, beganBefore, isSameFunction } from './runs.js';
import { holds, memberAt, primitiveOf } from './values.js';

/** How many writes to the same source, on either side of a write, it is compared with. */
const NEIGHBOURS = 6;

interface Write {
  readonly entry: LogEntry;
  /** The calls above it, the innermost first. */
  readonly calls: readonly LogEntry[];
  /** The lowest and the highest `startOrder` of those calls. One that has none counts as the highest. */
  readonly earliest: number;
  readonly latest: number;
  /** The lowest sequence of those that have none, and so were logged as they began. */
  readonly firstLogged: number;
}

function writeOf(entry: LogEntry, links: Links): Write {
  const calls = links.callsAbove(entry);
  let [earliest, latest, firstLogged] = [Infinity, -Infinity, Infinity];
  for (const { role, startOrder, sequence } of calls) {
    if (role === 'render') continue;
    if (startOrder === undefined) firstLogged = Math.min(firstLogged, sequence);
    else earliest = Math.min(earliest, startOrder);
    latest = Math.max(latest, startOrder ?? Infinity);
  }
  return { entry, calls, earliest, latest, firstLogged };
}

/** Two runs of one function, of which the older has written last. */
interface Race {
  readonly older: LogEntry;
  readonly newer: LogEntry;
}

/** A call that is passed the value which it writes, as a setter is, has no say in how fresh that value is. */
function onlyPassesOn({ args = [] }: LogEntry, write: LogEntry): boolean {
  return args.length > 0 && changesOf(write).some(({ after }) => after !== undefined && holds(args, after));
}

/** Where a call's latest request went, without the query and the parts of the path that may be ids. */
function routeOf(call: LogEntry, links: Links): string | undefined {
  return links
    .requestsUnder(call)
    .at(-1)
    ?.message.replace(/\?.*|\)$/, '')
    .replace(/\/[^/]*\d[^/]*/g, '/*');
}

/** The rows of a list share an inline handler. Their elements have different names, but their requests are alike. */
function haveSameHandler(a: LogEntry, b: LogEntry, links: Links): boolean {
  if (a.role !== 'input' || b.role !== 'input' || a.name !== b.name) return false;
  const route = routeOf(a, links);
  return route !== undefined && route === routeOf(b, links);
}

/** The innermost function that both writes come from decides: an old call that ends by loading afresh is not stale. */
function raceBetween(write: Write, earlier: Write, links: Links): Race | undefined {
  let race: Race | undefined;
  for (const older of write.calls) {
    if (earlier.calls.includes(older)) break;
    const newer = earlier.calls.find(
      (call) => isSameFunction(call, older) || haveSameHandler(call, older, links),
    );
    if (newer === undefined) continue;
    // In a recursion, one run is a part of the other.
    if (write.calls.includes(newer)) break;
    if (beganBefore(older, newer)) race = { older, newer };
    if (race !== undefined || !onlyPassesOn(older, write.entry)) break;
  }
  return race;
}

/** The arguments of the calls between a run and its write, and the bodies of the answers to the run's requests. */
function givenTo(run: LogEntry, { calls }: Write, links: Links): Snapshot[] {
  const passed = calls
    .slice(0, calls.indexOf(run) + 1)
    .flatMap(({ role, args }) => (role ? [] : (args ?? [])));
  const answers = links.requestsUnder(run).flatMap((request) => links.bodyOf(request) ?? []);
  return [...passed, ...answers];
}

function isRunning(run: LogEntry, links: Links): boolean {
  return [run, ...links.requestsUnder(run)].some(({ outcome }) => outcome === undefined);
}

/** Whether the lost value is one like `'loading'`, which some run of the function has set and then replaced itself. */
function isInterim({ path, before }: Loss, { newer }: Race, writes: readonly Write[]): boolean {
  const lost = primitiveOf(before);
  if (typeof lost !== 'string') return false;
  return writes.some(({ entry, calls }, index) => {
    const run = calls.find((call) => isSameFunction(call, newer));
    if (run === undefined || primitiveOf(memberAt(entry.previous, path)) !== lost) return false;
    const setter = writes
      .slice(0, index)
      .findLast((it) => changesOf(it.entry).some((change) => overlap(change.path, path)));
    return setter?.calls.includes(run) ?? false;
  });
}

function describe({ older, newer }: Race, write: LogEntry, earlier: LogEntry, loss: Loss): Problem {
  const steps = loss.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  const show = (value: Snapshot | undefined): string =>
    value ? quote(formatLiteral(value, QUOTED)) : 'nothing';
  const [old, fresh] = [quote(older.message), quote(newer.message)];
  const runs =
    old === fresh
      ? `An older run of ${old} finished after a newer one`
      : `${old} began before ${fresh} but finished after it`;
  const place = quote(`${write.owner.name}.${write.name}${steps.join('')}`);
  return {
    code: 'stale-write',
    message: `${runs}, and overwrote ${place}: ${show(loss.before)} became ${show(loss.after)}.`,
    sequences: sequencesOf([older, newer, earlier, write]),
  };
}

function staleWriteAt(
  index: number,
  writes: readonly Write[],
  links: Links,
): (Race & { problem: Problem }) | undefined {
  const write = writes[index]!;
  const first = Math.max(0, index - NEIGHBOURS);
  for (let before = index - 1; before >= first; before--) {
    const earlier = writes[before]!;
    if (write.earliest >= earlier.latest && write.firstLogged > earlier.entry.sequence) continue;
    const race = raceBetween(write, earlier, links);
    // A newer run that has yet to finish, or that writes there again, has the last word after all.
    if (race === undefined || isRunning(race.newer, links)) continue;
    if (areFromDoubleMount(write.entry, earlier.entry, links)) continue;
    const rewritten = writes
      .slice(index + 1, index + 1 + NEIGHBOURS)
      .filter(({ calls }) => calls.includes(race.newer))
      .flatMap(({ entry }) => changesOf(entry));
    const loss = lossesOf(write.entry, earlier.entry, givenTo(race.older, write, links)).find(
      (it) =>
        !rewritten.some(({ path }) => overlap(path, it.path)) &&
        !isInterim(it, race, writes.slice(first, index)),
    );
    if (loss !== undefined) return { ...race, problem: describe(race, write.entry, earlier.entry, loss) };
  }
  return undefined;
}

/** Finds the runs that overwrite what a newer run of the same function wrote. Each is reported once. */
export function findStaleWrites(entries: readonly LogEntry[], links: Links): Problem[] {
  const bySource = new Map<string, Write[]>();
  for (const entry of entries) {
    if (entry.kind !== 'state' || entry.role !== undefined || entry.foundLate) continue;
    const source = `${entry.owner.id} ${entry.name}`;
    if (!bySource.has(source)) bySource.set(source, []);
    bySource.get(source)!.push(writeOf(entry, links));
  }
  const problems = new Map<LogEntry, Problem>();
  for (const writes of bySource.values()) {
    for (let index = 1; index < writes.length; index++) {
      const found = staleWriteAt(index, writes, links);
      if (found !== undefined && !problems.has(found.older)) problems.set(found.older, found.problem);
    }
  }
  return [...problems.values()];
}
