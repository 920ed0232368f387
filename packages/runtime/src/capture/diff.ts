import { alignLists } from './align.js';
import { sameSnapshot } from './equal.js';
import { formatKey, formatLiteral, formatSnapshot } from './format.js';
import { maskKeys } from './secrets/keys.js';
import {
  isComposite,
  nodeOf,
  type CompositeNode,
  type MapNode,
  type ObjectNode,
  type Snapshot,
  type SnapshotNode,
} from './snapshot.js';

export type Path = readonly (string | number)[];

/** One changed place in a value. `before` is absent for an addition, `after` for a removal. */
export interface Change {
  readonly path: Path;
  readonly before?: Snapshot;
  readonly after?: Snapshot;
}

export function change(path: Path, before: Snapshot | undefined, after: Snapshot | undefined): Change {
  if (before === undefined) return { path, after };
  return after === undefined ? { path, before } : { path, before, after };
}

/** A Map's key as a step of a path: strings and numbers as they are, anything else as its text. */
export function mapStep(key: Snapshot): string | number {
  const node = nodeOf(key);
  if (typeof node === 'object' && node.type === 'mark') return formatSnapshot(key);
  const value = typeof node === 'object' && node.type === 'falsy' ? node.value : node;
  return typeof value === 'string' || typeof value === 'number' ? value : formatLiteral(key);
}

function membersOf(node: ObjectNode | MapNode): Map<string | number, Snapshot> {
  const steps =
    node.type === 'map'
      ? node.keys.map(mapStep)
      : maskKeys(node.keys).map((key) => (typeof key === 'string' ? key : formatKey(key)));
  return new Map(steps.map((step, index) => [step, node.values[index]!]));
}

function isWhole(node: CompositeNode): boolean {
  return node.values.length === node.size;
}

function diffMembers(a: ObjectNode | MapNode, b: ObjectNode | MapNode, path: Path, out: Change[]): void {
  const before = membersOf(a);
  const after = membersOf(b);
  for (const [step, value] of before) {
    const other = after.get(step);
    if (other !== undefined) diffInto(value, other, [...path, step], out);
    else if (isWhole(b)) out.push(change([...path, step], value, undefined));
  }
  if (!isWhole(a)) return;
  for (const [step, value] of after)
    if (!before.has(step)) out.push(change([...path, step], undefined, value));
}

function diffSets(a: CompositeNode, b: CompositeNode, path: Path, out: Change[]): void {
  const lacking = (node: CompositeNode, value: Snapshot): boolean =>
    isWhole(node) && !node.values.some((other) => sameSnapshot(value, other));
  a.values.forEach(
    (value, index) => lacking(b, value) && out.push(change([...path, index], value, undefined)),
  );
  b.values.forEach(
    (value, index) => lacking(a, value) && out.push(change([...path, index], undefined, value)),
  );
}

function diffLists(a: CompositeNode, b: CompositeNode, path: Path, out: Change[]): void {
  // Past the end of a cut list nothing is known, so only the common part is compared.
  const known = isWhole(a) && isWhole(b) ? Infinity : Math.min(a.values.length, b.values.length);
  alignLists(a.values.slice(0, known), b.values.slice(0, known), sameSnapshot, (from, to) => {
    if (from >= 0 && to >= 0) diffInto(a.values[from]!, b.values[to]!, [...path, to], out);
    else out.push(change([...path, Math.max(from, to)], a.values[from], b.values[to]));
    return true;
  });
}

export function isView(node: SnapshotNode): node is Extract<SnapshotNode, { type: 'handle' }> {
  return typeof node === 'object' && node.type === 'handle' && node.isView === true;
}

function diffInto(before: Snapshot, after: Snapshot, path: Path, out: Change[]): void {
  if (sameSnapshot(before, after)) return;
  const a = nodeOf(before);
  const b = nodeOf(after);
  if (isView(a) && isView(b)) return diffInto(a.value, b.value, path, out);
  const count = out.length;
  if (
    isComposite(a) &&
    isComposite(b) &&
    a.type === b.type &&
    a.className === b.className &&
    a.type !== 'error'
  ) {
    if ('keys' in a && 'keys' in b) diffMembers(a, b, path, out);
    else if (a.type === 'set') diffSets(a, b, path, out);
    else diffLists(a, b, path, out);
    // With no member changed, it was their order, unless the difference lies in what was cut.
    if (out.length > count || a.cut || b.cut) return;
  }
  out.push({ path, before, after });
}

/** The places where two snapshots are seen to differ. */
export function diffSnapshots(before: Snapshot, after: Snapshot, path: Path = []): Change[] {
  const out: Change[] = [];
  diffInto(before, after, path, out);
  return out;
}
