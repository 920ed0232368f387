import { readPlatform } from './platform.js';
import { capturePrimitive } from './primitives.js';
import type { Snapshot } from './snapshot.js';

function bytesOf(value: object): Uint8Array {
  const length = readPlatform(value, 'byteLength') as number;
  if (length === 0) return new Uint8Array(0);
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  const offset = readPlatform(value, 'byteOffset') as number;
  return new Uint8Array(readPlatform(value, 'buffer') as ArrayBuffer, offset, length);
}

/** The items of a typed array, or the bytes of a buffer or DataView, without copying them. */
export function binaryItems(value: object, typed: boolean): { size: number; at(index: number): Snapshot } {
  const view = (typed ? value : bytesOf(value)) as ArrayLike<number | bigint>;
  return { size: readPlatform(view, 'length') as number, at: (index) => capturePrimitive(view[index]) };
}
