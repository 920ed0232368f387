import { capturePrimitive } from '../../capture/primitives.js';
import {
  CUT,
  GETTER,
  HOLE,
  isCut,
  maskedNode,
  REDACTED,
  snapshotOf,
  UNREADABLE,
} from '../../capture/snapshot.js';
import type { CompositeNode, ListNode, ObjectNode, Snapshot } from '../../capture/snapshot.js';
import {
  damaged,
  expected,
  isFields,
  list,
  milliseconds,
  oneOf,
  optional,
  text,
  tooDeep,
  whole,
} from './check.js';
import type { Fields } from './check.js';
import { FILE_LIMITS, OUTERMOST, type Nesting } from './format.js';
import { reviveSymbol } from './symbols.js';

const HOLDS_BIGINTS = /^Big(?:Int|Uint)64Array$/;
const HOLDS_NUMBERS = /^(?:(?:Int|Uint|Float)\d+(?:Clamped)?Array|ArrayBuffer|DataView|Buffer)$/;

/** The JavaScript value of a primitive. Anything else is returned as it is. */
export function readPrimitive(wire: unknown, at: string): unknown {
  if (!isFields(wire)) return wire;
  switch (wire.type) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(oneOf(wire.text, `a number in ${at}`, ['NaN', 'Infinity', '-Infinity', '-0']));
    case 'bigint': {
      const digits = text(wire.text, `a BigInt in ${at}`);
      if (digits.length <= FILE_LIMITS.bigintDigits && /^-?\d+$/.test(digits)) return BigInt(digits);
      return expected(digits, `a BigInt in ${at}`, `at most ${FILE_LIMITS.bigintDigits} digits`);
    }
    case 'symbol':
      return reviveSymbol({
        description: optional(wire.description, `a symbol's description in ${at}`, text),
        scope: optional(wire.scope, `a symbol's scope in ${at}`, (scope, name) =>
          oneOf(scope, name, ['registry', 'well-known']),
        ),
      });
    default:
      return wire;
  }
}

function readRegExp(wire: Fields, at: string): Snapshot {
  const source = text(wire.source, `a pattern in ${at}`);
  const flags = text(wire.flags, `a pattern's flags in ${at}`);
  try {
    RegExp(source, flags);
    return snapshotOf({ type: 'regexp', source, flags });
  } catch {
    // The engine that wrote it may know newer syntax than this one.
    return snapshotOf({ type: 'opaque', text: `/${source}/${flags}` });
  }
}

function inside({ depth, handles }: Nesting): Nesting {
  return depth > FILE_LIMITS.depth ? tooDeep() : { depth: depth + 1, handles };
}

/** The fields that all collections share. */
function collection(
  wire: Fields,
  at: string,
  values: readonly Snapshot[],
  keys: readonly Snapshot[] = [],
): Pick<CompositeNode, 'className' | 'values' | 'size' | 'cut'> {
  const className = optional(wire.class, `a class name in ${at}`, text);
  const size = wire.size === undefined ? values.length : whole(wire.size, `a size in ${at}`, values.length);
  return { className, values, size, cut: size > values.length || values.some(isCut) || keys.some(isCut) };
}

function checkBinary(items: readonly unknown[], className: string, at: string): void {
  for (const item of items) {
    const type = typeof readPrimitive(item, at);
    if (
      type === 'number' ? HOLDS_BIGINTS.test(className) : type !== 'bigint' || HOLDS_NUMBERS.test(className)
    ) {
      damaged(`binary data in ${at} has an item of the wrong type`);
    }
  }
}

function readList(type: ListNode['type'], wire: Fields, at: string, nesting: Nesting): Snapshot {
  const within = inside(nesting);
  const items = list(wire.items, `a list of items in ${at}`);
  const values = items.map((item) => readValue(item, at, within));
  const node = { type, ...collection(wire, at, values) };
  if (type === 'binary') checkBinary(items, node.className ?? '', at);
  return snapshotOf(node);
}

function readPairs(wire: Fields, at: string): (readonly unknown[])[] {
  return list(wire.entries, `a list of entries in ${at}`).map((pair) =>
    Array.isArray(pair) && pair.length === 2 ? pair : damaged(`entries in ${at} must be [key, value] pairs`),
  );
}

function readMap(wire: Fields, at: string, nesting: Nesting): Snapshot {
  const within = inside(nesting);
  const pairs = readPairs(wire, at);
  const keys = pairs.map(([key]) => readValue(key, at, within));
  const values = pairs.map(([, value]) => readValue(value, at, within));
  return snapshotOf({ type: 'map', keys, ...collection(wire, at, values, keys) });
}

function readObject(type: ObjectNode['type'], wire: Fields, at: string, nesting: Nesting): Snapshot {
  const within = inside(nesting);
  const pairs = readPairs(wire, at);
  const keys = pairs.map(([wireKey]) => {
    const key = readPrimitive(wireKey, at);
    return typeof key === 'string' || typeof key === 'symbol'
      ? key
      : damaged(`a key in ${at} must be a string or a symbol`);
  });
  if (new Set(keys).size < keys.length) damaged(`an object in ${at} has the same key twice`);
  if (type === 'error' && (keys[0] !== 'name' || keys[1] !== 'message')) {
    damaged(`an error in ${at} must start with its name and message`);
  }
  const values = pairs.map(([, value]) => readValue(value, at, within));
  const hidden = wire.hidesFields === true && ({ hidesFields: true } as const);
  return snapshotOf({ type, keys, ...collection(wire, at, values), ...hidden });
}

export function readValue(value: unknown, at: string, nesting: Nesting = OUTERMOST): Snapshot {
  if (value === undefined) return damaged(`a value is missing in ${at}`);
  const wire = readPrimitive(value, at);
  if (Array.isArray(wire)) return readList('array', { items: wire }, at, nesting);
  if (!isFields(wire)) return capturePrimitive(wire);
  switch (wire.type) {
    case 'array':
    case 'set':
    case 'binary':
      return readList(wire.type, wire, at, nesting);
    case 'object':
    case 'error':
      return readObject(wire.type, wire, at, nesting);
    case 'map':
      return readMap(wire, at, nesting);
    case 'string': {
      const start = text(wire.text, `a cut string in ${at}`);
      const length = whole(wire.length, `a string's length in ${at}`, start.length);
      return snapshotOf({ type: 'text', text: start, length });
    }
    case 'date':
      return snapshotOf({
        type: 'date',
        time: wire.time === null ? NaN : milliseconds(wire.time, `a date in ${at}`),
      });
    case 'regexp':
      return readRegExp(wire, at);
    case 'function':
      return snapshotOf({ type: 'function', name: text(wire.name, `a function's name in ${at}`) });
    case 'handle': {
      if (nesting.handles >= FILE_LIMITS.handles) tooDeep();
      const within = { ...nesting, handles: nesting.handles + 1 };
      return snapshotOf({ type: 'handle', value: readValue(wire.value, at, within) });
    }
    case 'circular':
      // Not held to `nesting`: a change is a part of a value, and may refer to something above itself.
      return snapshotOf({ type: 'circular', up: whole(wire.up, `a circular reference in ${at}`, 1) });
    case 'redacted':
      return REDACTED;
    case 'getter':
      return GETTER;
    case 'cut':
      return CUT;
    case 'hole':
      return HOLE;
    case 'unreadable':
      return UNREADABLE;
    default:
      // 'opaque', and any type that a later release adds, which must bring a text to be shown by.
      if (typeof wire.type === 'string' && typeof wire.text === 'string') {
        if (wire.redacted !== true) return snapshotOf({ type: 'opaque', text: wire.text });
        const length = optional(wire.length, `a string's length in ${at}`, (it, name) => whole(it, name, 0));
        return snapshotOf(maskedNode(wire.text, length));
      }
      return damaged(`${at} holds a value of no known type`);
  }
}
