import { isObject, type AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import type { Fiber } from './fibers.js';

/* React tells a global hook of its roots and commits. React DevTools and Fast Refresh use the same one. */

const HOOK = '__REACT_DEVTOOLS_GLOBAL_HOOK__';

/** What a copy of React hands to the hook as it loads. */
export interface Renderer {
  /** One that has been found by other means has none. */
  readonly version?: string;
  /** The fiber whose render, effect or handler is running. Only a development build has it. */
  readonly getCurrentFiber?: (() => Fiber | null) | null;
  /** React 19 sets `A` while it renders. React 18 has the hooks that work just now in `current`. */
  readonly currentDispatcherRef?: {
    readonly A?: unknown;
    readonly current?: { readonly useState: unknown; readonly useEffect: unknown } | null;
  };
}

/** The private fields of a root that are used here. */
export interface Root {
  readonly current: Fiber;
  readonly identifierPrefix?: string;
  /** One bit for each lane that has updates to commit. */
  readonly pendingLanes: number;
  /** For each lane, the fibers that have asked for a render in it. */
  readonly pendingUpdatersLaneMap?: readonly Set<Fiber>[];
  readonly memoizedUpdaters?: Set<Fiber>;
}

export interface RootListener {
  /** The app has called `render` on a root. */
  scheduled(root: Root): void;
  /** The layout effects of a commit have run. Its passive effects have not. */
  committed(root: Root): void;
}

type DevtoolsHook = Record<string, unknown>;

/** The copies of React that have announced themselves, or have been found since. */
export const renderers: Renderer[] = [];

let joined: unknown;
let listener: RootListener | undefined;

const ignore = (): void => {};

function createHook(): DevtoolsHook {
  const known = new Map<number, unknown>();
  return {
    renderers: known,
    supportsFiber: true,
    inject: (renderer: unknown) => known.set(known.size + 1, renderer).size,
    onScheduleFiberRoot: ignore,
    onCommitFiberRoot: ignore,
    onCommitFiberUnmount: ignore,
  };
}

function addRenderer(renderer: unknown): void {
  if (isObject(renderer) && !renderers.includes(renderer)) renderers.push(renderer);
}

/** Whether a copy of React has announced itself to the hook, and so will tell of its commits. */
export function hasAnnouncement(): boolean {
  return renderers.some(({ version }) => version !== undefined);
}

function listenTo(hook: DevtoolsHook, method: string, hear: (first: unknown, root: Root) => void): void {
  const original = hook[method] as AnyFunction | undefined;
  const hearSafely = harmless(hear);
  hook[method] = function (this: unknown, ...args: unknown[]): unknown {
    hearSafely(args[0], args[1] as Root);
    return original?.apply(this, args);
  };
}

/** Joins the page's hook, or makes one. It does nothing more until `listenToRoots` is called. */
export const offerHook = /* @__PURE__ */ harmless(() => {
  if (typeof document === 'undefined') return;
  if (!(HOOK in globalThis)) {
    // React DevTools does not install itself if the window has a hook of its own, so this one is inherited.
    const prototype = Object.getPrototypeOf(globalThis) as object | null;
    const holder = prototype === null || prototype === Object.prototype ? globalThis : prototype;
    Reflect.defineProperty(holder, HOOK, { value: createHook(), writable: true, configurable: true });
  }
  const hook = Reflect.get(globalThis, HOOK) as DevtoolsHook | undefined;
  if (hook === joined || !isObject(hook) || !Object.isExtensible(hook)) return;
  joined = hook;
  if (hook.renderers instanceof Map) for (const renderer of hook.renderers.values()) addRenderer(renderer);
  listenTo(hook, 'inject', addRenderer);
  listenTo(hook, 'onScheduleFiberRoot', (_, root) => listener?.scheduled(root));
  listenTo(hook, 'onCommitFiberRoot', (_, root) => listener?.committed(root));
});

export function listenToRoots(next: RootListener): void {
  listener = next;
}
