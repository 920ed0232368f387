import type { LogEntry } from '../../log/entry.js';
import { addListener } from '../../log/switch.js';
import { endMaking } from '../../state/made-in-render.js';

/* An effect runs because of what its commit has brought, so the changes that lead up to each commit are collected. */

/** Changes that one commit remembers, and entries whose first cause is remembered. */
const CHANGES = 50;
const ORIGINS = 2000;

export interface RecentChange {
  readonly entry: LogEntry;
  /** The sequence of the entry that its chain of causes starts with. */
  readonly origin: number;
  /** No task has ended between it and the commit, so React was rendering in answer to it. */
  isFresh: boolean;
}

export interface Commit {
  readonly changes: RecentChange[];
  /** The entries that are known to have started it, where renders are recorded. */
  causes?: ReadonlySet<number>;
}

const resolved = /* @__PURE__ */ Promise.resolve();
/** Two generations, of which the older is dropped whole. */
let origins = /* @__PURE__ */ new Map<number, number>();
let olderOrigins = origins;
let waiting: RecentChange[] = [];
let open: Commit | undefined;
let isCommitting = false;
let isListening = false;
let isAgeing = false;

/** React renders a store's change in a microtask, which may have been queued after the first of these two. */
function ageSoon(): void {
  if (isAgeing) return;
  isAgeing = true;
  void resolved.then().then(() => {
    isAgeing = false;
    for (const change of waiting) change.isFresh = false;
  });
}

/** The sequence of the entry that another's chain of causes starts with, as far as that is remembered. */
export function originOf(sequence: number): number {
  return origins.get(sequence) ?? olderOrigins.get(sequence) ?? sequence;
}

function hear(entry: LogEntry): void {
  const before = entry.parent ?? entry.causes?.[0];
  const origin = before === undefined ? entry.sequence : originOf(before);
  if (origins.size >= ORIGINS) [olderOrigins, origins] = [origins, new Map()];
  origins.set(entry.sequence, origin);
  if (entry.kind !== 'state' || entry.foundLate) return;
  const changes = isCommitting && open !== undefined ? open.changes : waiting;
  if (changes.push({ entry, origin, isFresh: true }) > CHANGES) changes.shift();
  if (changes === waiting) ageSoon();
}

export function collectChanges(): void {
  if (!isListening) addListener(hear);
  isListening = true;
}

/** The commit that React is making. The first to ask takes the changes since the one before. */
export function currentCommit(): Commit {
  if (open !== undefined) return open;
  const commit = (open = { changes: waiting });
  waiting = [];
  endMaking();
  void resolved.then(() => open === commit && endCommit());
  return commit;
}

/** Logs React's own state, whose changes belong to the commit that is under way. */
export function committing<T>(log: () => T): T {
  const outer = isCommitting;
  isCommitting = true;
  try {
    return log();
  } finally {
    isCommitting = outer;
  }
}

/** A render has begun, or the task has ended. */
export function endCommit(): void {
  open = undefined;
}
