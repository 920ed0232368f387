import { change, diffSnapshots, type Change } from '../capture/diff.js';
import type { LargeDiff } from '../capture/diff-large.js';
import { formatSnapshot } from '../capture/format.js';
import { conceal } from '../capture/secrets/conceal.js';
import { isComposite, nodeOf, type Snapshot } from '../capture/snapshot.js';
import { callSiteMessage, type CallSite } from './call-site.js';
import { epochNow } from './clock.js';
import { copyEntry, type Diagram, type Location, type LogEntry, type Outcome, type Role } from './entry.js';
import { mapStack } from './map-stack.js';

let lastSequence = 0;

export function currentSequence(): number {
  return lastSequence;
}

/** What few entries have, kept apart so that the others stay small. */
interface Extras {
  diff?: LargeDiff;
  rawStack?: string;
  stack?: string;
  callSite?: CallSite;
}

/** One class for all three kinds: subclasses would make each entry slower to create. */
export class Entry implements LogEntry {
  // Declared, not defined: each is then written once, and the rare ones take no room.
  declare readonly sequence: number;
  declare readonly time: number;
  declare readonly kind: LogEntry['kind'];
  declare readonly owner: LogEntry['owner'];
  declare readonly name: string;
  declare readonly location: Location | undefined;
  declare readonly parent: number | undefined;
  /** Absent for a call, a stream's completion and a key's removal. */
  declare value: Snapshot | undefined;
  declare previous: Snapshot | undefined;
  declare args: readonly Snapshot[] | undefined;
  declare outcome: Outcome | undefined;
  declare ended?: 'errored' | 'completed';
  declare causes?: readonly number[];
  declare role?: Role;
  declare foundLate?: boolean;
  declare argsLate?: boolean;
  declare startOrder?: number;
  declare afterWait?: boolean;
  declare context?: unknown;
  declare afterDispose?: boolean;
  declare whileRewound?: boolean;
  #extras: Extras | undefined;
  #link = 0;

  constructor(
    kind: LogEntry['kind'],
    owner: LogEntry['owner'],
    name: string,
    location: Location | undefined,
    parent: number | undefined,
  ) {
    this.sequence = ++lastSequence;
    this.time = epochNow();
    this.kind = kind;
    this.owner = owner;
    this.name = name;
    this.location = location;
    this.parent = parent;
    this.value = this.previous = this.args = this.outcome = undefined;
  }

  get message(): string {
    const { name, args, value, ended } = this;
    const callSite = this.#extras?.callSite;
    if (callSite !== undefined) return callSiteMessage(callSite);
    if (args !== undefined) return `${name}(${args.map(formatSnapshot).join(', ')})`;
    const head = ended === undefined ? name : `${name} ${ended}`;
    if (value !== undefined) return `${head}: ${formatSnapshot(value)}`;
    return ended === undefined ? `${name}: [removed]` : head;
  }

  get changes(): readonly Change[] | undefined {
    const { value, previous } = this;
    if (value === undefined || previous === undefined) return undefined;
    if (!isComposite(nodeOf(value)) && !isComposite(nodeOf(previous))) return this.#extras?.diff?.changes;
    return ((this.#extras ??= {}).diff ??= { changes: diffSnapshots(previous, value), cut: false }).changes;
  }

  get changesCut(): boolean | undefined {
    return this.#extras?.diff?.cut || undefined;
  }

  get stack(): string | undefined {
    const extras = this.#extras;
    return extras?.rawStack === undefined ? undefined : (extras.stack ??= mapStack(extras.rawStack));
  }

  get diagram(): Diagram | undefined {
    return this.#extras?.callSite?.diagram;
  }

  /** For a state entry: the `link` of its source before it. */
  get link(): number {
    return this.#link;
  }

  follow(link: number, diff: LargeDiff | undefined): void {
    this.#link = link;
    if (diff !== undefined) this.#extras = { diff };
  }

  attach(rawStack: string | undefined, callSite: CallSite | undefined): void {
    this.#extras = { rawStack, callSite };
  }

  toJSON(): LogEntry {
    const { value, previous, args, outcome, changes } = this;
    // JSON shows a snapshot's insides, which may hold what has become known as a secret since.
    const hide = (snapshot: Snapshot | undefined): Snapshot | undefined => snapshot && conceal(snapshot);
    return copyEntry(this, {
      value: hide(value),
      previous: hide(previous),
      args: args?.map(conceal),
      outcome: outcome && { ...outcome, value: hide(outcome.value) },
      changes: changes?.map(({ path, before, after }) => change(path, hide(before), hide(after))),
    });
  }
}
