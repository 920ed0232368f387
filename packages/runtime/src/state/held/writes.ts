import { harmless } from '../../base/report.js';
import { causingFrame } from '../../calls/cause.js';
import { currentFrame, type Frame } from '../../calls/frame.js';
import { recorder } from '../../log/recorder.js';
import { heldNodeOf, nodesBelow, routesTo, type Held, type Root } from './graph.js';
import { HELD_LIMITS } from './limits.js';
import { reconcile, type Findings } from './reconcile.js';
import type { Extent } from './shadow.js';

/** What a source offers to those who find changes inside its value. */
export interface InPlaceListener {
  /** Whether the writes of one call should share an entry, in place of having one each. */
  readonly gathersWrites: boolean;
  /** Logs what other code has changed unseen, so that the write which follows is not blamed for it. */
  expectWrite(): void;
  /** `frame` made the changes. `'late'` means that nobody knows what did, or when. */
  changedInPlace(findings: Findings, frame: Frame | undefined | 'late'): void;
  /** An object with no shadow was written to. */
  recheck(likely: boolean): void;
}

type SourceRoot = Root<InPlaceListener>;

function rootsOf(node: Held): SourceRoot[] {
  return [...routesTo(node).keys()] as SourceRoot[];
}

/** The writes of one frame that have not been logged yet. They are, before any other entry and before it ends. */
interface Gathered {
  readonly frame: Frame | undefined;
  /** That frame, or an input that has arrived while it runs. */
  readonly cause: Frame | undefined;
  readonly nodes: Map<Held, Extent>;
  readonly roots: Set<SourceRoot>;
}

let gathered: Gathered | undefined;

export function hasGatheredWrites(root: Root): boolean {
  return gathered?.roots.has(root as SourceRoot) ?? false;
}

const logGathered = /* @__PURE__ */ harmless(() => {
  if (gathered === undefined) return;
  const { frame, cause, nodes } = gathered;
  gathered = recorder.unpublished = undefined;
  if (frame !== undefined) frame.hasUnpublished = false;
  for (const [root, findings] of reconcile(nodes))
    (root as SourceRoot).listener.changedInPlace(findings, cause);
});

/**
 * Compares up to `most` objects of a value with their shadows. Each source that holds a changed one logs that as
 * found late. `root` itself may do otherwise, if the app has just announced a change of it: it logs what is found as
 * a change of `now`, or `never` because it is about to log its new state anyway.
 */
export function findChanges(root: Root, most: number, when: 'late' | 'now' | 'never'): void {
  if (hasGatheredWrites(root)) logGathered();
  const suspects = [...nodesBelow(root, most)]
    .filter((node) => !gathered?.nodes.has(node))
    .map((node) => [node, 'all'] as const);
  for (const [other, findings] of reconcile(suspects)) {
    const { listener } = other as SourceRoot;
    logGathered();
    if (other !== root || when === 'late') listener.changedInPlace(findings, 'late');
    else if (when === 'now') listener.changedInPlace(findings, causingFrame());
  }
}

/** The members that a write under `key`, or a call of `method` with `key` first, can change. */
function extentOf({ shape }: Held, key: unknown, method: string | undefined): Extent {
  if (shape === 'map' || shape === 'set')
    return method === 'set' || method === 'add' || method === 'delete' ? new Set([key]) : 'all';
  if (method !== undefined)
    return shape === 'array' && (method === 'push' || method === 'pop') ? 'end' : 'all';
  if (shape === 'array') return Number.isInteger(key) && (key as number) >= 0 ? new Set([key]) : 'all';
  return typeof key === 'string' || typeof key === 'number' ? new Set([String(key)]) : 'all';
}

function widened(known: Extent | undefined, extent: Extent): Extent {
  if (known === undefined) return extent;
  // After a `pop` and a `push`, the length no longer tells which items are new.
  if (typeof known === 'string' || typeof extent === 'string' || known.size >= HELD_LIMITS.keys) return 'all';
  return new Set([...known, ...extent]);
}

/**
 * Whether a running call has emptied or reordered this collection, and so is rebuilding it. What its helpers put in
 * is then part of its one change.
 */
function isBeingRebuilt(node: Held): boolean {
  return node.shape !== 'record' && gathered?.nodes.get(node) === 'all';
}

const expectWrite = /* @__PURE__ */ harmless((node: Held) => {
  if (isBeingRebuilt(node)) return;
  if (gathered !== undefined && gathered.frame !== currentFrame()) logGathered();
  if (!gathered?.nodes.has(node))
    for (const root of rootsOf(node)) if (!hasGatheredWrites(root)) root.listener.expectWrite();
});

const noteWrite = /* @__PURE__ */ harmless((node: Held, key: unknown, method: string | undefined) => {
  if (isBeingRebuilt(node)) return;
  const frame = currentFrame();
  if (gathered !== undefined && gathered.frame !== frame) logGathered();
  const known = gathered?.nodes.get(node);
  if (known === 'all') return;
  const roots = known === undefined ? rootsOf(node) : [];
  if (node.shape === 'opaque') return roots.forEach((root) => root.listener.recheck(true));
  // It has left the state, and may come back.
  if (known === undefined && roots.length === 0) return void reconcile([[node, extentOf(node, key, method)]]);
  gathered ??= { frame, cause: causingFrame(), nodes: new Map(), roots: new Set() };
  gathered.nodes.set(node, widened(known, extentOf(node, key, method)));
  for (const root of roots) gathered.roots.add(root);
  const mayWait = known !== undefined || roots.every((root) => root.listener.gathersWrites);
  if (frame === undefined || !mayWait) return logGathered();
  frame.hasUnpublished = true;
  recorder.unpublished = logGathered;
});

/** Sees an object that instrumented code is about to write to, and passes it on. */
export function beforeWrite<T>(object: T): T {
  const node = heldNodeOf(object);
  if (node !== undefined) expectWrite(node);
  return object;
}

/**
 * Follows `object[key] = …`, or `object.method(key, …)` for a method that is named like a mutator, and passes on
 * the result. With neither a key nor a method, any member may have changed.
 */
export function afterWrite<T>(result: T, object: unknown, key?: unknown, method?: string): T {
  const node = heldNodeOf(object);
  if (node !== undefined) noteWrite(node, key, method);
  return result;
}
