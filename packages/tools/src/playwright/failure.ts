import type { LogEntry } from 'debuggable';
import { oneLine } from 'debuggable/internal/inspect';
import { distance } from 'fastest-levenshtein';
import { mismatches, show, type PartialEntry } from './pattern.js';

const SHOWN_ENTRIES = 5;
const SHOWN_CHARACTERS = 200;

function clip(text: string): string {
  return oneLine(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

export function entryLine({ sequence, owner, message }: LogEntry): string {
  return `  #${sequence} [${oneLine(owner.name)}] ${clip(message)}`;
}

/** The share of characters that would have to change, so that short messages are not favoured. */
function textDistance(entry: LogEntry, { message, name }: PartialEntry): number {
  const wanted = message ?? name;
  if (wanted === undefined) return 0;
  const actual = clip(message === undefined ? entry.name : entry.message);
  const text = clip(wanted instanceof RegExp ? wanted.source : String(wanted));
  return distance(actual, text) / Math.max(actual.length, text.length, 1);
}

/** The entries that come closest to a pattern, closest first, each with the other fields that differ. */
export function nearestLines(entries: readonly LogEntry[], pattern: PartialEntry): string[] {
  return entries
    .map((entry) => {
      const differences = mismatches(entry, pattern);
      return { entry, differences, score: differences.length + textDistance(entry, pattern) };
    })
    .sort((a, b) => a.score - b.score || b.entry.sequence - a.entry.sequence)
    .slice(0, SHOWN_ENTRIES)
    .map(({ entry, differences }) => {
      const notes = differences
        .filter(([field]) => !['message', 'name', 'owner'].includes(field))
        .map(([field, actual]) => `  (${field}: ${clip(show(actual))})`);
      return entryLine(entry) + notes.join('');
    });
}
