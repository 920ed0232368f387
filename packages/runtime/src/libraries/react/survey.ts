import { peekOwn } from '../../base/peek.js';
import { causeOf } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import type { Redaction } from '../../capture/redact.js';
import type { LogEntry } from '../../log/entry.js';
import { whileBusy } from '../../log/recorder.js';
import { lagAfter, type Lag } from './deferred.js';
import { isComponent, TAG, type Fiber } from './fibers.js';
import { isOwnName, namedTypeOf, nameOf } from './names.js';
import { changedContexts, changedHooks, changedKeys, contextReason } from './reasons.js';
import type { Ask } from './scheduled.js';
import { changesBehind, type HookChange } from './store-changes.js';
import { trackedIn } from './tracked.js';

/** The flag of a fiber whose component has run in this render. */
const PERFORMED_WORK = 1;
/** The flag of a boundary or root that has taken an error in this render. */
const DID_CAPTURE = 128;

const MOUNT: readonly string[] = ['mount'];
const NO_CAUSES: readonly number[] = [];

/** All the instances of a component that have rendered in one commit. */
export interface Tally {
  renders: number;
  readonly reasons: Set<string>;
  /** The lower it is, the earlier the component is named. */
  rank: number;
}

/** One render of one instance. It holds no fiber and no value of the app's. */
export interface Rendered {
  readonly reasons: readonly string[];
  /** The entries that led to it: its own changes, or else those of the nearest component above that has some. */
  readonly causes: readonly number[];
  readonly lag: Lag | undefined;
  readonly commit: Frame;
  /** Rises with each commit. */
  readonly turn: number;
}

const lastRenders = /* @__PURE__ */ new WeakMap<Fiber, Rendered>();
let turns = 0;

export function lastRenderOf(fiber: Fiber): Rendered | undefined {
  const [one, other] = [
    lastRenders.get(fiber),
    fiber.alternate ? lastRenders.get(fiber.alternate) : undefined,
  ];
  return (other?.turn ?? 0) > (one?.turn ?? 0) ? other : one;
}

const lagOf = (fiber: Fiber): Lag | undefined => lastRenderOf(fiber)?.lag;

/** Goes through the parts of a finished tree that did work, logs their state, and finds who rendered and why. */
export class Survey {
  readonly components = new Map<string, Tally>();
  readonly causes = new Set<number>();
  readonly #turn = ++turns;
  readonly #asks: ReadonlyMap<Fiber, Ask>;
  readonly #commit: Frame;
  readonly #redaction: Redaction;
  /** For each context, the causes of the provider that is being visited. */
  readonly #provided = new Map<unknown, readonly number[] | undefined>();
  readonly #names = new Map<unknown, string>();

  constructor(finished: Fiber, asks: ReadonlyMap<Fiber, Ask>, commit: Frame, redaction: Redaction) {
    this.#asks = asks;
    this.#commit = commit;
    this.#redaction = redaction;
    const causes = finished.flags & DID_CAPTURE ? this.#everyAsker() : this.#askerOf(this.#askOf(finished));
    for (const cause of causes) this.causes.add(cause);
    this.#visitChildren(finished, causes);
  }

  #askOf(fiber: Fiber): Ask | undefined {
    return this.#asks.get(fiber) ?? (fiber.alternate ? this.#asks.get(fiber.alternate) : undefined);
  }

  #visitChildren(parent: Fiber, inherited: readonly number[]): void {
    // React shares the children of a fiber beneath which nothing has happened.
    if (parent.child === parent.alternate?.child) return;
    for (let fiber = parent.child; fiber !== null; fiber = fiber.sibling) {
      if (fiber.tag === TAG.provider) this.#visitProvider(fiber, inherited);
      else this.#visitChildren(fiber, isComponent(fiber) ? this.#visit(fiber, inherited) : inherited);
    }
  }

  #visitProvider(fiber: Fiber, inherited: readonly number[]): void {
    // In React 19 a context is its own provider.
    const context = peekOwn(fiber.type as object, '_context') ?? fiber.type;
    const outer = this.#provided.get(context);
    this.#provided.set(context, inherited);
    this.#visitChildren(fiber, inherited);
    this.#provided.set(context, outer);
  }

  /** Returns the causes that the components beneath it inherit. */
  #visit(fiber: Fiber, inherited: readonly number[]): readonly number[] {
    const { alternate: before } = fiber;
    if (before !== null && (fiber.flags & PERFORMED_WORK) === 0) return inherited;
    if (before === null) return this.#count(fiber, MOUNT, inherited, false);

    const ask = this.#askOf(fiber);
    const reasons: string[] = [];
    const causes: number[] = [];
    const isClass = fiber.tag === TAG.class;
    const contexts = changedContexts(before, fiber);
    // A parent that renders makes a new object of props, even if they are the same.
    const isByParent = before.memoizedProps !== fiber.memoizedProps;
    const above = contexts.length > 0 ? this.#provided.get(contexts[0]) : isByParent ? inherited : undefined;
    for (const scope of trackedIn(fiber)) {
      scope.logState(
        (name, sequence) => {
          if (!isClass) reasons.push(`state ${name}`);
          if (sequence !== undefined) causes.push(sequence);
        },
        () => [...(above ?? NO_CAUSES), ...(causes.length > 0 ? causes : this.#askerOf(ask))],
      );
    }
    if (isClass)
      for (const key of changedKeys(before.memoizedState, fiber.memoizedState)) reasons.push(`state ${key}`);
    const hasNamedState = reasons.length > 0;
    for (const hook of changedHooks(before, fiber)) {
      if (hasNamedState && !hook.isStore) continue;
      const changes = this.#changesBehind(hook, ask);
      if (changes.length === 0) reasons.push(hook.isStore ? 'store' : 'state');
      for (const { name, sequence } of changes) {
        reasons.push(`store ${name}`);
        causes.push(sequence);
      }
    }
    const hasStarted = reasons.length > 0;
    for (const context of contexts) reasons.push(contextReason(context));
    for (const key of changedKeys(before.memoizedProps, fiber.memoizedProps)) reasons.push(`prop ${key}`);
    const isForced = reasons.length === 0 && !isByParent;
    const lag = isForced && ask === undefined ? lagOf(fiber) : undefined;
    if (reasons.length === 0) reasons.push(lag ? 'deferred value' : isForced ? 'itself' : 'parent');
    if (lag !== undefined) causes.push(...lag.causes);

    if (fiber.flags & DID_CAPTURE) causes.push(...this.#everyAsker());
    if (causes.length === 0 && (hasStarted || isForced)) causes.push(...this.#askerOf(ask));
    for (const cause of causes) this.causes.add(cause);
    return this.#count(fiber, reasons, causes.length > 0 ? causes : (above ?? NO_CAUSES), hasStarted);
  }

  #changesBehind(hook: HookChange, ask: Ask | undefined): readonly Pick<LogEntry, 'name' | 'sequence'>[] {
    if (ask === undefined || ask.isTracked || ask.isUnrecorded) return [];
    // Two values may change alike, so a store's own word counts for more than a likeness.
    if (hook.isStore && ask.announcement !== undefined) return ask.announcement;
    return whileBusy(() => changesBehind(hook, ask.write, this.#redaction));
  }

  /** Where no logged change explains a render, the call, input or commit that asked for it does. */
  #askerOf(ask: Ask | undefined): readonly number[] {
    // A commit that was itself left out of the log explains nothing.
    const isIdleCommit = ask?.frame?.isWaiting && ask.frame.site === this.#commit.site;
    const cause = isIdleCommit ? undefined : causeOf(ask?.frame);
    return cause === undefined ? NO_CAUSES : [cause];
  }

  /** The state of a render that threw is never committed, so only those who asked for the render can explain it. */
  #everyAsker(): number[] {
    return [...new Set([...this.#asks.values()].flatMap((ask) => this.#askerOf(ask)))];
  }

  #nameOf(fiber: Fiber): string {
    const type = namedTypeOf(fiber);
    let name = this.#names.get(type);
    if (name === undefined) this.#names.set(type, (name = nameOf(fiber)));
    return name;
  }

  #count(
    fiber: Fiber,
    reasons: readonly string[],
    causes: readonly number[],
    hasStarted: boolean,
  ): readonly number[] {
    const lag = lagAfter(fiber, reasons, causes, lagOf);
    lastRenders.set(fiber, { reasons, causes, lag, commit: this.#commit, turn: this.#turn });
    const name = this.#nameOf(fiber);
    const rank = (isOwnName(name) ? 0 : 2) + (hasStarted ? 0 : 1);
    let tally = this.components.get(name);
    if (tally === undefined) this.components.set(name, (tally = { renders: 0, reasons: new Set(), rank }));
    tally.renders++;
    tally.rank = Math.min(tally.rank, rank);
    for (const reason of reasons) tally.reasons.add(reason);
    return causes;
  }
}
