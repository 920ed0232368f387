import { peekOwn } from '../../base/peek.js';
import { capture } from '../../capture/capture.js';
import { formatKey } from '../../capture/format.js';
import { nodeOf, type Snapshot } from '../../capture/snapshot.js';
import { sourcesOf } from '../../rewind/live-state.js';
import { captureLive } from '../../rewind/live-value.js';
import { ABSENT } from '../../state/source.js';
import { isComponent, TAG, type Fiber } from './fibers.js';
import { isOwnName, nameOf } from './names.js';
import { pageRedaction } from './renders.js';
import { lastRenderOf } from './survey.js';
import { trackedIn } from './tracked.js';

export interface LastRender {
  readonly reasons: readonly string[];
  /** The entries that led to this instance's render. */
  readonly causes: readonly number[];
  /** The entry of its commit, if that has one. */
  readonly sequence: number | undefined;
}

interface NamedValue {
  readonly label: string;
  readonly value: Snapshot;
}

interface ComponentReading {
  /** Only state whose name is known, since the name is what tells a secret. */
  readonly state: readonly NamedValue[];
  readonly props: readonly NamedValue[];
  readonly lastRender: LastRender | undefined;
}

/** A component in the page. Reading it runs none of the app's code. */
export interface LiveComponent {
  readonly name: string;
  /** It is declared in the app's own files. */
  readonly isOwn: boolean;
  /** Undefined once it has been unmounted. */
  read(): ComponentReading | undefined;
}

function fiberOf(element: Element): Fiber | undefined {
  // An element that React did not make, such as a chart's, belongs to the nearest one that it did.
  for (
    let node: Node | null = element;
    node !== null;
    node = node.parentNode ?? (node as ShadowRoot).host ?? null
  ) {
    const key = Object.keys(node).find((it) => it.startsWith('__reactFiber$'));
    if (key !== undefined) return peekOwn(node, key) as Fiber;
  }
  return undefined;
}

/** The copy of a fiber that is on screen. `return` may lead to either copy, so only the way down tells. */
function currentOf(fiber: Fiber): Fiber | undefined {
  if (fiber.return === null)
    return fiber.tag === TAG.root ? (fiber.stateNode as { current: Fiber }).current : undefined;
  let child = currentOf(fiber.return)?.child;
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling;
  return child ?? undefined;
}

function stateOf(fiber: Fiber, component: string): NamedValue[] {
  return trackedIn(fiber).flatMap(({ owner }) => {
    if (owner === undefined) return [];
    const prefix = owner.identity.name === component ? '' : `${owner.identity.name}.`;
    return sourcesOf(owner)
      .filter(({ value }) => value !== ABSENT)
      .map((source) => ({
        label: prefix + source.name,
        value: captureLive(() => source.capture(source.value, false)),
      }));
  });
}

function propsOf(fiber: Fiber): NamedValue[] {
  const owner = trackedIn(fiber)[0]?.owner;
  const redaction = owner?.redaction ?? pageRedaction();
  if (redaction === undefined || owner?.secret) return [];
  // They are captured as one object, so that each is redacted by its name.
  const node = nodeOf(captureLive(() => capture(fiber.memoizedProps, redaction)));
  if (typeof node !== 'object' || node.type !== 'object') return [];
  return node.keys.map((key, index) => ({ label: formatKey(key), value: node.values[index]! }));
}

function liveComponent(fiber: Fiber): LiveComponent {
  const name = nameOf(fiber);
  // React's tree keeps a mounted fiber alive, and the viewer must not keep any other.
  const held = new WeakRef(fiber);
  return {
    name,
    isOwn: isOwnName(name) || trackedIn(fiber).length > 0,
    read(): ComponentReading | undefined {
      const known = held.deref();
      const current = known && currentOf(known);
      if (current === undefined) return undefined;
      const last = lastRenderOf(current);
      return {
        state: stateOf(current, name),
        props: propsOf(current),
        lastRender: last && { reasons: last.reasons, causes: last.causes, sequence: last.commit.cause },
      };
    },
  };
}

/** The components that an element is inside, the innermost first. */
export function componentsAround(element: Element): LiveComponent[] {
  const components: LiveComponent[] = [];
  for (let fiber = fiberOf(element) ?? null; fiber !== null; fiber = fiber.return)
    if (isComponent(fiber)) components.push(liveComponent(fiber));
  return components;
}
