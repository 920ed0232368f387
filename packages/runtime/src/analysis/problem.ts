import { oneLine } from '../base/one-line.js';
import type { LogEntry } from '../log/entry.js';

export interface Problem {
  readonly code: 'stale-write' | 'effect-loop' | 'duplicate-request' | 'uncaught-error';
  /** What happened, in plain words, on one line. */
  readonly message: string;
  /** The entries that show it, oldest first. The last is where the harm was done. */
  readonly sequences: readonly number[];
}

/** Characters of a value or a call that a message quotes. */
export const QUOTED = 80;

export function quote(text: string, most: number = QUOTED): string {
  return oneLine(text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : text);
}

export function sequencesOf(entries: readonly LogEntry[]): number[] {
  return [...new Set(entries.map(({ sequence }) => sequence))].sort((a, b) => a - b);
}
