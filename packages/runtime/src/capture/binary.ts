import { LIMITS } from '../base/limits.js';
import { readPlatform } from './platform.js';
import { capturePrimitive } from './primitives.js';
import { secretsEdition } from './secrets/known.js';
import { maskText } from './secrets/text.js';
import type { Snapshot } from './snapshot.js';

function bytesOf(value: object): Uint8Array {
  const length = readPlatform(value, 'byteLength') as number;
  if (length === 0) return new Uint8Array(0);
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  const offset = readPlatform(value, 'byteOffset') as number;
  return new Uint8Array(readPlatform(value, 'buffer') as ArrayBuffer, offset, length);
}

/** Whether the bytes that a snapshot could keep spell a known secret, as an encoded request body does. */
function spellsSecret(view: ArrayLike<number | bigint>, size: number): boolean {
  if (secretsEdition === 0 || readPlatform(view, 'byteLength') !== size) return false;
  const length = Math.min(size, LIMITS.nodes + LIMITS.shortestSecret);
  const text = String.fromCharCode(...Array.from({ length }, (_, index) => view[index] as number));
  return maskText(text, undefined, length < size) !== undefined;
}

interface BinaryItems {
  readonly size: number;
  readonly holdsSecret: boolean;
  at(index: number): Snapshot;
}

/** The items of a typed array, or the bytes of a buffer or DataView, without copying them. */
export function binaryItems(value: object, typed: boolean): BinaryItems {
  const view = (typed ? value : bytesOf(value)) as ArrayLike<number | bigint>;
  const size = readPlatform(view, 'length') as number;
  return { size, holdsSecret: spellsSecret(view, size), at: (index) => capturePrimitive(view[index]) };
}
