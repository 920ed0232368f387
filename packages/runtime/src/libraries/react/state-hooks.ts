import { isObject } from '../../base/peek.js';
import { beginCall } from '../../calls/calls.js';
import { isSecretSite } from '../../calls/secrets.js';
import { runIn, siteWithin } from '../../calls/wrapped-calls.js';
import type { Site } from '../../owners/sites.js';
import { isRendering } from './internals.js';
import type { Render } from './scope.js';
import { Update, Updates } from './updates.js';

/* The helpers that go around React's state hooks have the names of hooks, so that React Compiler leaves them be. */

type Setter = (...args: unknown[]) => unknown;
type Reducer = (state: unknown, action: unknown) => unknown;
type Send = (set: Setter, updates: Updates, args: unknown[]) => unknown;

interface StandIn {
  readonly set: Setter;
  readonly updates: Updates;
}

const standIns = /* @__PURE__ */ new WeakMap<Setter, StandIn>();

/** What the app gets in place of one of React's setters. There is one for each, so it is just as stable. */
function standInFor(set: Setter, createSend: () => Send): StandIn {
  let standIn = standIns.get(set);
  if (standIn === undefined) {
    const [updates, send] = [new Updates(), createSend()];
    standIn = {
      updates,
      set: new Proxy(set, { apply: (target, _, args: unknown[]) => send(target, updates, args) }),
    };
    standIns.set(set, standIn);
  }
  return standIn;
}

/** Notes a local's value in this render, and passes it on. */
export function noteLocal<T>(render: Render, site: Site, value: T): T {
  render.notes.push({ site, read: () => value });
  return value;
}

/** The same for a local that may be assigned later in the render. */
export function noteAssignable(render: Render, site: Site, read: () => unknown): void {
  render.notes.push({ site, read });
}

const sendState: Send = (set, updates, [action, ...rest]) => {
  const update = new Update();
  if (typeof action !== 'function') update.result = action;
  const sent =
    typeof action === 'function' ? (state: unknown) => update.apply(state, () => action(state)) : action;
  return updates.add(update, () => set(sent, ...rest));
};

/** Notes the result of `useState`, and passes it on with a setter that notes who calls it. */
export function useNotedState(
  render: Render,
  site: Site,
  [value, set]: [unknown, Setter],
): [unknown, Setter] {
  const { updates, set: standIn } = standInFor(set, () => sendState);
  render.notes.push({ site, updates, read: () => value, write: (next) => set(() => next) });
  return [value, standIn];
}

const sendAction: Send = (set, updates, args) => updates.add(new Update(), () => set(...args));

/** The same for `useActionState` and `useOptimistic`, whose state only an action can set. */
export function useNotedAction(
  render: Render,
  site: Site,
  awaits: 'change' | 'commit',
  [value, set, ...rest]: [unknown, Setter, ...unknown[]],
): unknown[] {
  const { updates, set: standIn } = standInFor(set, () => sendAction);
  render.notes.push({ site, updates, awaits, read: () => value });
  return [value, standIn, ...rest];
}

/** What a reducer's wrapper is sent. The app's reducer never sees it. */
class Envelope {
  readonly open: (state: unknown, reducer: Reducer) => unknown;

  constructor(open: Envelope['open']) {
    this.open = open;
  }
}

const restorableReducers = /* @__PURE__ */ new WeakMap<object, Reducer>();

/** Lets time travel set a reducer's state, and lets each dispatch learn what it came to. */
export function restorableReducer(reducer: Reducer): Reducer {
  if (!isObject(reducer)) return reducer;
  const wrapper: Reducer =
    restorableReducers.get(reducer) ??
    ((state, action) => (action instanceof Envelope ? action.open(state, reducer) : reducer(state, action)));
  restorableReducers.set(reducer, wrapper);
  return wrapper;
}

function sendingDispatches({ scope: { owner } }: Render, site: Site): Send {
  return function logged(dispatch, updates, args): unknown {
    // After the unmount React drops the action, and during a render it may throw the render away.
    const isReal = !owner.ended && !isRendering();
    return runIn(beginCall(site, owner, isReal ? args : undefined, logged, 1), () => {
      const [action, ...rest] = args;
      const update = new Update();
      const envelope = new Envelope((state, reducer) => update.apply(state, () => reducer(state, action)));
      return updates.add(update, () => dispatch(envelope, ...rest));
    });
  };
}

/** Notes the result of `useReducer`, and passes it on with a dispatch that is logged as a call. */
export function useNotedReducer(
  render: Render,
  site: Site,
  name: string,
  [value, dispatch]: [unknown, Setter],
): [unknown, Setter] {
  const { updates, set } = standInFor(dispatch, () =>
    sendingDispatches(render, siteWithin(site, name, isSecretSite(site))),
  );
  render.notes.push({
    site,
    updates,
    read: () => value,
    write: (next) => dispatch(new Envelope(() => next)),
  });
  return [value, set];
}
