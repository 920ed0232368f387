declare const opaque: unique symbol;

/** A value as it was when it was logged. Read it with `formatSnapshot` or `toValue`. Never falsy. */
export interface Snapshot {
  readonly [opaque]: true;
}

interface Composite {
  /** Absent for plain objects and arrays, and for Maps and Sets of no subclass. */
  readonly className: string | undefined;
  /** Absent in imported logs. */
  readonly prototype?: object | null;
  readonly values: readonly Snapshot[];
  /** How many items the original had. More than `values.length` when the rest was cut. */
  readonly size: number;
  /** Whether anything was cut here or below. */
  readonly cut: boolean;
}

export interface ListNode extends Composite {
  /** `binary` is a typed array, or the bytes of an ArrayBuffer or DataView. */
  readonly type: 'array' | 'set' | 'binary';
}

export interface ObjectNode extends Composite {
  /** An error's keys start with `name` and `message`, then `stack` and `cause` where it has them. */
  readonly type: 'object' | 'error';
  readonly keys: readonly (string | symbol)[];
}

export interface MapNode extends Composite {
  readonly type: 'map';
  readonly keys: readonly Snapshot[];
}

export type CompositeNode = ListNode | ObjectNode | MapNode;

export type MarkReason = 'redacted' | 'getter' | 'cut' | 'hole' | 'unreadable';

export type TaggedNode =
  | CompositeNode
  | { readonly type: 'falsy'; readonly value: undefined | null | false | '' | number | bigint }
  | { readonly type: 'text'; readonly text: string; readonly length: number }
  | { readonly type: 'symbol'; readonly symbol: symbol }
  | { readonly type: 'date'; readonly time: number }
  | { readonly type: 'regexp'; readonly source: string; readonly flags: string }
  | { readonly type: 'function'; readonly name: string }
  /** Something that is described, not copied: a promise, a DOM node, a library's plumbing. */
  | { readonly type: 'opaque'; readonly text: string }
  /** A subject, store or signal inside another value, read through its source's `unwrap`. */
  | { readonly type: 'handle'; readonly value: Snapshot }
  /** A reference to the composite `up` levels above; 1 is the parent. */
  | { readonly type: 'circular'; readonly up: number }
  | { readonly type: 'mark'; readonly reason: MarkReason };

/** What a snapshot is made of. A truthy primitive stands for itself, so it costs no allocation. */
export type SnapshotNode = string | number | true | bigint | TaggedNode;

export function nodeOf(snapshot: Snapshot): SnapshotNode {
  return snapshot as unknown as SnapshotNode;
}

export function snapshotOf(node: SnapshotNode): Snapshot {
  return node as unknown as Snapshot;
}

function mark(reason: MarkReason): Snapshot {
  return snapshotOf({ type: 'mark', reason });
}

export const REDACTED = /* @__PURE__ */ mark('redacted');
export const GETTER = /* @__PURE__ */ mark('getter');
export const CUT = /* @__PURE__ */ mark('cut');
export const HOLE = /* @__PURE__ */ mark('hole');
export const UNREADABLE = /* @__PURE__ */ mark('unreadable');

export function isComposite(node: SnapshotNode): node is CompositeNode {
  return typeof node === 'object' && 'values' in node;
}

/** Whether the snapshot lacks a part of its value for reasons of size. */
export function isCut(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return false;
  if (node.type === 'handle') return isCut(node.value);
  if (node.type === 'mark') return node.reason === 'cut';
  return node.type === 'text' || (isComposite(node) && node.cut);
}
