import { nodeOf, type CompositeNode, type Snapshot } from '../../capture/snapshot.js';
import { FILE_LIMITS, OUTERMOST, type Nesting, type WireValue } from './format.js';
import { writeSymbol } from './symbols.js';

export function writePrimitive(
  value: string | number | boolean | bigint | symbol | null | undefined,
): WireValue {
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
    node.type === 'map' ? node.keys.map((key) => writeValue(key, inside)) : node.keys.map(writePrimitive);
  return { type: node.type, ...about, entries: items.map((item, index) => [keys[index]!, item]) };
}

/** Whatever is beyond the format's limits is written as cut, so that a reader accepts every written value. */
export function writeValue(snapshot: Snapshot, nesting: Nesting = OUTERMOST): WireValue {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return writePrimitive(node);
  switch (node.type) {
    case 'falsy':
      return writePrimitive(node.value);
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
      return { type: node.reason };
    case 'handle':
      if (nesting.handles >= FILE_LIMITS.handles) return { type: 'cut' };
      return { type: 'handle', value: writeValue(node.value, { ...nesting, handles: nesting.handles + 1 }) };
    default:
      return writeCollection(node, nesting);
  }
}
