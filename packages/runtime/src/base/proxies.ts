import { replaceBuiltIn } from './globals.js';

/*
 * Many libraries learn what a component or effect depends on from the traps of a proxy. Any look at such a proxy,
 * even a listing of its keys, changes what runs again later. JavaScript cannot tell a proxy from its target, so
 * the runtime notes each proxy as it is made, and afterwards reads the target.
 */

export interface ProxyRecord {
  readonly target: object;
  readonly handler: ProxyHandler<object>;
  /** Whether the proxy has its target's keys. It is worked out when first asked. */
  mirrors: boolean | undefined;
}

const records = /* @__PURE__ */ new WeakMap<object, ProxyRecord>();

const writers = /* @__PURE__ */ new WeakMap<object, readonly object[]>();
/** An object may have a read-only view or two before the proxy that can write to it. */
const WRITERS = 3;

function note(proxy: object, target: object, handler: ProxyHandler<object>): object {
  records.set(proxy, { target, handler, mirrors: undefined });
  const known = !('set' in handler) ? undefined : (writers.get(target) ?? []);
  if (known !== undefined && known.length < WRITERS) writers.set(target, [...known, proxy]);
  return proxy;
}

/** The first proxies of an object that have a `set` trap. A library that made one hears only of writes through it. */
function writingProxiesOf(target: object): readonly object[] {
  return writers.get(target) ?? [];
}

/** From now on, notes each proxy that is made. One that was made earlier is read like any object. */
export function recordProxies(): void {
  const Original = Proxy;
  replaceBuiltIn(Original, 'revocable', (revocable) => (target: object, handler: ProxyHandler<object>) => {
    const result = revocable(target, handler);
    note(result.proxy, target, handler);
    return result;
  });
  const construct = (_: unknown, [target, handler]: [object, ProxyHandler<object>]): object =>
    note(new Original(target, handler), target, handler);
  Reflect.set(globalThis, 'Proxy', new Original(Original, { construct }));
}

export function proxyRecordOf(value: unknown): ProxyRecord | undefined {
  return records.get(value as object);
}

/** Whether a trap is missing, or is written to hand its first parameter to `Reflect` or `Object` for the answer. */
function forwards(trap: unknown): boolean {
  if (typeof trap !== 'function') return true;
  const text = Function.prototype.toString.call(trap);
  const target = /^([\w$]+)\s*=>/.exec(text)?.[1] ?? /\(\s*((?:\.\.\.)?[\w$]+)/.exec(text)?.[1];
  const calls = text.matchAll(
    /\b(?:Reflect|Object)\.(?:ownKeys|keys|getOwnProperty\w+)\(\s*((?:\.\.\.)?[\w$]+)\s*[,)]/g,
  );
  return [...calls].some(([, argument]) => argument === target);
}

/**
 * The object whose keys a proxy shows, through any number of proxies, or else `value` itself. It stops at a proxy
 * that makes up its own keys, such as a draft of an immutable value, since only its traps know them.
 */
export function behindProxies<T>(value: T): T {
  const record = records.get(value as object);
  if (record === undefined) return value;
  // This runs no trap, and throws for a revoked proxy, which no longer shows its target.
  Array.isArray(value);
  const { target, handler } = record;
  record.mirrors ??= forwards(handler.ownKeys) && forwards(handler.getOwnPropertyDescriptor);
  return record.mirrors ? (behindProxies(target) as T) : value;
}

/** The object at the end of a chain of proxies, whatever their traps do. */
export function innermost<T>(value: T): T {
  const record = records.get(value as object);
  return record === undefined ? value : (innermost(record.target) as T);
}

/** Assigns to a key of an object so that a library which has wrapped the object notices. */
export function assignNoticeably(target: object, key: string, value: unknown): void {
  for (const proxy of writingProxiesOf(target)) {
    Reflect.set(proxy, key, value);
    if (Object.is(innermost(Reflect.get(target, key)), innermost(value))) return;
  }
  (target as Record<string, unknown>)[key] = value;
}
