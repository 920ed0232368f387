import { untracked } from '../../adapters/registry.js';
import { isObject, peekOwn } from '../../base/peek.js';
import { proxyRecordOf } from '../../base/proxies.js';

export interface VueProxy {
  readonly target: object;
  readonly isReadonly: boolean;
}

/** If Vue ran before the runtime did, it may have made proxies that the runtime has no record of. */
export const ranBeforeRuntime: boolean = '__VUE_INSTANCE_SETTERS__' in globalThis;

/** Asks an object whether it is Vue's, as Vue's own `toRaw` does. That runs the `get` trap of any other proxy. */
function ask(value: object): VueProxy | undefined {
  // Vue never wraps a promise. Next.js wraps `searchParams`, and reports each unknown key that is read.
  if (Object.getPrototypeOf(value) === Promise.prototype) return undefined;
  const proxy = value as { __v_raw?: unknown; __v_isReadonly?: unknown };
  return untracked(() => {
    const target = proxy.__v_raw;
    const isReadonly = isObject(target) && proxy.__v_isReadonly;
    return isObject(target) && typeof isReadonly === 'boolean' ? { target, isReadonly } : undefined;
  });
}

/** What lies behind a proxy of Vue's that was made before the runtime was loaded. */
export function olderVueProxy(value: object): VueProxy | undefined {
  return ranBeforeRuntime && proxyRecordOf(value) === undefined ? ask(value) : undefined;
}

/** What lies behind one of Vue's proxies for an object or array. */
export function vueProxy(value: object): VueProxy | undefined {
  const record = proxyRecordOf(value);
  if (record === undefined) return olderVueProxy(value);
  const isReadonly = peekOwn(record.handler, '_isReadonly');
  return typeof isReadonly === 'boolean' ? { target: record.target, isReadonly } : undefined;
}

export function vueTarget(value: object): object | undefined {
  return vueProxy(value)?.target;
}
