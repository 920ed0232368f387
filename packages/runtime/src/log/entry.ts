import type { Change } from '../capture/diff.js';
import type { Snapshot } from '../capture/snapshot.js';

export interface Outcome {
  /** `deferred`: the call handed back a promise whose end cannot be watched. */
  readonly status: 'returned' | 'threw' | 'deferred';
  /** Milliseconds. */
  readonly duration: number;
  /** The result, or what was thrown. */
  readonly value?: Snapshot;
}

export interface Location {
  /** Relative to the project root. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

/** A call as it was written, with the value of each sub-expression that ran. */
export interface Diagram {
  readonly source: string;
  /** In source order. `offset` is the place in `source` that the value is drawn under. */
  readonly parts: readonly { readonly offset: number; readonly text: string; readonly value: Snapshot }[];
}

export const ROLES = ['input', 'effect', 'request', 'navigation', 'error', 'render'] as const;
export type Role = (typeof ROLES)[number];

export interface LogEntry {
  /** Rises from 1, and is never reused. */
  readonly sequence: number;
  /** Epoch milliseconds. */
  readonly time: number;
  readonly kind: 'state' | 'event' | 'call';
  /** `id` tells instances apart. */
  readonly owner: { readonly name: string; readonly id: number };
  readonly name: string;
  /** Computed when first read, so spreading an entry does not copy it. */
  readonly message: string;
  /** The sequence of the call that caused this entry. */
  readonly parent?: number;
  /** The sequences of earlier entries that led to this one, without being the call around it. */
  readonly causes?: readonly number[];
  /** What the entry stands for, if it is not a call or change of the app's own code. */
  readonly role?: Role;
  readonly value?: Snapshot;
  /** The value as it was last logged. */
  readonly previous?: Snapshot;
  readonly changes?: readonly Change[];
  /** The value is large, and more may have changed than `changes` lists. */
  readonly changesCut?: boolean;
  /** Code that is not instrumented made this change, at some time after the source's previous entry. */
  readonly foundLate?: boolean;
  readonly args?: readonly Snapshot[];
  /** The arguments were captured after the call had begun, so an object among them may have changed. */
  readonly argsLate?: boolean;
  /**
   * Under `auto` a call is logged when its first change arrives. Of two calls in one thread, the one that began first
   * has the lower number here.
   */
  readonly startOrder?: number;
  /** Under `auto`: the change or request was made after an `await`, or in the callback of a timer or a promise. */
  readonly afterWait?: boolean;
  /** Absent while the call is running. */
  readonly outcome?: Outcome;
  /** Set on the event that ends a stream. The error is in `value`. */
  readonly ended?: 'errored' | 'completed';
  readonly location?: Location;
  /** With `captureStack`: the caller's frames, one a line. */
  readonly stack?: string;
  readonly diagram?: Diagram;
  /** The marker's `context`. */
  readonly context?: unknown;
  /** The owner had been disposed, and is in use again. */
  readonly afterDispose?: boolean;
  /** Logged while time travel had the app in a past state. */
  readonly whileRewound?: boolean;
}

export interface DebugLogger {
  /** `receiver` is the live, unredacted owner. */
  log(entry: LogEntry, receiver?: unknown): void;
  /** The call has ended, and `entry.outcome` is set. */
  settle?(entry: LogEntry): void;
}

/** What is accepted wherever a logger is. */
export type LoggerLike = DebugLogger | ((entry: LogEntry, receiver?: unknown) => void);

/** A copy with every field as an own property, and with some of them replaced. */
export function copyEntry(entry: LogEntry, replaced?: Partial<LogEntry>): LogEntry {
  const { sequence, time, kind, owner, name, message, parent, value, previous, changes, changesCut } = entry;
  const { args, outcome, ended, location, stack, diagram, context, afterDispose, whileRewound } = entry;
  const { causes, role, foundLate, argsLate, startOrder, afterWait } = entry;
  const optional = {
    parent,
    causes,
    role,
    foundLate,
    argsLate,
    startOrder,
    afterWait,
    value,
    previous,
    changes,
    changesCut,
    args,
    outcome,
    ended,
    location,
    stack,
    diagram,
    context,
    afterDispose,
    whileRewound,
  };
  const present = Object.entries(optional).filter(([, field]) => field !== undefined);
  return { sequence, time, kind, owner, name, message, ...Object.fromEntries(present), ...replaced };
}
