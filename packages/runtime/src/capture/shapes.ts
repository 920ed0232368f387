import { LIMITS } from '../base/limits.js';
import type { Redaction } from './redact.js';
import { maskKeys } from './secrets/keys.js';
import { secretsEdition } from './secrets/known.js';
import type { ObjectNode } from './snapshot.js';

export type Keys = readonly (string | symbol)[];

/** What follows from a list of keys. Most objects have the keys of an earlier one, so it is worked out once. */
export interface Shape {
  readonly keys: Keys;
  /** The keys as a snapshot has them. It is `keys` itself unless one holds a secret. All such snapshots share it. */
  shown: Keys;
  /** For each key, whether it is a secret's name. */
  readonly isSecret: readonly boolean[];
  /** Whether a key is `value` or `payload`, which another key may label as a secret. */
  readonly mayBeLabelled: boolean;
  /** The latest snapshots with these keys, by their place in the list around them. See sharing.ts. */
  readonly recent: (ObjectNode | undefined)[];
  readonly redactionEdition: number;
  secretsEdition: number;
}

/** How many shapes with the same last key are kept. */
const RIVALS = 8;

/** By last key, since many objects start with `id` or `type`. */
const shapes = /* @__PURE__ */ new Map<string | symbol | undefined, Shape[]>();

export function sameKeys(a: Keys, b: Keys): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function createShape(keys: Keys, redaction: Redaction): Shape {
  const edition = secretsEdition;
  return {
    keys,
    shown: maskKeys(keys, redaction),
    isSecret: keys.map((key) => typeof key === 'string' && redaction.hides(key)),
    mayBeLabelled: keys.includes('value') || keys.includes('payload'),
    recent: [],
    redactionEdition: redaction.edition,
    secretsEdition: edition,
  };
}

export function shapeOf(keys: Keys, redaction: Redaction): Shape {
  const last = keys[keys.length - 1];
  const rivals = shapes.get(last) ?? [];
  for (const shape of rivals) {
    if (shape.redactionEdition !== redaction.edition || !sameKeys(shape.keys, keys)) continue;
    if (shape.secretsEdition !== secretsEdition) {
      shape.secretsEdition = secretsEdition;
      shape.shown = maskKeys(shape.keys, redaction);
    }
    return shape;
  }
  const shape = createShape(keys, redaction);
  if (shapes.size >= LIMITS.shapes) shapes.clear();
  shapes.set(last, [shape, ...rivals.slice(0, RIVALS - 1)]);
  return shape;
}
