import { defineValue } from '../../base/copy.js';
import { isPlainObject, peekOwn } from '../../base/peek.js';

/** Anything deeper is shared with the form, so that a value which holds itself is not copied for ever. */
const DEEPEST = 32;

function isData(value: unknown): value is object {
  return isPlainObject(value) || Array.isArray(value);
}

/**
 * The library changes its values in place, and clones them when nothing has changed. This gives a copy of `live` that
 * shares with `previous` each part which is still the same, so that identity tells what has changed.
 */
export function copyOf(live: unknown, previous: unknown, depth = 0): unknown {
  if (live instanceof Date && previous instanceof Date && Object.is(+live, +previous)) return previous;
  if (!isData(live) || depth > DEEPEST) return live;
  const isList = Array.isArray(live);
  const old = isData(previous) && Array.isArray(previous) === isList ? previous : undefined;
  const keys = Object.keys(live);
  const copy = isList ? Array<unknown>(live.length) : {};
  let isSame = old !== undefined && Object.keys(old).length === keys.length;
  for (const key of keys) {
    const before = old && peekOwn(old, key);
    const after = copyOf(peekOwn(live, key), before, depth + 1);
    isSame &&= Object.is(before, after) && Object.hasOwn(old!, key);
    defineValue(copy, key, after);
  }
  return isSame && (!isList || live.length === (old as unknown[]).length) ? previous : copy;
}

export interface FieldError {
  readonly field: string;
  readonly type?: unknown;
  readonly message?: unknown;
}

/**
 * The library's tree of errors as a list, without the elements that it refers to. Under a key such as `password`,
 * a message would be taken for a secret.
 */
export function listErrors(node: unknown, path: readonly string[] = []): FieldError[] {
  if (!isData(node) || path.length > DEEPEST) return [];
  const [type, message] = [peekOwn(node, 'type'), peekOwn(node, 'message')];
  const isError =
    path.length > 0 && [type, message].some((it) => typeof it === 'string' || typeof it === 'number');
  const inner = Object.keys(node)
    .filter((key) => !isError || !/^(?:type|types|message|ref)$/.test(key))
    .flatMap((key) => listErrors(peekOwn(node, key), [...path, key]));
  if (!isError) return inner;
  return [
    { field: path.join('.'), ...(type !== undefined && { type }), ...(message ? { message } : {}) },
    ...inner,
  ];
}
