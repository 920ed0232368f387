import { formatSnapshot } from '../capture/format.js';
import type { LogEntry } from '../entry.js';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out line breaks, terminal escapes and direction overrides, so logged text stays text. */
export function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (char) => ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** An entry's line, followed by its stack's. */
export function entryText(entry: LogEntry, prefix: string): string {
  const frames = entry.stack ? entry.stack.split('\n').map((frame) => `\n    ${oneLine(frame)}`) : [];
  return oneLine(prefix + entry.message) + frames.join('');
}

/** The line for a call that threw. */
export function failureText(entry: LogEntry, prefix: string): string | undefined {
  if (entry.outcome?.status !== 'threw') return undefined;
  const error = entry.outcome.value ? ` ${formatSnapshot(entry.outcome.value)}` : '';
  return oneLine(`${prefix}${entry.message} threw${error}`);
}
