import { oneLine } from '../../base/one-line.js';
import type { LogEntry } from '../../log/entry.js';
import { TEXT_LIMITS } from '../limits.js';
import { clip, formatCount, formatDuration, plural } from './format.js';
import type { Label } from './labels.js';

/** What an input has led to. */
export interface Summary {
  readonly changes: number;
  readonly events: number;
  readonly requests: number;
  readonly renders: number;
  readonly errors: number;
  readonly pending: number;
  /** Milliseconds from the first entry to the end of the last. */
  readonly duration: number;
}

/** `1 error · 3 changes · 1 request · 2 renders · 212 ms`. What is bad or unfinished leads, so it is never cut off. */
export function summaryLabels(summary: Summary): Label[] {
  const { errors, pending, changes, events, requests, renders, duration } = summary;
  const counts = [
    changes > 0 && plural(changes, 'change'),
    events > 0 && plural(events, 'event'),
    requests > 0 && plural(requests, 'request'),
    renders > 0 && plural(renders, 'render'),
    // Entries' times are whole milliseconds.
    duration >= 1 && (duration < 10 ? `${Math.round(duration)} ms` : formatDuration(duration)),
  ];
  return [
    { text: errors > 0 ? plural(errors, 'error') : '', className: 'failed' },
    { text: pending > 0 ? `${formatCount(pending)} pending` : '', className: 'pending' },
    { text: counts.filter(Boolean).join(' · '), className: 'tally' },
  ].filter(({ text }) => text !== '');
}

/** Names the changes that started a render. */
export function because(starters: readonly LogEntry[]): string {
  const names = [...new Set(starters.map(({ name }) => oneLine(clip(name, TEXT_LIMITS.changeText))))];
  const others = names.length - TEXT_LIMITS.namedChanges;
  return `because of ${names.slice(0, TEXT_LIMITS.namedChanges).join(', ')}${others > 0 ? ` +${others} more` : ''}`;
}
