import { isObject } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { causeOf, isRecording } from '../../calls/cause.js';
import { currentTask, Frame, resume } from '../../calls/frame.js';
import { finish } from '../../calls/outcome.js';
import { publishRoleCall } from '../../calls/role-entries.js';
import { runIn } from '../../calls/wrapped-calls.js';
import { sameSnapshot } from '../../capture/equal.js';
import { capturePrimitive } from '../../capture/primitives.js';
import type { Site } from '../../owners/sites.js';
import type { Commit, RecentChange } from './commits.js';
import type { Render, Scope } from './scope.js';

/** Causes that one effect lists. */
const CAUSES = 8;

interface Dependency {
  /** As it is written in the list. */
  readonly text: string;
  readonly value: unknown;
}

/** Whether a change is of this dependency, as far as names and values show. */
function isChangeOf({ entry, isFresh }: RecentChange, { text, value }: Dependency): boolean {
  const name = text.slice(text.lastIndexOf('.') + 1);
  const isNamed = entry.name === name || entry.name.endsWith(`.${name}`);
  if (isObject(value)) return isNamed;
  const snapshot = capturePrimitive(value);
  if (entry.value !== undefined && sameSnapshot(entry.value, snapshot)) return isNamed || isFresh;
  return (
    entry.changes?.some(
      ({ path, after }) => after !== undefined && sameSnapshot(after, snapshot) && path.at(-1) === name,
    ) ?? false
  );
}

/**
 * The changes that made an effect run. A dependency that is none of them was derived from some, or came through
 * props. Then the changes that started the commit stand in, but only if they all have one origin, so that none can be a wrong one.
 */
function causesOf(
  changed: readonly Dependency[],
  { changes, causes: started }: Commit,
  scope: Scope,
): number[] {
  const fresh = changes.filter(({ entry, isFresh }) => isFresh && (started?.has(entry.sequence) ?? true));
  const isWhole = started === undefined || started.size === fresh.length;
  const fallback = isWhole && fresh.every(({ origin }) => origin === fresh[0]!.origin) ? fresh : [];
  const explain = (dependency: Dependency): readonly RecentChange[] => {
    const matches = changes.filter((change) => isChangeOf(change, dependency));
    const own = matches.filter(
      ({ entry }) => entry.owner.id === scope.owner.identity.id && entry.name === dependency.text,
    );
    if (own.length > 0) return own;
    const isSure = matches.length > 0 && matches.every(({ origin }) => origin === matches[0]!.origin);
    return isSure ? matches.slice(-1) : fallback;
  };
  const causes = changed.length === 0 ? fallback : changed.flatMap(explain);
  return [...new Set(causes.map(({ entry }) => entry.sequence))].sort((a, b) => a - b).slice(-CAUSES);
}

function changedDependencies(
  site: Site,
  before: readonly unknown[] | undefined,
  after: readonly unknown[] | undefined,
): Dependency[] {
  if (before === undefined || after === undefined) return [];
  return after.flatMap((value, index) =>
    Object.is(value, before[index])
      ? []
      : { text: site.data.dependencies?.[index] ?? `dependency ${index + 1}`, value },
  );
}

/** Runs part of an effect under a frame that waits, like any call's. It has no parent, whatever React runs it in. */
function runWaiting<T>(
  scope: Scope,
  site: Site,
  name: string,
  commit: Commit | undefined,
  changed: () => Dependency[],
  body: () => T,
): T {
  if (!isRecording()) return body();
  const frame = new Frame(undefined);
  frame.site = site;
  frame.owner = scope.owner;
  frame.isWaiting = true;
  const render = currentTask();
  frame.keep = harmless(() => {
    const dependencies = changed();
    const causes = commit ? causesOf(dependencies, commit, scope) : [];
    // Where no change is sure to be the cause, the commit is.
    const standIn = causes.length === 0 ? causeOf(render) : undefined;
    if (standIn !== undefined) causes.push(standIn);
    const labels = dependencies.map(({ text }) => text);
    publishRoleCall(frame, { role: 'effect', name, labels, owner: scope.owner, site, causes });
    if (frame.hasEnded) finish(frame);
  });
  resume(frame);
  // A cleanup is no result to show.
  let result: T;
  runIn(frame, () => void (result = body()));
  return result!;
}

/** Notes an effect's dependencies in this render, and passes them on. */
export function useEffectDependencies<T extends readonly unknown[] | undefined>(
  render: Render,
  site: Site,
  dependencies: T,
): T {
  (render.dependencies ??= new Map()).set(site.location, dependencies);
  return dependencies;
}

/** Makes an effect and its cleanup the parents of what they do. The name is a hook's, so React Compiler leaves it be. */
export function useEffectBody<T>(render: Render, site: Site, effect: T): T {
  if (typeof effect !== 'function') return effect;
  const { scope } = render;
  const key = site.location;
  return function (this: unknown, ...args: unknown[]): unknown {
    const dependencies = render.dependencies?.get(key);
    const before = scope.lastDependencies.get(key);
    scope.lastDependencies.set(key, dependencies);
    const changed = (): Dependency[] => changedDependencies(site, before, dependencies);
    const cleanup: unknown = runWaiting(scope, site, site.name, render.commit, changed, () =>
      effect.apply(this, args),
    );
    return typeof cleanup === 'function'
      ? cleaningUp(scope, site, dependencies, cleanup as () => unknown)
      : cleanup;
  } as T;
}

/** Apart from `useEffectBody`, so that a cleanup does not keep its render alive. */
function cleaningUp(
  scope: Scope,
  site: Site,
  dependencies: readonly unknown[] | undefined,
  cleanup: () => unknown,
): () => unknown {
  return () => {
    const { latest } = scope;
    const changed = (): Dependency[] =>
      changedDependencies(site, dependencies, latest?.dependencies?.get(site.location));
    return runWaiting(scope, site, `${site.name} cleanup`, latest?.commit, changed, cleanup);
  };
}
