import type { PagePart } from '../../adapters/adapter.js';
import { functionName, isObject, isPlainObject, peek, peekOwn } from '../../base/peek.js';
import { currentSequence } from '../../log/recorded-entry.js';
import { Owner, ownerOf } from '../../owners/owner.js';
import { mountingOf } from '../../rewind/mounts.js';
import { slotsOf } from '../../state/slot.js';
import { arrivalOf, nodesIn } from './arrivals.js';
import { componentOf, type Fiber, type Hook } from './fibers.js';
import { describeUnsavedInput } from './unsaved-input.js';

/** How many pieces of state a component has, and the owners that track some of them. */
interface Holdings {
  readonly states: number;
  readonly tracked: number;
  readonly owners: readonly Owner[];
}

function isNode(value: unknown): value is Node {
  return isObject(value) && value instanceof document.defaultView!.Node;
}

/** A ref that holds data is state too. One that holds an element or a callback is filled again by a render. */
function isDataRef(value: unknown): boolean {
  if (!isPlainObject(value) || Object.keys(value).join() !== 'current') return false;
  const current = peekOwn(value, 'current');
  return Boolean(current) && typeof current !== 'function' && !isNode(current);
}

function holdingsOfFunction(fiber: Fiber): Holdings {
  const owners: Owner[] = [];
  let states = 0;
  for (let hook = fiber.memoizedState as Hook | null; hook; hook = hook.next) {
    const { memoizedState: value, queue } = hook;
    // The scope of an annotated component or hook is kept in a state hook of its own.
    const owner = queue && isObject(value) ? peekOwn(value, 'owner') : undefined;
    if (owner instanceof Owner) owners.push(owner);
    else if (queue ? peekOwn(queue, 'dispatch') : isDataRef(value)) states++;
  }
  const slots = owners.flatMap((owner) => [...slotsOf(owner).values()]);
  return { states, tracked: slots.filter((slot) => slot.assign).length, owners };
}

function holdingsOfClass({ stateNode, memoizedState }: Fiber): Holdings {
  const owner = ownerOf(stateNode);
  const states = memoizedState === null ? 0 : 1;
  return { states, tracked: owner && slotsOf(owner).has('state') ? 1 : 0, owners: owner ? [owner] : [] };
}

function nameOf(fiber: Fiber | null): string {
  let at = fiber;
  while (at && componentOf(at) === undefined) at = at.return;
  if (!at) return 'the page';
  const displayName = peek(at.type as object, 'displayName');
  return typeof displayName === 'string' ? displayName : functionName(componentOf(at)) || 'Anonymous';
}

/** The fibers of a tree, each before its children, with the index of its parent. */
function fibersUnder(root: Fiber): { fiber: Fiber; parent: number }[] {
  const all = [{ fiber: root, parent: -1 }];
  for (let index = 0; index < all.length; index++)
    for (let { child } = all[index]!.fiber; child; child = child.sibling)
      all.push({ fiber: child, parent: index });
  return all;
}

function partsUnder(root: Fiber): PagePart[] {
  const all = fibersUnder(root).map(({ fiber, parent }) => {
    const isClass = isObject(fiber.stateNode) && peek(fiber.stateNode, 'isReactComponent') !== undefined;
    const holdings = isClass
      ? holdingsOfClass(fiber)
      : componentOf(fiber)
        ? holdingsOfFunction(fiber)
        : undefined;
    const arrivals = holdings?.owners.flatMap((owner) => mountingOf(owner)?.arrival.sequence ?? []) ?? [];
    if (isNode(fiber.stateNode)) arrivals.push(arrivalOf(fiber.stateNode));
    const since = arrivals.length > 0 ? Math.min(currentSequence(), ...arrivals) : Infinity;
    return { fiber, parent, holdings, since };
  });
  // A component is at least as old as anything in it. One that draws nothing is taken to be as old as its parent.
  for (const { parent, since } of all.toReversed())
    if (parent >= 0) all[parent]!.since = Math.min(all[parent]!.since, since);
  for (const item of all) if (item.since === Infinity) item.since = all[item.parent]?.since ?? 0;

  return all.flatMap(({ fiber, holdings, since }): PagePart[] => {
    const input = isNode(fiber.stateNode) && describeUnsavedInput(fiber.stateNode, fiber.memoizedProps);
    if (input) return [{ name: `${input} in ${nameOf(fiber)}`, since, comesBack: false, owners: [] }];
    if (holdings === undefined || holdings.states === 0) return [];
    const { states, tracked, owners } = holdings;
    const comesBack = tracked >= states && owners.every((owner) => mountingOf(owner)?.place !== undefined);
    return [{ name: nameOf(fiber), since, comesBack, owners }];
  });
}

/** The tree that React has drawn into a node, if that is the container of a root. */
function rootIn(node: Node): Fiber | undefined {
  const key = Object.keys(node).find((it) => it.startsWith('__reactContainer$'));
  const fiber = key === undefined ? undefined : (peekOwn(node, key) as Fiber | null);
  return (fiber?.stateNode as { current?: Fiber } | undefined)?.current;
}

/** The stateful components and filled-in inputs of every root but the viewer's. */
export function pageParts(): PagePart[] {
  if (!globalThis.document?.defaultView) return [];
  return nodesIn(document)
    .flatMap((node) => rootIn(node) ?? [])
    .flatMap(partsUnder);
}
