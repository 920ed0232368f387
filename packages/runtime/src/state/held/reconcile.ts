import { ABSENT } from '../absent.js';
import { adopt, heldNodeOf, routesTo, type Held, type Root, type Step } from './graph.js';
import type { Difference, Extent } from './shadow.js';

/** What has changed in place inside one source's value. */
export interface Findings {
  /** Each changed object, with the way to it. */
  readonly objects: {
    readonly steps: readonly Step[];
    readonly node: Held;
    readonly differences: readonly Difference[];
  }[];
  /** Undoing the differences would give the value as it was. */
  isExact: boolean;
}

/** Whether items were put into a list or taken out of it, which changes the paths of those after them. */
function shiftsItems({ shape, shadow }: Held, differences: readonly Difference[]): boolean {
  const kept = shape === 'array' ? (shadow as unknown[]).length - differences.length : 0;
  return differences.some(
    ({ key, before, after }) => (before === ABSENT || after === ABSENT) && (key as number) < kept,
  );
}

/** Compares objects with their shadows, and sorts the differences by the sources that they belong to. */
export function reconcile(suspects: Iterable<readonly [Held, Extent]>): Map<Root, Findings> {
  const changed: [Held, Difference[]][] = [];
  for (const [node, extent] of suspects) {
    const differences = node.update(extent);
    if (differences.length > 0) changed.push([node, differences]);
  }
  for (const [node, differences] of changed) adopt(node, differences);

  const all = new Map<Root, Findings>();
  let isExact =
    changed.length === 1 || !changed.some(([node, differences]) => shiftsItems(node, differences));
  for (const [node, differences] of changed) {
    const routes = routesTo(node);
    // It was changed and then taken out, so what is captured of it is no longer what was there.
    if (routes.size === 0) isExact = false;
    for (const [root, steps] of routes) {
      if (!all.has(root)) all.set(root, { objects: [], isExact: true });
      all.get(root)!.objects.push({ steps, node, differences });
    }
  }
  for (const findings of all.values()) findings.isExact = isExact;
  return all;
}

function isListener(value: unknown): boolean {
  if (value === ABSENT || typeof value === 'function') return true;
  if (!(value instanceof Set) && !Array.isArray(value)) return false;
  const first: unknown = heldNodeOf(value)?.shadow.values().next().value;
  return typeof first === 'function' || (first === undefined && value instanceof Set);
}

/** Whether all that has happened is that callbacks were registered or removed, as in a store's list of subscribers. */
export function changesOnlyListeners({ objects }: Findings): boolean {
  const isRegistration = ({ before, after }: Difference): boolean =>
    isListener(before) &&
    isListener(after) &&
    (after === ABSENT || typeof after === 'function' || heldSize(after) > 0);
  return objects.every(({ differences }) => differences.every(isRegistration));
}

function heldSize(collection: unknown): number {
  const shadow = heldNodeOf(collection)?.shadow;
  return Array.isArray(shadow) ? shadow.length : (shadow?.size ?? 0);
}
