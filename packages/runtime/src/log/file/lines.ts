import { FILE_LIMITS } from './format.js';

export type LogInput = string | ArrayBuffer | ArrayBufferView;

const LINE_FEED = 0x0a;
const MEBIBYTE = 1_048_576;

export function checkSize(size: number): void {
  if (size <= FILE_LIMITS.bytes) return;
  throw new Error(
    `The file is too large: it has ${Math.ceil(size / MEBIBYTE)} MiB, and the limit is ` +
      `${FILE_LIMITS.bytes / MEBIBYTE} MiB.`,
  );
}

function bytesOf(input: Exclude<LogInput, string>): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') return new Uint8Array(input);
  throw new TypeError(
    'parseLog takes a string, an ArrayBuffer or a Uint8Array. For a File, pass `await file.arrayBuffer()`.',
  );
}

/** A log starts with an ASCII character, so without a byte-order mark a zero byte tells. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

function* textLines(text: string): Generator<string> {
  let start = 0;
  for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) {
    yield text.slice(start, index);
    start = index + lineBreak.length;
  }
  if (start < text.length || start === 0) yield text.slice(start);
}

function* utf8Lines(bytes: Uint8Array): Generator<string | undefined> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(LINE_FEED, start);
    if (end < 0) end = bytes.length;
    const line = end === start ? '' : decodeLine(decoder, bytes.subarray(start, end));
    if (line?.includes('\r')) yield* textLines(line);
    else yield line;
  }
}

function decodeLine(decoder: TextDecoder, bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    try {
      // A line may be cut off inside a character, which a streaming decoder holds back.
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    } catch {
      return undefined;
    }
  }
}

/** The lines of a file, decoded as they are asked for. A line that is not valid UTF-8 is `undefined`. */
export function linesOf(input: LogInput): Iterable<string | undefined> {
  if (typeof input === 'string') {
    checkSize(input.length);
    return textLines(input);
  }
  const bytes = bytesOf(input);
  checkSize(bytes.length);
  const order = utf16Order(bytes);
  return order ? textLines(new TextDecoder(order).decode(bytes, { stream: true })) : utf8Lines(bytes);
}
