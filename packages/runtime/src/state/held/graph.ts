import { behindProxies } from '../../base/proxies.js';
import { notice } from '../../base/report.js';
import { ownerOf } from '../../owners/owner.js';
import { HELD_LIMITS } from './limits.js';
import {
  compare,
  matches,
  shadowOf,
  shapeOf,
  type Difference,
  type Extent,
  type Shadow,
  type Shape,
} from './shadow.js';

/*
 * Every object inside tracked state has a node here, which knows the objects that hold it. So a write to any object
 * can be traced up to the sources that it changes. Nothing is done when an object leaves the state: a holder is
 * believed only while its shadow still has the object. Holders are referred to weakly, so that an object which
 * outlives a view model does not keep it alive.
 */

interface Holder {
  readonly ref: WeakRef<Held>;
  /** Where the holder last had the object. A list's items move, so this is only where to look first. */
  key: unknown;
}

const nodes = /* @__PURE__ */ new WeakMap<object, Held>();

const NOT_HELD = /* @__PURE__ */ Symbol('not held');

export function heldNodeOf(value: unknown): Held | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return nodes.get(behindProxies(value));
  } catch {
    // A revoked proxy.
    return undefined;
  }
}

/** One object inside tracked state. */
export class Held {
  object: object;
  readonly shape: Shape;
  shadow: Shadow;
  holders: Holder[] = [];
  #ref: WeakRef<Held> | undefined;

  constructor(object: object, shape: Shape) {
    this.object = object;
    this.shape = shape;
    this.shadow = shadowOf(object, shape);
  }

  /** Whether another object has just the members that this one had. */
  isCopiedBy(other: unknown): boolean {
    if (typeof other !== 'object' || other === null || this.shape === 'opaque') return false;
    const copy = behindProxies(other);
    const isAlike =
      Object.getPrototypeOf(copy) === Object.getPrototypeOf(this.object) && shapeOf(copy) === this.shape;
    return isAlike && matches(copy, this.shape, this.shadow);
  }

  /** Brings the shadow up to date, and returns how it differed. An object that is now annotated logs for itself. */
  update(extent: Extent): Difference[] {
    if (ownerOf(this.object) !== undefined) return [];
    const { differences, shadow } = compare(this.object, this.shape, this.shadow, extent);
    this.shadow = shadow;
    return differences;
  }

  hold(child: Held, key: unknown): void {
    const ref = (this.#ref ??= new WeakRef(this));
    const { holders } = child;
    // An object that thousands share would make a full search quadratic. A holder that is listed twice does no harm.
    const known =
      holders.length <= HELD_LIMITS.keys ? holders.find((holder) => holder.ref === ref) : undefined;
    if (known !== undefined) return void (known.key = key);
    // The list is swept whenever its length doubles.
    if (holders.length > 1 && (holders.length & (holders.length - 1)) === 0)
      child.holders = holders.filter((holder) => keyIn(holder, child) !== NOT_HELD);
    child.holders.push({ ref, key });
  }

  /** Whether it has left all that held it. */
  get isOrphan(): boolean {
    return this.holders.every((holder) => keyIn(holder, this) === NOT_HELD);
  }

  /** Whether nothing but `parent` has ever been known to hold it. */
  isOnlyIn(parent: Held): boolean {
    return this.holders.length === 1 && this.holders[0]!.ref === parent.#ref;
  }
}

/** The key under which a holder has a child now. */
function keyIn(holder: Holder, child: Held): unknown {
  const parent = holder.ref.deref();
  if (parent === undefined) return NOT_HELD;
  const { shadow } = parent;
  const hinted = Array.isArray(shadow) ? shadow[holder.key as number] : shadow.get(holder.key);
  if (hinted === child.object || heldNodeOf(hinted) === child) return holder.key;
  // The siblings have probably moved too, so all their keys are put right in one pass.
  let found: unknown = NOT_HELD;
  for (const [key, member] of shadow.entries()) {
    const sibling = heldNodeOf(member);
    if (sibling === child) found = key;
    const edge = sibling?.holders.length === 1 ? sibling.holders[0] : undefined;
    if (edge?.ref === holder.ref) edge.key = key;
  }
  return (holder.key = found);
}

/** The top of one source's value. Its shadow is a list of that one value. */
export class Root<Listener = unknown> extends Held {
  readonly listener: Listener;
  /** The node of its previous value, if that could not be inherited because something else held it too. */
  #spare: WeakRef<Held> | undefined;

  constructor(listener: Listener) {
    super([undefined], 'array');
    this.listener = listener;
  }

  get value(): unknown {
    return (this.object as unknown[])[0];
  }

  /** Takes the source's new value. Returns false if a part that it replaces had been changed unseen. */
  take(value: unknown): boolean {
    const old = heldNodeOf(this.value);
    (this.object as unknown[])[0] = value;
    const arrivals = this.update('all');
    if (old !== undefined && old.holders.length > 1) {
      this.#recycle(value);
      this.#spare = new WeakRef(old);
    }
    return adopt(this, arrivals, true);
  }

  /** Where two sources pass a list along, the other has by now let go of the one before the last. */
  #recycle(value: unknown): void {
    const spare = this.#spare?.deref();
    if (typeof value !== 'object' || value === null || heldNodeOf(value) !== undefined) return;
    if (spare?.shape !== 'array' || !spare.isOrphan) return;
    const differences = inherit(spare, behindProxies(value));
    if (differences !== undefined) adopt(spare, differences);
  }
}

function createNode(member: unknown): Held | undefined {
  try {
    const object = behindProxies(member) as object;
    const shape = shapeOf(object);
    const node = shape && new Held(object, shape);
    if (node !== undefined) nodes.set(object, node);
    return node;
  } catch {
    // A revoked proxy, or an object that only pretends to be a Map.
    return undefined;
  }
}

/**
 * An immutable update replaces a list or object by a near copy. The copy takes over the node of the original, so
 * the thousands of members that they share need not learn of a new holder.
 */
function inherit(old: Held, member: object): Difference[] | undefined {
  if (Object.getPrototypeOf(member) !== Object.getPrototypeOf(old.object) || shapeOf(member) !== old.shape)
    return undefined;
  nodes.delete(old.object);
  nodes.set((old.object = member), old);
  return old.update('all');
}

/**
 * Gives nodes to the objects that have come into `start`, and to all that is inside them. `mayInherit` is for a
 * source's new value. Returns false if an object that was replaced no longer agreed with its shadow.
 */
export function adopt(start: Held, arrivals: readonly Difference[], mayInherit = false): boolean {
  let isIntact = true;
  let room: number = HELD_LIMITS.objects;
  const queue: [Held, Iterable<Pick<Difference, 'key' | 'after'> & { before?: unknown }>][] = [
    [start, arrivals],
  ];
  for (const [parent, members] of queue) {
    for (const { key, before, after } of members) {
      if (typeof after !== 'object' || after === null) continue;
      let child = heldNodeOf(after);
      const old = child === undefined && mayInherit ? heldNodeOf(before) : undefined;
      if (old?.isOnlyIn(parent) && old.shape !== 'opaque') {
        // A source has looked for unseen changes at the top of its value before it replaces that.
        if (parent !== start) isIntact &&= old.update('all').length === 0;
        const differences = inherit(old, behindProxies(after));
        if (differences !== undefined) queue.push([(child = old), differences]);
      }
      if (child === undefined) {
        if (room-- === 0) notice(TOO_MANY);
        child = room < 0 ? undefined : createNode(after);
        if (child !== undefined) queue.push([child, objectsIn(child)]);
      }
      if (child !== undefined) parent.hold(child, key);
    }
  }
  return isIntact;
}

const TOO_MANY =
  'A tracked value has more than 200,000 objects in it. Writes to the rest of them are not logged.';

function objectsIn({ shadow }: Held): Pick<Difference, 'key' | 'after'>[] {
  const members: Pick<Difference, 'key' | 'after'>[] = [];
  shadow.forEach((after: unknown, key: unknown) => typeof after === 'object' && members.push({ key, after }));
  return members;
}

/** One step on the way from a source's value down to an object. */
export interface Step {
  readonly holder: Held;
  readonly key: unknown;
}

/** The sources that hold an object, each with the shortest way from its value to that object. */
export function routesTo(target: Held): Map<Root, Step[]> {
  const routes = new Map<Root, Step[]>();
  const reached = new Map<Held, Step[]>([[target, []]]);
  for (const [node, steps] of reached) {
    if (reached.size > HELD_LIMITS.holders) break;
    for (const edge of node.holders) {
      const holder = edge.ref.deref();
      const key =
        holder === undefined || reached.has(holder) || edge.key === NOT_HELD ? NOT_HELD : keyIn(edge, node);
      if (key === NOT_HELD || ownerOf(holder!.object) !== undefined) continue;
      if (holder instanceof Root) routes.set(holder, steps);
      else reached.set(holder!, [{ holder: holder!, key }, ...steps]);
    }
  }
  return routes;
}

/** The nodes below a root, nearest first, up to a number of them. */
export function nodesBelow(root: Root, most: number): Set<Held> {
  const found = new Set<Held>([root]);
  search: for (const { shadow } of found) {
    for (const member of shadow.values()) {
      if (found.size > most) break search;
      const child = heldNodeOf(member);
      if (child !== undefined) found.add(child);
    }
  }
  found.delete(root);
  return found;
}

/** Whether a small value has an object in it that logs its changes for itself. */
export function holdsOwner(root: Root, most: number): boolean {
  for (const { shadow } of [root, ...nodesBelow(root, most)])
    for (const member of shadow.values()) if (ownerOf(member) !== undefined) return true;
  return false;
}
