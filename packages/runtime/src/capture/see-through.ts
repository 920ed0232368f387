import { contentsOf } from '../adapters/registry.js';
import { behindProxies } from '../base/proxies.js';

/**
 * The plain data behind a library's proxy or collection, or else `value` itself. Reading it through the proxy
 * would show an empty collection, or make the running effect depend on it.
 */
export function seeThrough(outer: object, isPlain: boolean): object {
  const value = behindProxies(outer);
  const contents = contentsOf(value, isPlain);
  if (contents === undefined) return value;
  const { data, unbox } = contents;
  if (unbox === undefined) return data;
  return new Map([...(data as Map<unknown, unknown>)].map(([key, item]) => [key, unbox(item)]));
}
