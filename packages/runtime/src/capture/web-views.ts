import type { Listing, View } from '../adapters/adapter.js';
import { peekOwn, type AnyFunction } from '../base/peek.js';
import { readPlatform } from './platform.js';

/* The web's classes keep their state in internal slots. These views read it through the platform's own members. */

/** Makes the view of a class. `platform` is the prototype that has the platform's methods. */
type ViewMaker = (name: string, platform: object) => View;

function call(platform: object, method: string, value: object, ...args: unknown[]): unknown {
  return (peekOwn(platform, method) as AnyFunction).apply(value, args);
}

/** Shows some of the platform's getters. None of those listed below consumes or changes anything. */
function fields(keys: readonly string[], isHeavy = true): ViewMaker {
  return (name) => ({
    isHeavy,
    read(value): Listing {
      const shown = keys
        .map((key) => [key, readPlatform(value, key)] as const)
        .filter(([, it]) => it !== undefined && it !== '');
      return {
        type: 'object',
        name,
        size: shown.length,
        keys: shown.map(([key]) => key),
        values: shown.map(([, it]) => it),
      };
    },
  });
}

/** Shows names and values. The values of a name that is repeated become a list. */
const pairs: ViewMaker = (name, platform) => ({
  read(value): Listing {
    const groups = new Map<string, unknown[]>();
    for (const [key, item] of call(platform, 'entries', value) as Iterable<[string, unknown]>) {
      if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
    }
    const values = [...groups.values()].map((group) => (group.length === 1 ? group[0] : group));
    return { type: 'object', name, size: groups.size, keys: [...groups.keys()], values };
  },
});

/** Calls `method` with each index up to the length, or up to `limit`. */
function indexed(
  platform: object,
  method: string,
  value: object,
  limit: number,
): { size: number; items: unknown[] } {
  const size = readPlatform(value, 'length') as number;
  return {
    size,
    items: Array.from({ length: Math.min(size, limit) }, (_, index) => call(platform, method, value, index)),
  };
}

const items: ViewMaker = (name, platform) => ({
  isHeavy: true,
  read(value, limit): Listing {
    const { size, items: values } = indexed(platform, 'item', value, limit);
    return { type: 'array', name, size, values };
  },
});

const storage: ViewMaker = (name, platform) => ({
  isHeavy: true,
  read(value, limit): Listing {
    const { size, items: keys } = indexed(platform, 'key', value, limit);
    const values = keys.map((key) => call(platform, 'getItem', value, key));
    return { type: 'object', name, size, keys: keys as string[], values };
  },
});

function makerFor(tag: unknown): ViewMaker | undefined {
  switch (tag) {
    case 'FormData':
    case 'Headers':
    case 'URLSearchParams':
      return pairs;
    case 'FileList':
    case 'NodeList':
    case 'HTMLCollection':
    case 'DOMTokenList':
      return items;
    case 'Storage':
      return storage;
    case 'Request':
      return fields(['method', 'url', 'headers']);
    case 'Response':
      return fields(['status', 'statusText', 'url', 'headers']);
    case 'XMLHttpRequest':
      return fields(['readyState', 'status', 'responseURL']);
    case 'WebSocket':
    case 'EventSource':
      return fields(['url', 'readyState']);
    case 'AbortController':
      return fields(['signal']);
    case 'AbortSignal':
      return fields(['aborted', 'reason']);
    case 'MediaQueryList':
      return fields(['media', 'matches']);
    case 'DOMRectReadOnly':
      return fields(['x', 'y', 'width', 'height'], false);
    case 'DOMPointReadOnly':
      return fields(['x', 'y', 'z', 'w'], false);
    default:
      return undefined;
  }
}

/** The view for objects with these prototypes, nearest first, if they are of one of the web's classes. */
export function webViewOf(prototypes: readonly object[], name: string | undefined): View | undefined {
  const depth = prototypes.findLastIndex((link) => makerFor(peekOwn(link, Symbol.toStringTag)));
  if (depth < 0) return undefined;
  const platform = prototypes[depth]!;
  const tag = peekOwn(platform, Symbol.toStringTag) as string;
  const maker = makerFor(tag)!;
  // A subclass with its own `get` or `entries` keeps its data elsewhere, so the platform's part would look empty.
  const isReplaced = (link: object): boolean => Object.hasOwn(link, 'get') || Object.hasOwn(link, 'entries');
  if (maker === pairs && (!Object.hasOwn(platform, 'entries') || prototypes.slice(0, depth).some(isReplaced)))
    return undefined;
  // Node's own classes have names such as `_Headers`.
  return maker(depth === 0 ? tag : (name ?? tag), platform);
}
