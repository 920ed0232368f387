import { hasMethods, isObject, isPlainObject, peek, peekOwn } from '../../base/peek.js';

export interface ActorEvent {
  readonly type: string;
}

interface Snapshot {
  readonly status?: string;
  readonly value?: unknown;
  readonly context?: unknown;
  readonly output?: unknown;
  readonly error?: unknown;
  readonly children?: Readonly<Record<string, unknown>>;
}

export interface Inspection {
  readonly type: string;
  readonly actorRef: object;
  readonly event?: ActorEvent;
}

export interface System {
  inspect(observer: (inspection: Inspection) => void): unknown;
  readonly scheduler: {
    schedule(source: unknown, target: unknown, event: ActorEvent, ...rest: unknown[]): unknown;
  };
}

/** The fields of an actor that are used here. Those with an underscore, and `mailbox`, are private. */
export interface Actor {
  readonly id: string;
  readonly src: unknown;
  readonly logic: object;
  readonly system: System;
  readonly mailbox: { _process(event: ActorEvent): void };
  readonly _parent: Actor | undefined;
  readonly _snapshot: Snapshot | undefined;
  readonly _processingStatus: number;
  _process(event: ActorEvent): void;
  _stop(): unknown;
}

export const NOT_STARTED = 0;
export const STOPPED = 2;

export function isActor(value: unknown): value is Actor {
  return (
    isObject(value) && Object.hasOwn(value, 'sessionId') && hasMethods(value, 'send', 'getSnapshot', 'start')
  );
}

export function hasKnownFields(actor: Actor): boolean {
  return (
    Object.hasOwn(actor, '_snapshot') &&
    typeof actor._processingStatus === 'number' &&
    hasMethods(actor, '_process', '_stop') &&
    hasMethods(actor.mailbox, '_process') &&
    hasMethods(actor.system, 'inspect') &&
    hasMethods(actor.system.scheduler, 'schedule')
  );
}

export function childrenOf({ _snapshot }: Actor): Actor[] {
  return Object.values(_snapshot?.children ?? {}).filter(isActor);
}

/** Its id if the app gave it one, or else the name of its logic. XState's own ids are `x:3` and `0.cart.loading`. */
export function nameOf({ id, src, logic }: Actor): string | undefined {
  return [id, src, peek(logic, 'id')].find(
    (name): name is string => typeof name === 'string' && !/^(?:x:\d|\d+\.|xstate\.|\(machine\))/.test(name),
  );
}

/** Whether two values of a machine's state, such as `{ open: 'editing' }`, are the same. Each snapshot has a new one. */
function isSameState(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameState(a[key], b[key]));
}

/** What is logged of a snapshot, by key. `previous` is what was logged before. */
export function stateOf(snapshot: Snapshot, previous: Record<string, unknown>): Record<string, unknown> {
  const { value, context, status, output, error } = snapshot;
  const state: Record<string, unknown> = {};
  if (value !== undefined) state.state = isSameState(value, previous.state) ? previous.state : value;
  if (isPlainObject(context))
    for (const key of Object.keys(context)) state[`context.${key}`] = peekOwn(context, key);
  else if (context !== undefined) state.context = context;
  if (status === 'done' || status === 'error') state.status = status;
  if (output !== undefined) state.output = output;
  if (status === 'error') state.error = error;
  return state;
}
