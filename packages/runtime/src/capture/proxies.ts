import { contentsOf, isMobxLoaded, readObservable, untracked, type Observable } from './mobx.js';
import { isObject, peekOwn } from './peek.js';

const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

function askVue(value: object): object | undefined {
  // Vue never wraps a promise. Next.js wraps `searchParams`, and reports each unknown key that is read.
  if (Object.getPrototypeOf(value) === Promise.prototype) return undefined;
  const vue = value as { __v_raw?: unknown; __v_isReadonly?: unknown };
  const raw = vue.__v_raw;
  return isObject(raw) && typeof vue.__v_isReadonly === 'boolean' ? raw : undefined;
}

/** The object behind one of Vue's proxies. */
export function vueTarget(value: object): object | undefined {
  return isMobxLoaded() ? untracked(() => askVue(value)) : askVue(value);
}

/** The innards of one of MobX's observables. Vue is asked first, since it would track the search. */
export function mobxObservable(value: unknown): Observable | undefined {
  if (!isMobxLoaded() || typeof value !== 'object' || value === null) return undefined;
  return untracked(() => (askVue(value) === undefined ? readObservable(value) : undefined));
}

/**
 * The plain data behind a known library's proxy or collection. Reading it through the proxy would
 * show an empty collection, or make the running effect depend on it. `boxed`: the caller passes the
 * items of a map through `unboxed`, which spares the copying of a large one.
 */
export function seeThrough(value: object, plain: boolean, boxed = false): object {
  const observable = mobxObservable(value);
  if (observable !== undefined) return contentsOf(value, observable, boxed);
  const raw = vueTarget(value);
  if (raw !== undefined) return raw;
  if (plain) return value;
  // Immer's object and array drafts answer descriptor reads; its Map and Set drafts are empty shells.
  const draft = peekOwn(value, IMMER_STATE);
  const contents = isObject(draft) ? (peekOwn(draft, 'copy_') ?? peekOwn(draft, 'base_')) : undefined;
  return isObject(contents) ? contents : value;
}
