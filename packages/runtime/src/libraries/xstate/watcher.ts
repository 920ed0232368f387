import { Audience } from '../../adapters/audience.js';
import type { InternalEmitter } from '../../adapters/source-definition.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { defineReally } from '../../base/globals.js';
import { harmless } from '../../base/report.js';
import { hookMethods } from '../../base/stand-in.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import type { Frame } from '../../calls/frame.js';
import { ownerOf } from '../../owners/owner.js';
import { Site } from '../../owners/sites.js';
import { changesSince } from '../../state/changes-since.js';
import { followerOf } from '../../state/connection.js';
import { followListener } from '../../state/listeners.js';
import { followMade } from '../../state/made.js';
import {
  childrenOf,
  nameOf,
  NOT_STARTED,
  stateOf,
  STOPPED,
  type Actor,
  type ActorEvent,
  type Inspection,
  type System,
} from './actors.js';

/*
 * A subscription would change how an actor reports its errors. `system.inspect` tells of new actors and of each
 * event that is sent, but of a snapshot only after the subscribers have run. So that is heard where it is stored.
 */

const watchers = /* @__PURE__ */ new WeakMap<object, Watcher>();
const systems = /* @__PURE__ */ new WeakSet<System>();
/** What has scheduled each delayed event. */
const delayed = /* @__PURE__ */ new WeakMap<object, Frame>();

const inspect = /* @__PURE__ */ harmless(({ type, actorRef, event }: Inspection) => {
  if (type === '@xstate.actor') watcherOf(actorRef as Actor);
  else if (type === '@xstate.event') watchers.get(actorRef)?.sent(event!);
});

function watchSystem(system: System): void {
  if (systems.has(system)) return;
  systems.add(system);
  system.inspect(inspect);
  const { scheduler } = system;
  scheduler.schedule = new Proxy(scheduler.schedule, {
    apply(schedule, self, args: [unknown, unknown, ActorEvent]): unknown {
      delayed.set(args[2], causeForLater());
      return Reflect.apply(schedule, self, args);
    },
  });
}

/** Lets what a subscriber changes have the actor's change as a cause. An observer object must stay itself. */
function followSubscriber(_: unknown, actor: Actor, args: unknown[]): void {
  if (typeof args[0] === 'function')
    args[0] = followListener(args[0], (sequence) => changesSince(actor, sequence));
}

/** Follows one actor from its start to its stop. */
class Watcher {
  /** Where the app has made it. A child has none, and is logged if its parent is. */
  site: Site | undefined;
  readonly #actor: Actor;
  readonly #audience = new Audience();
  /** What has sent each event that is still in the mailbox. */
  readonly #senders = new WeakMap<object, Frame>();
  /** What has started it, until its promise settles. */
  #starter: Frame | undefined;
  #state: Record<string, unknown> = {};

  constructor(actor: Actor) {
    this.#actor = actor;
    const { _process, _stop } = actor;
    const process = (event: ActorEvent): void => this.#process(event, () => _process.call(actor, event));
    const stop = (): unknown => {
      const result = _stop.call(actor);
      if (actor._processingStatus === STOPPED) this.#end();
      return result;
    };
    // An actor makes a new mailbox from its `_process` each time that it stops.
    actor.mailbox._process = process;
    defineReally(actor, '_process', { value: process, writable: true, configurable: true });
    defineReally(actor, '_stop', { value: stop, writable: true, configurable: true });
    hookMethods(actor, { subscribe: followSubscriber });
    watchProperty(actor, '_snapshot', this.#report);
  }

  observe(emit: InternalEmitter): () => void {
    emit.keys((this.#state = stateOf(this.#actor._snapshot ?? {}, this.#state)));
    const stop = this.#audience.add(emit);
    for (const child of childrenOf(this.#actor)) watcherOf(child).followIfRunning();
    return stop;
  }

  /** A render that is thrown away makes an actor too, but never starts it. */
  followIfRunning(): void {
    const status = this.#actor._processingStatus;
    if (status !== NOT_STARTED && status !== STOPPED) this.#follow();
  }

  sent(event: ActorEvent): void {
    if (event.type === 'xstate.init') {
      this.#starter = causeForLater();
      return this.#follow();
    }
    const isSettling = event.type.startsWith('xstate.promise.');
    this.#senders.set(event, (isSettling ? this.#starter : delayed.get(event)) ?? causeForLater());
    delayed.delete(event);
  }

  #follow(): void {
    // StrictMode stops an actor and starts it again.
    ownerOf(this.#actor)?.reopen();
    followMade(this.site ?? this.#siteAsChild(), this.#actor);
  }

  #siteAsChild(): Site | undefined {
    const parent = this.#actor._parent && followerOf(this.#actor._parent);
    if (parent === undefined) return undefined;
    const { site } = parent.place;
    const name = nameOf(this.#actor) ?? `${parent.name} child`;
    const child = new Site(site.module, {
      name,
      at: site.data.at,
      auto: site.data.auto,
      secret: parent.secret || undefined,
    });
    child.options = site.options && { ...site.options, name };
    return child;
  }

  #process(event: ActorEvent, run: () => void): void {
    if (event.type === 'xstate.stop') run();
    else {
      const sender = this.#senders.get(event);
      this.#senders.delete(event);
      underCause(sender, () => this.#audience.call('send', [event], run));
    }
    // The app may still show the last state of a root that is done.
    const isOver =
      event.type === 'xstate.stop' ||
      (this.#actor._parent !== undefined && this.#actor._processingStatus === STOPPED);
    if (isOver) this.#end();
  }

  #end(): void {
    this.#starter = undefined;
    ownerOf(this.#actor)?.end();
  }

  readonly #report = harmless(() => {
    const snapshot = this.#actor._snapshot;
    if (snapshot === undefined || snapshot.status === 'stopped' || this.#audience.isEmpty) return;
    const [before, after] = [this.#state, stateOf(snapshot, this.#state)];
    this.#state = after;
    const keys = Object.keys(after);
    // The library stores the same snapshot again as it starts, and after an event that it has no transition for.
    if (keys.length !== Object.keys(before).length || keys.some((key) => !Object.is(before[key], after[key])))
      this.#audience.tell('keys', after);
  });
}

/** Hooks into an actor, into the children that it has, and into those that it will have. */
export function watcherOf(actor: Actor): Watcher {
  let watcher = watchers.get(actor);
  if (watcher === undefined) {
    watchers.set(actor, (watcher = new Watcher(actor)));
    watchSystem(actor.system);
    childrenOf(actor).forEach(watcherOf);
  }
  return watcher;
}
