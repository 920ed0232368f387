import { chainOf } from '../base/peek.js';
import type { ClassInfo } from './kinds.js';

/** Runs the getter that sits deepest in the chain: the platform's own, never an app's override. */
export function readPlatform(value: object, key: string): unknown {
  for (const link of chainOf(value).slice(1).reverse()) {
    const getter = Object.getOwnPropertyDescriptor(link, key)?.get;
    if (getter !== undefined) return getter.call(value);
  }
  return undefined;
}

const FLAGS = {
  d: 'hasIndices',
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  v: 'unicodeSets',
  y: 'sticky',
};

/** The platform's `flags` would run a subclass's getters. */
export function readRegExp(value: object): { source: string; flags: string } {
  const flags = Object.entries(FLAGS).map(([flag, key]) => (readPlatform(value, key) ? flag : ''));
  return { source: String(readPlatform(value, 'source')), flags: flags.join('') };
}

function describeNode(node: object): string {
  const name = String(readPlatform(node, 'nodeName')).toLowerCase();
  if (readPlatform(node, 'nodeType') !== 1) return name;
  const id = readPlatform(node, 'id');
  const classes = readPlatform(node, 'className');
  const suffix = typeof classes === 'string' ? classes.split(/\s+/, 3).filter(Boolean) : [];
  return `<${[id ? `${name}#${String(id)}` : name, ...suffix].join('.')}>`;
}

function unbox(value: object): unknown {
  for (const type of [Number, String, Boolean]) {
    try {
      return (type.prototype.valueOf as () => unknown).call(value);
    } catch {
      // Each `valueOf` accepts only its own kind.
    }
  }
  return undefined;
}

/** One line for a platform object whose state cannot be copied. */
export function describePlatform(
  value: object,
  info: ClassInfo,
  redactText: (text: string) => string,
): string {
  const name = info.name ?? 'Object';
  switch (info.kind) {
    case 'dom-node':
      return describeNode(value);
    case 'event':
      return `${name}(${String(readPlatform(value, 'type'))})`;
    case 'url':
      return `${name}(${redactText(String(readPlatform(value, 'href')))})`;
    case 'blob': {
      const file = readPlatform(value, 'name');
      const size = `${String(readPlatform(value, 'size'))} bytes`;
      return `${name}(${typeof file === 'string' ? `${JSON.stringify(file)}, ${size}` : size})`;
    }
    case 'boxed': {
      const primitive = unbox(value);
      return `${name}(${typeof primitive === 'string' ? JSON.stringify(primitive) : String(primitive)})`;
    }
    default:
      return `${name} {…}`;
  }
}
