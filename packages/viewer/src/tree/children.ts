import type { Snapshot } from 'debuggable';
import { clip } from 'debuggable/internal/analysis';
import { formatKey, formatLiteral, isComposite, mapStep, nodeOf, oneLine } from 'debuggable/internal/inspect';
import type { CompositeNode, LiveSource, Path, SnapshotNode } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';

export type LiveValue = ReturnType<NonNullable<LiveSource['explore']>>;

/** A value in a tree. One of the running app is `live`, and opens further than its snapshot reaches. */
export interface Part {
  readonly value: Snapshot;
  readonly live?: LiveValue | undefined;
}

interface Child extends Part {
  readonly label: string;
  /** The step that an edit takes to reach it. Undefined where none can. */
  readonly step: Path[number] | undefined;
}

/** What a value opens into. `at` takes any index below `available`. The rest of `size` was not captured. */
interface Members {
  readonly size: number;
  readonly available: number;
  /** Whether they are the fields of one thing, and not the items of a collection. */
  readonly areFields: boolean;
  at(index: number): Child;
}

type Key = string | symbol | Snapshot | undefined;

function placeOf(type: CompositeNode['type'], key: Key, index: number): Pick<Child, 'label' | 'step'> {
  if (key === undefined)
    return { label: String(index), step: type === 'array' || type === 'set' ? index : undefined };
  if (type === 'map') {
    const step = mapStep(key as Snapshot);
    const label = formatLiteral(key as Snapshot, LIMITS.preview);
    // For a key that is neither string nor number, the step is only its text.
    return { label, step: step === label ? undefined : step };
  }
  const step = typeof key === 'string' && type === 'object' ? key : undefined;
  return { label: formatKey(key as string | symbol), step };
}

/** The node of a value or, for a store or signal inside another value, of its contents. */
function contentsOf(snapshot: Snapshot): SnapshotNode {
  const node = nodeOf(snapshot);
  return typeof node === 'object' && node.type === 'handle' ? contentsOf(node.value) : node;
}

const NO_MEMBERS: Members = { size: 0, available: 0, areFields: false, at: () => undefined as never };

/** Of a live value that is in `seen`, only the members in its snapshot are available. */
export function membersOf({ value, live }: Part, seen?: WeakSet<object>): Members {
  const node = contentsOf(value);
  if (!isComposite(node)) return NO_MEMBERS;
  const isInHandle = node !== nodeOf(value);
  const opened = live?.open(seen);
  return {
    size: node.size,
    available: opened?.size ?? Math.min(node.values.length, LIMITS.items),
    areFields: node.type === 'object' || node.type === 'error',
    at(index): Child {
      const member = opened?.at(index);
      const key = member?.key ?? ('keys' in node ? node.keys[index] : undefined);
      const { label, step } = placeOf(node.type, key, index);
      return {
        label: oneLine(clip(label, LIMITS.preview)),
        step: isInHandle ? undefined : step,
        value: member?.snapshot ?? node.values[index]!,
        live: member,
      };
    },
  };
}

export function holdsMembers(snapshot: Snapshot): boolean {
  const node = contentsOf(snapshot);
  return isComposite(node) && node.size > 0;
}

/** A string that one line cannot show: a long one, or one with line breaks. */
export function longTextOf(snapshot: Snapshot): Snapshot | undefined {
  const node = nodeOf(snapshot);
  if (typeof node === 'string')
    return node.length > LIMITS.preview / 2 || node.includes('\n') ? snapshot : undefined;
  if (typeof node !== 'object') return undefined;
  if (node.type === 'handle') return longTextOf(node.value);
  return node.type === 'text' || (node.type === 'mark' && node.text !== undefined) ? snapshot : undefined;
}

export function isExpandable(snapshot: Snapshot): boolean {
  return holdsMembers(snapshot) || longTextOf(snapshot) !== undefined;
}
