import type { View } from '../adapters/adapter.js';
import { viewOf } from '../adapters/registry.js';
import { chainOf, classNameOf, peekOwn } from '../base/peek.js';
import type { Keys } from './shapes.js';
import { webViewOf } from './web-views.js';

type Kind =
  | 'instance'
  | 'map'
  | 'set'
  | 'date'
  | 'regexp'
  | 'error'
  | 'typed-array'
  | 'bytes'
  | 'dom-node'
  | 'event'
  | 'url'
  | 'blob'
  | 'boxed'
  | 'view'
  | 'opaque';

export interface ClassInfo {
  readonly kind: Kind;
  /** Undefined for another realm's plain object. */
  readonly name: string | undefined;
  /** How the instances are shown, for the kind `view`. */
  readonly view?: View;
  /** Whether the class, or one that it extends, has `#` fields. It is worked out when first asked. */
  hasPrivateFields?: boolean;
  /** The keys of the latest instance that no adapter claimed. Another with the same keys is not offered to them. */
  ordinaryKeys?: Keys;
}

const LANGUAGE_KINDS: Readonly<Record<string, Kind>> = {
  Map: 'map',
  Set: 'set',
  Date: 'date',
  RegExp: 'regexp',
  Error: 'error',
  TypedArray: 'typed-array',
  ArrayBuffer: 'bytes',
  SharedArrayBuffer: 'bytes',
  DataView: 'bytes',
  Number: 'boxed',
  String: 'boxed',
  Boolean: 'boxed',
  Array: 'instance',
  EventTarget: 'instance',
};

function isNative(prototype: object): boolean {
  const constructor = peekOwn(prototype, 'constructor');
  return (
    typeof constructor === 'function' &&
    /\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(constructor).slice(-40))
  );
}

/** Node and jsdom write web classes in JavaScript; their tag, not native code, gives them away. */
function webKind(prototype: object): Kind | undefined {
  const tag = peekOwn(prototype, Symbol.toStringTag);
  if (tag === 'Node') return 'dom-node';
  if (tag === 'Event') return 'event';
  if (tag === 'URL') return 'url';
  if (tag === 'Blob') return 'blob';
  if (tag === 'DOMException') return 'error';
  return undefined;
}

function classify(prototype: object): ClassInfo {
  const chain = chainOf(prototype);
  const bases = chain.filter((link) => !(classNameOf(link) === 'Object' && isNative(link)));
  if (bases.length === 0) return { kind: 'instance', name: undefined };
  const tag = bases.map((link) => peekOwn(link, Symbol.toStringTag)).find((it) => typeof it === 'string');
  const name = bases.map(classNameOf).find(Boolean) ?? tag;
  const view = viewOf(bases) ?? webViewOf(bases, name);
  if (view !== undefined) return { kind: 'view', name, view };
  const web = bases.map(webKind).find(Boolean);
  if (web !== undefined) return { kind: web, name };
  const natives = bases.filter(isNative).map(classNameOf);
  const language = natives.find((it) => Object.hasOwn(LANGUAGE_KINDS, it));
  const kind = language === undefined ? undefined : LANGUAGE_KINDS[language];
  if (kind !== undefined && (kind !== 'instance' || natives.length === 1)) return { kind, name };
  // What is left of the platform keeps its state in internal slots: an empty `{}` would be a false picture.
  const isPlatform =
    natives.length > 0 || (tag !== undefined && (tag in globalThis || /Generator|Iterator/.test(tag)));
  return { kind: isPlatform ? 'opaque' : 'instance', name };
}

/** A `#` field that is declared or used, or the helper that a compiler has put in its place. A `#` method is none. */
const PRIVATE_FIELD =
  /[\w$)\]]\??\.#[\w$]+(?![\w$(])|[;{}]\s*#[\w$]+\s*[=;}\n]|\b_*(?:classPrivateField(?:Get|Set|Init)|private(?:Get|Set|Add))/;

/** The helpers that generated code calls in an annotated class, whose `#` fields have entries of their own. */
const ANNOTATED = /\b(?:endConstruction|initPrivate)\b/;

export function hasPrivateFields(prototype: object, info: ClassInfo): boolean {
  return (info.hasPrivateFields ??= chainOf(prototype).some((link) => {
    const type = peekOwn(link, 'constructor');
    const text = typeof type === 'function' ? Function.prototype.toString.call(type) : '';
    return PRIVATE_FIELD.test(text) && !ANNOTATED.test(text);
  }));
}

/** A function, Map or Set with no keys of its own is no library's. */
function withOrdinaryKeys(info: ClassInfo, prototype: object): ClassInfo {
  if ([Function, Map, Set].some((type) => type.prototype === prototype)) info.ordinaryKeys = [];
  return info;
}

const known = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

/** What sort of object has this prototype. Goes by the chain's shape, so it holds across realms. */
export function classInfo(prototype: object): ClassInfo {
  let info = known.get(prototype);
  if (info === undefined) known.set(prototype, (info = withOrdinaryKeys(classify(prototype), prototype)));
  return info;
}
