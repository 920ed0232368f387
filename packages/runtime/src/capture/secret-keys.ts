import { isPlainObject, peekOwn } from '../base/peek.js';
import { marksOf, type Redaction } from './redact.js';

/* The keys of a plain object that are secrets because of the keys beside them. */

type Keys = readonly (string | symbol)[];

const LABELS = ['type', 'name', 'field', 'key'];

/** For each field that `@Redact` marks, the other fields of each class that has it. */
const neighbours = /* @__PURE__ */ new Map<string, Map<string, readonly string[]>>();

/** Lets a copy such as `{ ...user }` be told from other objects that have a key of the marked name. */
export function noteMarkedFields(marked: readonly string[], others: readonly string[]): void {
  for (const key of marked) {
    const all = [...marked, ...others].filter((other) => other !== key);
    neighbours.set(key, (neighbours.get(key) ?? new Map()).set(all.join(), all));
  }
}

function isCopiedSecret(key: string, keys: Keys): boolean {
  for (const others of neighbours.get(key)?.values() ?? []) {
    const shared = others.filter((other) => keys.includes(other)).length;
    if (others.length === 0 ? keys.length === 1 : shared * 2 >= others.length) return true;
  }
  return false;
}

/** As in `{ type: 'auth/setToken', payload }` and `{ field: 'password', value }`. */
function hasSecretLabel(object: object, keys: Keys, redaction: Redaction): boolean {
  return LABELS.some((key) => {
    const label = keys.includes(key) ? peekOwn(object, key) : undefined;
    return typeof label === 'string' && redaction.hidesWhatIsLabelled(label.replace(/\/fulfilled$/, ''));
  });
}

/** Whether some class marks a field, so that any plain object may be a copy of an instance. */
export function mayHaveCopiedSecrets(): boolean {
  return neighbours.size > 0;
}

/**
 * Whether an array is a name and a secret value, as each item of `[['token', text]]` is. Outside a list it may well
 * be two names, as in `['password', 'email']`, so there its value must have more than letters.
 */
export function isSecretPair(array: object, isInList: boolean, redaction: Redaction): boolean {
  if (peekOwn(array, 'length') !== 2 || !redaction.hidesWhatIsLabelled(peekOwn(array, 0))) return false;
  if (isInList) return true;
  const value = peekOwn(array, 1);
  return typeof value === 'string' && /[^\p{L}_]/u.test(value);
}

export function isSecretByContext(key: string, object: object, keys: Keys, redaction: Redaction): boolean {
  if ((key === 'value' || key === 'payload') && hasSecretLabel(object, keys, redaction)) return true;
  return neighbours.size > 0 && isCopiedSecret(key, keys);
}

/**
 * Whether one field is a secret: by a mark, by its name, or by the `keys` beside it where those are given. Capturing a
 * whole object applies the same rules, and keeps what the names say for all objects of one shape.
 */
export function isSecretField(
  object: object,
  key: string | symbol,
  keys: Keys | undefined,
  redaction: Redaction,
): boolean {
  const marks = marksOf(object, isPlainObject(object));
  if (marks === true) return true;
  if (typeof key !== 'string') return false;
  if (redaction.hides(key) || marks?.has(key)) return true;
  return keys !== undefined && isSecretByContext(key, object, keys, redaction);
}
