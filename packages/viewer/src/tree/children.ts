import type { Snapshot } from 'debuggable';
import { formatKey, formatLiteral, isComposite, mapStep, nodeOf, oneLine } from 'debuggable/internal/inspect';
import type { CompositeNode, Path } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { clip } from '../text/format.js';

interface Child {
  readonly label: string;
  readonly value: Snapshot;
  /** The step that an edit takes to reach it. Undefined where none can. */
  readonly step: Path[number] | undefined;
}

function childAt(node: CompositeNode, index: number): Child {
  const value = node.values[index]!;
  if (node.type === 'map') {
    const key = node.keys[index]!;
    const step = mapStep(key);
    const label = formatLiteral(key, LIMITS.preview);
    // For a key that is neither string nor number, the step is only its text.
    return { label, value, step: step === label ? undefined : step };
  }
  if (!('keys' in node))
    return { label: String(index), value, step: node.type === 'binary' ? undefined : index };
  const key = node.keys[index]!;
  return {
    label: formatKey(key),
    value,
    step: typeof key === 'string' && node.type === 'object' ? key : undefined,
  };
}

/** What a value opens into, and how many more items it had than were captured. */
export function childrenOf(snapshot: Snapshot): { children: Child[]; missing: number } {
  const node = nodeOf(snapshot);
  if (typeof node === 'object' && node.type === 'handle') {
    const { children, missing } = childrenOf(node.value);
    return { children: children.map((child) => ({ ...child, step: undefined })), missing };
  }
  if (!isComposite(node)) return { children: [], missing: 0 };
  const children = node.values
    .slice(0, LIMITS.items)
    .map((_, index) => childAt(node, index))
    .map((child) => ({ ...child, label: oneLine(clip(child.label, LIMITS.preview)) }));
  return { children, missing: node.size - children.length };
}

/** A string that one line cannot show: a long one, or one with line breaks. */
export function longTextOf(snapshot: Snapshot): Snapshot | undefined {
  const node = nodeOf(snapshot);
  if (typeof node === 'string')
    return node.length > LIMITS.preview / 2 || node.includes('\n') ? snapshot : undefined;
  if (typeof node !== 'object') return undefined;
  if (node.type === 'handle') return longTextOf(node.value);
  return node.type === 'text' ? snapshot : undefined;
}

export function isExpandable(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (typeof node === 'object' && node.type === 'handle') return isExpandable(node.value);
  return isComposite(node) ? node.size > 0 : longTextOf(snapshot) !== undefined;
}
