import { maskKeys } from '../../capture/secrets/keys.js';
import { hideKnownSecrets } from '../../capture/secrets/text.js';
import { nodeOf, type CompositeNode, type MarkNode, type Snapshot } from '../../capture/snapshot.js';
import { FILE_LIMITS, OUTERMOST, type Nesting, type WireValue } from './format.js';
import { writeSymbol } from './symbols.js';

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** Writes a primitive that is no part of a snapshot, such as a step of a path. */
export function writePrimitive(value: Primitive): WireValue {
  return typeof value === 'string' ? hideKnownSecrets(value) : writeAsItIs(value);
}

function writeAsItIs(value: Primitive): WireValue {
  switch (typeof value) {
    case 'undefined':
      return { type: 'undefined' };
    case 'symbol':
      return writeSymbol(value);
    case 'bigint': {
      const text = String(value);
      return text.length > FILE_LIMITS.bigintDigits ? { type: 'cut' } : { type: 'bigint', text };
    }
    case 'number':
      if (Object.is(value, -0)) return { type: 'number', text: '-0' };
      return Number.isFinite(value) ? value : { type: 'number', text: String(value) };
    default:
      return value;
  }
}

function writeCollection(node: CompositeNode, { depth, handles }: Nesting): WireValue {
  if (depth > FILE_LIMITS.depth) return { type: 'cut' };
  const inside = { depth: depth + 1, handles };
  const items = node.values.map((item) => writeValue(item, inside));
  const about = { class: node.className, size: node.size > items.length ? node.size : undefined };
  if (!('keys' in node)) {
    const isPlain = node.type === 'array' && about.class === undefined && about.size === undefined;
    return isPlain ? items : { type: node.type, ...about, items };
  }
  const keys =
    node.type === 'map'
      ? node.keys.map((key) => writeValue(key, inside))
      : maskKeys(node.keys).map(writeAsItIs);
  const hidden = node.type === 'object' && node.hidesFields && { hidesFields: true };
  return { type: node.type, ...about, ...hidden, entries: items.map((item, index) => [keys[index]!, item]) };
}

/** A string that is redacted in part is written as `opaque`, so a reader that knows no better still shows its text. */
function writeMark({ reason, text, length }: MarkNode): WireValue {
  const about = { redacted: true, length };
  return text === undefined ? { type: reason } : { type: 'opaque', text, ...about };
}

/** Whatever is beyond the format's limits is written as cut, so that a reader accepts every written value. */
export function writeValue(snapshot: Snapshot, nesting: Nesting = OUTERMOST): WireValue {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return writeAsItIs(node);
  switch (node.type) {
    case 'falsy':
      return writeAsItIs(node.value);
    case 'symbol':
      return writeSymbol(node.symbol);
    case 'text':
      return { type: 'string', text: node.text, length: node.length };
    case 'date':
      return { type: 'date', time: Number.isNaN(node.time) ? null : node.time };
    case 'regexp':
      return { type: 'regexp', source: node.source, flags: node.flags };
    case 'function':
      return { type: 'function', name: node.name };
    case 'opaque':
      return { type: 'opaque', text: node.text };
    case 'circular':
      return { type: 'circular', up: node.up };
    case 'mark':
      return writeMark(node);
    case 'handle':
      if (nesting.handles >= FILE_LIMITS.handles) return { type: 'cut' };
      return { type: 'handle', value: writeValue(node.value, { ...nesting, handles: nesting.handles + 1 }) };
    default:
      return writeCollection(node, nesting);
  }
}
