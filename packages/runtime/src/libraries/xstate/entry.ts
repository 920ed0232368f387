import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { OnDemand } from '../../adapters/on-demand.js';
import { hasMethods, peek, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import type { Site } from '../../owners/sites.js';
import { hasKnownFields, isActor, nameOf, type Actor } from './actors.js';
import { watcherOf } from './watcher.js';

/** It has no `write`: a snapshot that was set from outside would lack the timers and children of its state. */
const actors: ContainerDefinition<Actor> = {
  test: isActor,
  isStore: true,
  observe: (actor, emit) => (isKnown(actor) ? watcherOf(actor).observe(emit) : undefined),
};

const adapter: Adapter = {
  containers: [actors as ContainerDefinition],
  describe(value, isPlain): string | undefined {
    if (isPlain) return undefined;
    if (isActor(value)) return `Actor(${nameOf(value) ?? value.id})`;
    const isMachine = Object.hasOwn(value, 'implementations') && hasMethods(value, 'provide', 'transition');
    return isMachine ? `StateMachine(${String(peek(value, 'id'))})` : undefined;
  },
};

const library = new OnDemand(adapter, 'XState', [5]);

export const { load } = library;

function isKnown(actor: unknown): actor is Actor {
  if (isActor(actor) && hasKnownFields(actor)) return true;
  library.refuse('the inside of its actors');
  return false;
}

const prepare = harmless((site: Site | undefined, actor: unknown) => {
  if (!library.isActive || site === undefined || !isKnown(actor)) return;
  const watcher = watcherOf(actor);
  if (watcher.site !== undefined) return;
  watcher.site = site;
  watcher.followIfRunning();
});

/** Sees an actor as the app gets it, and passes it on. */
export function followActor<T>(site: Site | undefined, actor: T): T {
  prepare(site, actor);
  return actor;
}

/** The same for the result of `useMachine`, which has the actor last. */
export function followActorTuple<T extends readonly unknown[]>(site: Site | undefined, result: T): T {
  prepare(site, result[2]);
  return result;
}

/** The same for the result of `createActorContext`. Its `Provider` makes the actor, and gives it to the element that it returns. */
export function followActorContext<T extends { Provider: AnyFunction }>(
  site: Site | undefined,
  context: T,
): T {
  if (!library.isActive) return context;
  context.Provider = new Proxy(context.Provider, {
    apply(provider, self, args): unknown {
      const element = Reflect.apply(provider, self, args) as { props?: { value?: unknown } } | null;
      prepare(site, element?.props?.value);
      return element;
    },
  });
  return context;
}
