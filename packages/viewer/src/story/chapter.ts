import type { LogEntry } from 'debuggable';
import { isError, isPending, type Summary } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import type { Gesture } from './gesture.js';

/** An entry's place in the story. */
export interface Beat {
  readonly entry: LogEntry;
  /** Rises with the order of the log. */
  readonly index: number;
  /** What the entry hangs under. A root has nothing. */
  readonly above: Beat | undefined;
  readonly root: Beat | undefined;
  readonly chapter: Chapter;
}

function isAnswer({ entry, above }: Beat): boolean {
  return entry.name === 'body' && above?.entry.role === 'request';
}

/** All that one gesture led to or, with no gesture, a stretch of entries that lead back to no input. */
export class Chapter {
  readonly first: LogEntry;
  readonly index: number;
  readonly gesture: Gesture | undefined;
  /** How many of its entries hang under no other. */
  roots = 0;
  size = 0;
  /** The index of its latest entry. */
  lastIndex = 0;
  #changes = 0;
  #events = 0;
  #requests = 0;
  #renders = 0;
  #end: number;
  #running: Beat[] | undefined;
  #failed: Beat[] | undefined;
  #owners: Set<string> | undefined;

  constructor(first: LogEntry, index: number, gesture: Gesture | undefined) {
    this.first = first;
    this.index = index;
    this.gesture = gesture;
    this.#end = first.time;
  }

  get end(): number {
    return this.#end;
  }

  /** The names of the first few owners of its roots, if it has no gesture. */
  get owners(): ReadonlySet<string> {
    return this.#owners ?? new Set();
  }

  add(beat: Beat): void {
    const { kind, role, time, owner } = beat.entry;
    this.size++;
    this.lastIndex = beat.index;
    if (beat.above === undefined) {
      this.roots++;
      if (this.gesture === undefined && (this.#owners ??= new Set()).size <= LIMITS.namedOwners)
        this.#owners.add(owner?.name);
    }
    this.gesture?.noteWork(time);
    if (kind === 'state') this.#changes++;
    else if (role === 'request') this.#requests++;
    else if (role === 'render') this.#renders++;
    // The body of an answer is a part of its request.
    else if (kind === 'event' && role === undefined && !isAnswer(beat)) this.#events++;
    this.#account(beat);
  }

  summary(): Summary {
    for (const beat of this.#running?.splice(0) ?? []) this.#account(beat);
    return {
      changes: this.#changes,
      events: this.#events,
      requests: this.#requests,
      renders: this.#renders,
      // An error that passes up through several calls is one error.
      errors: (this.#failed ?? []).filter(({ above }) => above === undefined || !isError(above.entry)).length,
      pending: (this.#running ?? []).filter(({ above }) => above === undefined || !isPending(above.entry))
        .length,
      duration: this.#end - this.first.time,
    };
  }

  #account(beat: Beat): void {
    const { entry } = beat;
    this.#end = Math.max(this.#end, entry.time + (entry.outcome?.duration ?? 0));
    if (isPending(entry)) (this.#running ??= []).push(beat);
    else if (isError(entry)) (this.#failed ??= []).push(beat);
  }
}
