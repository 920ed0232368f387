import { defineValue } from '../base/copy.js';
import { formatLiteral, formatSnapshot } from './format.js';
import { isMaskedKey, maskKeys } from './secrets/keys.js';
import {
  capturedNodeOf,
  isComposite,
  nodeOf,
  REDACTED,
  type CompositeNode,
  type Snapshot,
  type TaggedNode,
} from './snapshot.js';

/** May supply the value of a part of a snapshot, in place of the rebuilt one. */
type Override = (snapshot: Snapshot, node: TaggedNode) => { value: unknown } | undefined;

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/;
const BUILT_IN_ERROR = /^(?:Eval|Range|Reference|Syntax|Type|URI|Aggregate)Error$/;

function globalClass<T>(name: string | undefined, allowed: RegExp): T | undefined {
  return name !== undefined && allowed.test(name)
    ? ((globalThis as Record<string, unknown>)[name] as T)
    : undefined;
}

function binary(node: CompositeNode, items: unknown[]): unknown {
  const Typed = globalClass<new (items: unknown[]) => object>(node.className, TYPED_ARRAY);
  if (Typed !== undefined) return new Typed(items);
  if (node.className === 'ArrayBuffer') return new Uint8Array(items as number[]).buffer;
  if (node.className === 'DataView') return new DataView(new Uint8Array(items as number[]).buffer);
  if (node.className !== 'Buffer') return items;
  const bytes = new Uint8Array(items as number[]);
  return node.prototype ? Object.setPrototypeOf(bytes, node.prototype) : bytes;
}

function emptyOf(node: CompositeNode): object {
  switch (node.type) {
    case 'array':
      return [];
    case 'set':
      return new Set();
    case 'map':
      return new Map();
    case 'error': {
      const error = new Error();
      delete error.stack;
      const builtIn = globalClass<ErrorConstructor>(node.className, BUILT_IN_ERROR);
      return builtIn ? Object.setPrototypeOf(error, builtIn.prototype) : error;
    }
    default:
      return {};
  }
}

function buildComposite(node: CompositeNode, ancestors: unknown[], override: Override | undefined): unknown {
  const child = (snapshot: Snapshot): unknown => build(snapshot, ancestors, override);
  if (node.type === 'binary') return binary(node, node.values.map(child));
  const target = emptyOf(node);
  ancestors.push(target);
  const ownKeys = node.type === 'object' || node.type === 'error' ? node.keys : [];
  // A key that is redacted in part must no more be written back into the app than a redacted value may.
  if (node.cut && ownKeys.some(isMaskedKey)) child(REDACTED);
  const keys = override === undefined ? maskKeys(ownKeys) : ownKeys;
  node.values.forEach((snapshot, index) => {
    const item = capturedNodeOf(snapshot);
    if (typeof item === 'object' && item.type === 'mark' && item.reason === 'hole') return;
    if (node.type === 'map') (target as Map<unknown, unknown>).set(child(node.keys[index]!), child(snapshot));
    else if (node.type === 'set') (target as Set<unknown>).add(child(snapshot));
    else if (!('keys' in node)) defineValue(target, index, child(snapshot));
    else {
      const key = keys[index]!;
      const hidden =
        node.type === 'error' && ['name', 'message', 'stack', 'cause', 'errors'].includes(key as string);
      defineValue(target, key, child(snapshot), !hidden);
    }
  });
  ancestors.pop();
  if (Array.isArray(target)) target.length = node.values.length;
  return node.prototype === undefined ? target : Object.setPrototypeOf(target, node.prototype);
}

function build(snapshot: Snapshot, ancestors: unknown[], override: Override | undefined): unknown {
  // What goes back into the app is the value as it was captured, whatever has become a secret since.
  const node = override === undefined ? nodeOf(snapshot) : capturedNodeOf(snapshot);
  if (typeof node !== 'object') return node;
  const supplied = override?.(snapshot, node);
  if (supplied !== undefined) return supplied.value;
  if (isComposite(node)) return buildComposite(node, ancestors, override);
  switch (node.type) {
    case 'falsy':
      return node.value;
    case 'symbol':
      return node.symbol;
    case 'date':
      return new Date(node.time);
    case 'regexp':
      return new RegExp(node.source, node.flags);
    case 'handle':
      return build(node.value, ancestors, override);
    case 'circular':
      return ancestors.at(-node.up);
    case 'text':
    case 'mark':
      return formatSnapshot(snapshot);
    default:
      return formatLiteral(snapshot);
  }
}

export function rebuild(snapshot: Snapshot, override: Override): unknown {
  return build(snapshot, [], override);
}

/**
 * A fresh JavaScript value with a snapshot's contents and types. A cut collection has the items that
 * were kept. What was not copied (a function, a DOM node, a secret) comes back as its text.
 */
export function toValue(snapshot: Snapshot): unknown {
  return build(snapshot, [], undefined);
}
