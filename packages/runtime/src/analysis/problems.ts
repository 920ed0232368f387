import { formatSnapshot } from '../capture/format.js';
import type { LogEntry } from '../log/entry.js';
import { findDuplicateRequests } from './duplicate-requests.js';
import { findEffectLoops } from './effect-loops.js';
import { Links } from './links.js';
import { quote, QUOTED, type Problem } from './problem.js';
import { findStaleWrites } from './stale-writes.js';

function findUncaughtErrors(entries: readonly LogEntry[], links: Links): Problem[] {
  return entries
    .filter(({ role }) => role === 'error')
    .map((entry) => {
      const call = links.above(entry) ?? links.causesOf(entry).find(({ kind }) => kind === 'call');
      const place = call === undefined ? '' : ` from ${quote(call.message)}`;
      const error = entry.value === undefined ? entry.message : formatSnapshot(entry.value);
      const message = `Nothing caught an error${place}: ${quote(error, 3 * QUOTED)}`;
      return { code: 'uncaught-error', message, sequences: [entry.sequence] };
    });
}

/** The bugs that a log shows, in the order in which they did their harm. `entries` are oldest first, and may have gaps. */
export function findProblems(entries: readonly LogEntry[]): Problem[] {
  // What an app does in a past state is the doing of time travel.
  const present = entries.filter(({ whileRewound }) => !whileRewound);
  const links = new Links(present);
  return [findStaleWrites, findEffectLoops, findDuplicateRequests, findUncaughtErrors]
    .flatMap((find) => find(present, links))
    .sort((a, b) => a.sequences.at(-1)! - b.sequences.at(-1)!);
}
