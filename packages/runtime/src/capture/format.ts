import { LIMITS } from '../base/limits.js';
import { hideKnownSecrets, HIDDEN } from './secrets/text.js';
import { nodeOf, type CompositeNode, type MarkReason, type ObjectNode, type Snapshot } from './snapshot.js';

const MARK_TEXT: Readonly<Record<MarkReason, string>> = {
  redacted: HIDDEN,
  getter: '[getter]',
  cut: '…',
  hole: '<empty>',
  unreadable: '[unreadable]',
};

/** A snapshot as text: a string bare, anything else as a one-line literal. */
export function formatSnapshot(snapshot: Snapshot): string {
  const node = nodeOf(snapshot);
  if (typeof node === 'string') return node;
  if (typeof node !== 'object') return formatLiteral(snapshot);
  if (node.type === 'handle') return formatSnapshot(node.value);
  if ((node.type === 'text' || node.type === 'mark') && node.text !== undefined)
    return `${node.text}${cutNote(node.length)}`;
  return node.type === 'falsy' && node.value === '' ? '' : formatLiteral(snapshot);
}

/** A snapshot as a one-line literal, strings quoted. No further item is opened past `room` characters. */
export function formatLiteral(snapshot: Snapshot, room: number = LIMITS.textLength): string {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return formatPrimitive(node);
  switch (node.type) {
    case 'falsy':
      return formatPrimitive(node.value);
    case 'text':
      return `${JSON.stringify(node.text)}${cutNote(node.length)}`;
    case 'symbol':
      return node.symbol.toString();
    case 'date':
      return Number.isNaN(node.time) ? 'Date(Invalid)' : `Date(${new Date(node.time).toISOString()})`;
    case 'regexp':
      return `/${node.source}/${node.flags}`;
    case 'function':
      return node.name ? `[Function ${node.name}]` : '[Function]';
    case 'opaque':
      return node.text;
    case 'handle':
      return formatLiteral(node.value, room);
    case 'circular':
      return '[Circular]';
    case 'mark':
      return node.text === undefined
        ? MARK_TEXT[node.reason]
        : `${JSON.stringify(node.text)}${cutNote(node.length)}`;
    case 'error':
      return formatError(node, room);
    default:
      return formatComposite(node, room);
  }
}

export function formatKey(captured: string | symbol): string {
  if (typeof captured === 'symbol') return `[${hideKnownSecrets(captured.toString())}]`;
  const key = hideKnownSecrets(captured);
  if (key.length > LIMITS.stringLength)
    return JSON.stringify(key.slice(0, LIMITS.stringLength)) + cutNote(key.length);
  return /^(?:[\p{ID_Start}_$][\p{ID_Continue}$]*|0|[1-9]\d*)$/u.test(key) ? key : JSON.stringify(key);
}

function cutNote(length: number | undefined): string {
  return length === undefined ? '' : `… (${length} characters)`;
}

function formatPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function formatItems(
  node: CompositeNode,
  room: number,
  skip: (index: number) => boolean = () => false,
): string {
  const parts: string[] = [];
  let index = 0;
  for (let left = room; index < node.values.length && left > 0; index++) {
    if (skip(index)) continue;
    let label = '';
    if (node.type === 'map') label = `${formatLiteral(node.keys[index]!, left)} => `;
    else if ('keys' in node) label = `${formatKey(node.keys[index]!)}: `;
    const part = label + formatLiteral(node.values[index]!, left - label.length);
    parts.push(part);
    left -= part.length + 2;
  }
  if (index < node.size) parts.push(`… ${node.size - index} more`);
  return parts.join(', ');
}

function braces(items: string): string {
  return items ? `{ ${items} }` : '{}';
}

function formatComposite(node: CompositeNode, room: number): string {
  const items = formatItems(node, room);
  switch (node.type) {
    case 'array':
    case 'binary':
      return node.className === undefined ? `[${items}]` : `${node.className}(${node.size}) [${items}]`;
    case 'map':
    case 'set':
      return `${node.className ?? (node.type === 'map' ? 'Map' : 'Set')}(${node.size}) ${braces(items)}`;
    default:
      if (node.type === 'object' && node.hidesFields) return `${node.className ?? 'Object'} { #… }`;
      return node.className === undefined ? braces(items) : `${node.className} ${braces(items)}`;
  }
}

function formatError(node: ObjectNode, room: number): string {
  const [name = '', message = ''] = node.values.slice(0, 2).map(formatSnapshot);
  const title = name === 'Error' || !name ? (node.className ?? 'Error') : name;
  const head = message ? `${title}: ${message.replace(/\r?\n/g, '\\n')}` : title;
  const rest = formatItems(node, room - head.length, (index) => index < 2 || node.keys[index] === 'stack');
  return rest ? `${head} { ${rest} }` : head;
}
