// A namespace import, because a server component's React lacks the hooks and rejects named imports of them.
import * as React from 'react';
import { isObject } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { beginCall, skipWhile } from '../../calls/calls.js';
import { isSecretSite } from '../../calls/secrets.js';
import { runIn, siteWithin } from '../../calls/wrapped-calls.js';
import type { DebuggableOptions } from '../../owners/options.js';
import { Owner } from '../../owners/owner.js';
import type { Site } from '../../owners/sites.js';
import { Slot } from '../../state/slot.js';
import { hasDispatcher, isRendering, isRenderingOther } from './internals.js';

type Setter = (value: unknown) => void;
type Reducer = (state: unknown, action: unknown) => unknown;

interface Note {
  readonly site: Site;
  readonly read: () => unknown;
  readonly write: Setter | undefined;
}

/** A mounted component or hook. */
class Scope {
  readonly owner: Owner;
  readonly #slots = new Map<number | string, { slot: Slot; value: unknown }>();

  constructor(site: Site, options: DebuggableOptions | undefined) {
    this.owner = new Owner(site.name, undefined, site.module.redaction, { ...site.options, ...options });
  }

  commit(notes: readonly Note[]): void {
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

const commit = /* @__PURE__ */ harmless(({ scope, notes }: Render) => {
  scope.owner.reopen();
  scope.commit(notes);
});

// React 18 warns of a layout effect on the server, where neither kind runs.
const useCommitEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

function useMountedScope(scope: Scope): Render {
  const render = { scope, notes: [] };
  useCommitEffect(() => commit(render));
  // Unlike other effects, this kind is not cleaned up when Suspense hides the component, nor by StrictMode.
  React.useInsertionEffect(() => () => scope.owner.end(), [scope]);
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

/**
 * Goes first in an annotated component or hook. Where no hook may be added, its notes go nowhere: in a
 * server component, outside a render, and in a component without hooks that another one calls directly.
 */
export function useScope(site: Site, options?: DebuggableOptions): Render {
  const create = (): Scope => new Scope(site, options);
  const mayAddHooks = hasDispatcher() && !(site.data.hasNoHooks && isRenderingOther(site.name));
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
