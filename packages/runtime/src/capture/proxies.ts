import { isObject, peekOwn } from './peek.js';

const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

/**
 * The plain data behind a known library's proxy or collection. Reading it through the proxy would
 * show an empty collection, or make the running effect depend on it.
 */
export function seeThrough(value: object, plain: boolean): object {
  const vue = value as { __v_raw?: unknown; __v_isReadonly?: unknown };
  const raw = vue.__v_raw;
  if (isObject(raw) && typeof vue.__v_isReadonly === 'boolean') return raw;
  if (plain) return value;
  // Immer's object and array drafts answer descriptor reads; its Map and Set drafts are empty shells.
  const draft = peekOwn(value, IMMER_STATE);
  const contents = isObject(draft) ? (peekOwn(draft, 'copy_') ?? peekOwn(draft, 'base_')) : undefined;
  return isObject(contents) ? contents : value;
}
