import { isSecretNumber, secretsEdition } from './secrets/known.js';
import { HIDDEN, maskText } from './secrets/text.js';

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
  /** Whether anything was cut here or below, or a key is not shown in full because it holds a secret. */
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
  /** The instance shows no keys, but its class has `#` fields, which nothing outside it can read. */
  readonly hidesFields?: true;
}

export interface MapNode extends Composite {
  readonly type: 'map';
  readonly keys: readonly Snapshot[];
}

export type CompositeNode = ListNode | ObjectNode | MapNode;

export type MarkReason = 'redacted' | 'getter' | 'cut' | 'hole' | 'unreadable';

export interface MarkNode {
  readonly type: 'mark';
  readonly reason: MarkReason;
  /** For a string that is redacted in part: the rest of it, with `[redacted]` in the place of each secret. */
  readonly text?: string;
  /** The length of that string, if it was also cut. */
  readonly length?: number;
}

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
  /**
   * A subject, store or signal inside another value, read through its source's `unwrap`. With `isView`, it is a
   * collection of a library or of the platform, and paths lead into it.
   */
  | { readonly type: 'handle'; readonly value: Snapshot; readonly isView?: true }
  /** A reference to the composite `up` levels above; 1 is the parent. */
  | { readonly type: 'circular'; readonly up: number }
  | MarkNode;

/** What a snapshot is made of. A truthy primitive stands for itself, so it costs no allocation. */
export type SnapshotNode = string | number | true | bigint | TaggedNode;

/** The node as it was captured, which may hold a text that has turned out to be a secret since. Never show it. */
export function capturedNodeOf(snapshot: Snapshot): SnapshotNode {
  return snapshot as unknown as SnapshotNode;
}

/**
 * What a snapshot is made of. An entry may be older than the knowledge that a text in it is a secret, so every
 * reader comes through here, where such a text is hidden. Keys are left to `formatKey` and `maskKeys`.
 */
export function nodeOf(snapshot: Snapshot): SnapshotNode {
  const node = capturedNodeOf(snapshot);
  return secretsEdition === 0 ? node : (withoutKnownSecrets(node) ?? node);
}

/** The node of a string whose secrets have been replaced. It is a mark, so nothing takes it for the value. */
export function maskedNode(text: string, length?: number): SnapshotNode {
  if (text === HIDDEN) return capturedNodeOf(REDACTED);
  return { type: 'mark', reason: 'redacted', text, ...(length !== undefined && { length }) };
}

function withoutKnownSecrets(node: SnapshotNode): SnapshotNode | undefined {
  if (typeof node === 'number') return isSecretNumber(node) ? capturedNodeOf(REDACTED) : undefined;
  if (typeof node === 'string') return maskedString(node, undefined);
  if (typeof node !== 'object') return undefined;
  switch (node.type) {
    case 'text':
    case 'mark':
      return node.text === undefined ? undefined : maskedString(node.text, node.length);
    case 'opaque':
      return maskedDescription(node.text);
    case 'symbol':
      return maskedDescription(node.symbol.toString());
    case 'regexp':
      return maskedDescription(`/${node.source}/${node.flags}`);
    default:
      return undefined;
  }
}

function maskedString(text: string, length: number | undefined): SnapshotNode | undefined {
  const masked = maskText(text, undefined, length !== undefined);
  return masked === undefined ? undefined : maskedNode(masked, length);
}

function maskedDescription(text: string): SnapshotNode | undefined {
  const masked = maskText(text, undefined);
  return masked === undefined ? undefined : { type: 'opaque', text: masked };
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
  const node = capturedNodeOf(snapshot);
  if (typeof node !== 'object') return false;
  if (node.type === 'handle') return isCut(node.value);
  if (node.type === 'mark') return node.reason === 'cut' || node.length !== undefined;
  return node.type === 'text' || (isComposite(node) && node.cut);
}
