import { formatSnapshot } from '../capture/format.js';
import { HIDDEN } from '../capture/secrets/text.js';
import type { LogEntry } from '../log/entry.js';
import type { Links } from './links.js';
import { quote, sequencesOf, type Problem } from './problem.js';
import { areFromDoubleMount } from './runs.js';
import { haveSameBody, isFullyKnown, memberAt } from './values.js';

/** Open requests to one address that a new one is compared with. */
const COMPARED = 16;

/** The status of a part of a file. Which part was asked for is in a header, and the log has no headers. */
const PARTIAL_CONTENT = '206';

interface Open {
  readonly request: LogEntry;
  /** The requests that it overlaps with, itself among them. They share the list. */
  readonly group: LogEntry[];
}

/** An entry's time is rounded down to a millisecond, so a request that ends within that one may have ended before. */
function wasOpenAt({ time, outcome }: LogEntry, later: LogEntry): boolean {
  return outcome === undefined || time + outcome.duration >= later.time + 1;
}

/** A request that is aborted ends a moment after its successor starts. An abort can have any reason, so no failure counts. */
function isComparable({ message, value, outcome }: LogEntry): boolean {
  if (outcome?.status === 'threw' || message.includes(HIDDEN) || message.includes('…')) return false;
  const status = memberAt(outcome?.value, ['status']);
  if (status !== undefined && formatSnapshot(status) === PARTIAL_CONTENT) return false;
  return value === undefined || isFullyKnown(value);
}

function describe(group: readonly LogEntry[], links: Links): Problem {
  const senders = new Set(
    group.flatMap((request) => {
      const call = links.above(request);
      if (call === undefined || call.role === 'render') return [];
      return quote(call.role === 'input' ? call.message : `${call.name} in ${call.owner.name}`);
    }),
  );
  const by = senders.size === 0 ? '' : `, by ${[...senders].slice(0, 3).join(' and ')}`;
  const times = group.length === 2 ? 'twice' : `${group.length} times`;
  return {
    code: 'duplicate-request',
    message: `${quote(group[0]!.message)} was sent ${times}${by}, without waiting for the answer.`,
    sequences: sequencesOf(group),
  };
}

/** Finds requests that start while one with the same method, address and body is open. */
export function findDuplicateRequests(entries: readonly LogEntry[], links: Links): Problem[] {
  const byAddress = new Map<string, Open[]>();
  const groups: LogEntry[][] = [];
  for (const request of entries) {
    if (request.role !== 'request' || !isComparable(request)) continue;
    // Each page load and each worker has an owner of its own, so a request that a reload cut off is open to no other.
    const address = `${request.owner.id} ${request.message}`;
    const open = byAddress.get(address)?.filter((it) => wasOpenAt(it.request, request)) ?? [];
    const same = open.filter((it) => haveSameBody(it.request, request));
    if (same.some((it) => areFromDoubleMount(it.request, request, links))) continue;
    const group = same.at(-1)?.group ?? [];
    if (group.push(request) === 2) groups.push(group);
    byAddress.set(address, [...open.slice(1 - COMPARED), { request, group }]);
  }
  return groups.map((group) => describe(group, links));
}
