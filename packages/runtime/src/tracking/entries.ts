import type { LargeDiff } from '../capture/diff-large.js';
import { diffSnapshots, type Change } from '../capture/diff.js';
import { formatSnapshot } from '../capture/format.js';
import { isComposite, nodeOf, type Snapshot } from '../capture/snapshot.js';
import { callSiteMessage, type CallSite } from '../diagram/recording.js';
import { copyEntry, type Diagram, type Location, type LogEntry, type Outcome } from '../entry.js';
import { mapStack } from './stack.js';

/** Taken at load, so that a test's fake clock neither reaches the log nor counts its reads. */
const epochNow = Date.now;

let lastSequence = 0;

export function currentSequence(): number {
  return lastSequence;
}

export abstract class Entry implements LogEntry {
  readonly sequence: number = ++lastSequence;
  readonly time: number = epochNow();
  // Declared, not defined: each is then written once, and the rare ones take no room.
  declare readonly kind: LogEntry['kind'];
  declare readonly owner: LogEntry['owner'];
  declare readonly name: string;
  declare readonly location: Location;
  declare readonly parent: number | undefined;
  declare context?: unknown;
  declare afterDispose?: boolean;
  declare whileRewound?: boolean;

  constructor(
    kind: LogEntry['kind'],
    owner: LogEntry['owner'],
    name: string,
    location: Location,
    parent: number | undefined,
  ) {
    this.kind = kind;
    this.owner = owner;
    this.name = name;
    this.location = location;
    this.parent = parent;
  }

  abstract get message(): string;

  toJSON(): LogEntry {
    return copyEntry(this);
  }
}

export class StateEntry extends Entry {
  /** Absent when a key was removed. */
  value: Snapshot | undefined;
  previous: Snapshot | undefined;
  #diff: LargeDiff | undefined;
  /** The `link` of the source before this entry. */
  #link = 0;

  get message(): string {
    return `${this.name}: ${this.value === undefined ? '[removed]' : formatSnapshot(this.value)}`;
  }

  get changes(): readonly Change[] | undefined {
    const { value, previous } = this;
    if (this.#diff !== undefined || value === undefined || previous === undefined) return this.#diff?.changes;
    if (!isComposite(nodeOf(value)) && !isComposite(nodeOf(previous))) return undefined;
    this.#diff = { changes: diffSnapshots(previous, value), cut: false };
    return this.#diff.changes;
  }

  get changesCut(): boolean | undefined {
    return this.#diff?.cut || undefined;
  }

  get link(): number {
    return this.#link;
  }

  follow(link: number, diff: LargeDiff | undefined): void {
    this.#link = link;
    this.#diff = diff;
  }
}

export class EventEntry extends Entry {
  value: Snapshot | undefined;
  declare ended?: 'errored' | 'completed';

  get message(): string {
    const head = this.ended === undefined ? this.name : `${this.name} ${this.ended}`;
    return this.value === undefined ? head : `${head}: ${formatSnapshot(this.value)}`;
  }
}

export class CallEntry extends Entry {
  args: readonly Snapshot[] = [];
  outcome: Outcome | undefined;
  #extras: { rawStack?: string; stack?: string; callSite?: CallSite } | undefined;

  get message(): string {
    const callSite = this.#extras?.callSite;
    if (callSite !== undefined) return callSiteMessage(callSite);
    return `${this.name}(${this.args.map(formatSnapshot).join(', ')})`;
  }

  get stack(): string | undefined {
    const extras = this.#extras;
    return extras?.rawStack === undefined ? undefined : (extras.stack ??= mapStack(extras.rawStack));
  }

  get diagram(): Diagram | undefined {
    return this.#extras?.callSite?.diagram;
  }

  attach(rawStack: string | undefined, callSite: CallSite | undefined): void {
    this.#extras = { rawStack, callSite };
  }
}
