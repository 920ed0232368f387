// A namespace import, because a server component's React lacks the hooks and rejects named imports of them.
import * as React from 'react';
import { isObject } from '../../base/peek.js';
import { harmless, notice } from '../../base/report.js';
import { beginCall, skipWhile } from '../../calls/calls.js';
import { isSecretSite } from '../../calls/secrets.js';
import { runIn, siteWithin } from '../../calls/wrapped-calls.js';
import type { DebuggableOptions } from '../../owners/options.js';
import { Owner } from '../../owners/owner.js';
import type { Site } from '../../owners/sites.js';
import { noteMount, noteUnmount } from '../../rewind/mounts.js';
import { Slot } from '../../state/slot.js';
import { takePlace } from './fibers.js';
import {
  hasDispatcher,
  isProductionBuild,
  isRendering,
  isRenderingItself,
  renderingFiber,
} from './internals.js';

type Setter = (value: unknown) => void;
type Reducer = (state: unknown, action: unknown) => unknown;

interface Note {
  readonly site: Site;
  readonly read: () => unknown;
  readonly write: Setter | undefined;
}

const isAlways = (): boolean => true;

/** A mounted component or hook. */
class Scope {
  readonly owner: Owner;
  readonly #slots = new Map<number | string, { slot: Slot; value: unknown }>();
  readonly #key: string;
  /** The fiber that it was made in. It is needed only until the first commit. */
  #fiber = renderingFiber();
  #place: string | undefined;
  #hasCommitted = false;

  constructor(site: Site, options: DebuggableOptions | undefined) {
    this.#key = site.key;
    this.owner = new Owner(site.name, undefined, site.module.redaction, { ...site.options, ...options });
  }

  commit(notes: readonly Note[]): void {
    if (this.#hasCommitted && !this.owner.ended) return this.#take(notes);
    if (this.#fiber) this.#place = takePlace(this.#fiber, this.#key);
    this.#hasCommitted = true;
    this.#fiber = undefined;
    // Fast Refresh cleans up every effect, and so ends a scope that stays mounted.
    this.owner.reopen();
    noteMount(this.owner, { place: this.#place, isState: isAlways }, () => this.#take(notes));
  }

  #take(notes: readonly Note[]): void {
    for (const { site, read, write } of notes) {
      const value = read();
      // By name, since a hot reload brings new sites to the same component.
      const known = this.#slots.get(site.name);
      const slot =
        known?.slot ??
        new Slot(site.name, {
          owner: this.owner,
          site,
          location: site.location,
          secret: site.data.secret === true,
        });
      slot.assign = write;
      if (known === undefined) this.#logInitial(slot, value);
      else if (!Object.is(known.value, value)) slot.set(value);
      this.#slots.set(site.name, { slot, value });
    }
  }

  #logInitial(slot: Slot, value: unknown): void {
    const { used } = this.owner;
    slot.set(value);
    slot.source.firstLink ||= slot.source.link;
    this.owner.used = used;
  }
}

/** What one render has seen. It is logged only if React commits that render. */
export interface Render {
  readonly scope: Scope;
  readonly notes: Note[];
}

const commit = /* @__PURE__ */ harmless(({ scope, notes }: Render) => scope.commit(notes));

const unmount = /* @__PURE__ */ harmless(({ owner }: Scope) => {
  noteUnmount(owner);
  owner.end();
});

// React 18 warns of a layout effect on the server, where neither kind runs.
const useCommitEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

function useMountedScope(scope: Scope): Render {
  const render = { scope, notes: [] };
  useCommitEffect(() => commit(render));
  // Unlike other effects, this kind is not cleaned up when Suspense hides the component, nor by StrictMode.
  React.useInsertionEffect(() => () => unmount(scope), [scope]);
  return render;
}

// oxlint-disable react-hooks/rules-of-hooks -- Whether hooks may be added is the same in each render of a component.
function useScopeState(create: () => Scope): Scope | undefined {
  try {
    return React.useState(create)[0];
  } catch {
    // React is not rendering. If the function does call a hook of React's, that will say so.
    return undefined;
  }
}

/** A component without hooks may be called as a plain function, even conditionally, where a hook would crash its caller. */
function isSafeWithoutHooks(site: Site, self: unknown): boolean {
  const isItself = isRenderingItself(site.name, self);
  if (isItself === undefined && isProductionBuild() && typeof document !== 'undefined') {
    notice(
      `The locals of ${site.name} are not logged. It calls no hook, and React's production build does not tell ` +
        'whether it is rendered or called as a function. Use the development build, or call any hook in it.',
    );
  }
  return isItself === true;
}

/**
 * Goes first in an annotated component or hook. Where no hook may be added, its notes go nowhere: in a
 * server component, outside a render, and in a component without hooks that another one calls directly.
 * `self` is the function of a component without hooks.
 */
export function useScope(site: Site, options?: DebuggableOptions, self?: unknown): Render {
  const create = (): Scope => new Scope(site, options);
  const mayAddHooks = hasDispatcher() && (!site.data.hasNoHooks || isSafeWithoutHooks(site, self));
  const scope = mayAddHooks ? useScopeState(create) : undefined;
  return scope === undefined ? { scope: create(), notes: [] } : useMountedScope(scope);
}
// oxlint-enable react-hooks/rules-of-hooks

/** Notes a local's value in this render, and passes it on. */
export function noteLocal<T>(render: Render, site: Site, value: T): T {
  render.notes.push({ site, read: () => value, write: undefined });
  return value;
}

/** The same for a local that may be assigned later in the render. */
export function noteAssignable(render: Render, site: Site, read: () => unknown): void {
  render.notes.push({ site, read, write: undefined });
}

/** Notes the result of `useState`, and passes it on. */
export function noteState<T extends readonly [unknown, Setter | undefined]>(
  render: Render,
  site: Site,
  pair: T,
): T {
  const [value, set] = pair;
  render.notes.push({ site, read: () => value, write: set && ((next) => set(() => next)) });
  return pair;
}

/** Notes the result of `useActionState` or `useOptimistic`, whose state only an action can set, and passes it on. */
export function noteReadOnlyState<T extends readonly unknown[]>(render: Render, site: Site, result: T): T {
  noteLocal(render, site, result[0]);
  return result;
}

class Restore {
  readonly state: unknown;

  constructor(restored: unknown) {
    this.state = restored;
  }
}

const restorableReducers = /* @__PURE__ */ new WeakMap<object, Reducer>();

/** Lets time travel set a reducer's state. The app's reducer never sees that action. */
export function restorableReducer(reducer: Reducer): Reducer {
  if (!isObject(reducer)) return reducer;
  const wrapper: Reducer =
    restorableReducers.get(reducer) ??
    ((current, action) => (action instanceof Restore ? action.state : reducer(current, action)));
  restorableReducers.set(reducer, wrapper);
  return wrapper;
}

const loggedDispatches = /* @__PURE__ */ new WeakMap<Setter, Setter>();

/** Notes the result of `useReducer`, and passes it on with a dispatch that logs and is as stable. */
export function noteReducer(
  render: Render,
  site: Site,
  name: string,
  [value, dispatch]: [unknown, Setter],
): [unknown, Setter] {
  render.notes.push({ site, read: () => value, write: (next) => dispatch(new Restore(next)) });
  const logged =
    loggedDispatches.get(dispatch) ??
    logDispatches(render.scope.owner, siteWithin(site, name, isSecretSite(site)), dispatch);
  loggedDispatches.set(dispatch, logged);
  return [value, logged];
}

function logDispatches(owner: Owner, site: Site, dispatch: Setter): Setter {
  return new Proxy(dispatch, {
    apply: function logged(target, self, args: unknown[]): unknown {
      // After the unmount React drops the action, and during a render it may throw the render away.
      const isReal = !owner.ended && !isRendering();
      return runIn(beginCall(site, owner, isReal ? args : undefined, logged, 0), () =>
        Reflect.apply(target, self, args),
      );
    },
  });
}

/** Keeps the helpers that a render calls out of a log that traces everything. */
export function skipRenders(): void {
  skipWhile(isRendering);
}
