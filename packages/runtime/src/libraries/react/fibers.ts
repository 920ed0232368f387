import { functionName, isObject, peekOwn } from '../../base/peek.js';

/** The private fields of a node of React's tree that are read here. They are the same in React 18 and 19. */
export interface Fiber {
  readonly tag: number;
  readonly flags: number;
  readonly type?: unknown;
  /** What the element named, which may be a `memo` around `type`. */
  readonly elementType?: unknown;
  readonly key: string | null;
  readonly index: number;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  /** An element's DOM node, a class component's instance, or the root. */
  readonly stateNode: unknown;
  readonly memoizedProps: unknown;
  /** A class component's state, or the first hook of a function component. */
  readonly memoizedState: unknown;
  /** The other of the two copies that take turns. It is null until the fiber is first updated. */
  readonly alternate: Fiber | null;
  /** One bit for each lane in which it is still to render. */
  readonly lanes: number;
  /** The names of the hooks that it calls, in a development build. */
  readonly _debugHookTypes?: readonly string[] | null;
  readonly dependencies?: { readonly firstContext: ContextUse | null } | null;
}

export interface ContextUse {
  readonly context: object;
  readonly memoizedValue: unknown;
  readonly next: ContextUse | null;
}

export interface Hook {
  readonly memoizedState: unknown;
  /** A state's has `dispatch`, and an external store's has `getSnapshot`. */
  readonly queue: object | null;
  readonly next: Hook | null;
}

/** The values of a fiber's `tag`. */
export const TAG = { function: 0, class: 1, root: 3, provider: 10, forwardRef: 11, memo: 14, simpleMemo: 15 };

export function isComponent({ tag }: Fiber): boolean {
  return tag === TAG.function || tag === TAG.class || tag === TAG.forwardRef || tag === TAG.simpleMemo;
}

export function firstHookOf({ tag, memoizedState }: Fiber): Hook | null {
  return tag === TAG.class ? null : (memoizedState as Hook | null);
}

/** The function or class that a fiber runs, looking through `forwardRef`. */
export function componentOf({ type }: Fiber): unknown {
  const component = typeof type === 'object' && type !== null ? peekOwn(type, 'render') : type;
  return typeof component === 'function' ? component : undefined;
}

const places = /* @__PURE__ */ new WeakMap<object, string>();
let roots = 0;

function placeOfRoot({ stateNode: root }: Fiber): string {
  // A fiber has two copies that take turns, and both lead to the one root.
  if (!isObject(root)) return `root ${++roots}`;
  if (!places.has(root)) places.set(root, `root ${++roots}`);
  return places.get(root)!;
}

/** The path to a fiber from its root, by what React itself tells children apart with: type, and key or position. */
export function placeOf(fiber: Fiber): string {
  const unplaced: Fiber[] = [];
  let known = fiber;
  for (; known.return && !places.has(known); known = known.return) unplaced.push(known);
  let place = places.get(known) ?? placeOfRoot(known);
  for (const step of unplaced.reverse()) {
    const name = typeof step.type === 'string' ? step.type : functionName(componentOf(step));
    place += `/${name}:${step.key === null ? step.index : JSON.stringify(step.key)}`;
    places.set(step, place);
  }
  return place;
}

const placesTaken = /* @__PURE__ */ new WeakMap<Fiber, string[]>();

/** A place for one of a fiber's scopes. A component may use the same hook twice, so each use is numbered. */
export function takePlace(fiber: Fiber, scope: string): string {
  const taken = placesTaken.get(fiber) ?? [];
  placesTaken.set(fiber, [...taken, scope]);
  return `${placeOf(fiber)} ${scope} ${taken.filter((other) => other === scope).length}`;
}
