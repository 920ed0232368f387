import { oneLine } from '../base/one-line.js';
import { formatSnapshot } from '../capture/format.js';
import type { LogEntry } from '../log/entry.js';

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
