import { formatCount, formatDuration, plural, type Label } from 'debuggable/internal/analysis';
import type { Summary } from './chapter.js';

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
