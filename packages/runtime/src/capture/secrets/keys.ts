import type { Redaction } from '../redact.js';
import { secretsEdition } from './known.js';
import { HIDDEN, maskText } from './text.js';

type Keys = readonly (string | symbol)[];

function maskKey(key: string | symbol, redaction: Redaction | undefined): string | undefined {
  const text = String(key);
  // A short text that was typed into a password field must not rename a key such as `id`.
  const isWord = /^[\w$]*$/.test(text);
  return maskText(text, isWord ? undefined : redaction);
}

/** An object's keys with the secrets in them replaced, and still distinct. It is the same array if they hold none. */
export function maskKeys(keys: Keys, redaction?: Redaction): Keys {
  if (redaction === undefined && secretsEdition === 0) return keys;
  const masked = keys.map((key) => maskKey(key, redaction));
  if (masked.every((key) => key === undefined)) return keys;
  const taken = new Set(keys);
  return masked.map((text, index) => {
    if (text === undefined) return keys[index]!;
    let key = text;
    for (let count = 2; taken.has(key); count++) key = `${text} (${count})`;
    taken.add(key);
    return key;
  });
}

/** Whether a key of a snapshot, or a step of a path, is not the real one. */
export function isMaskedKey(key: string | number | symbol): boolean {
  return typeof key === 'string' && key.includes(HIDDEN);
}
