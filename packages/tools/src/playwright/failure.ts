import { why, type LogEntry, type Problem } from 'debuggable';
import { oneLine } from 'debuggable/internal/inspect';
import { distance } from 'fastest-levenshtein';
import { comparisonWith, show, type PartialEntry } from './pattern.js';

const SHOWN_ENTRIES = 5;
const SHOWN_PROBLEMS = 10;
const SHOWN_LINKS = 20;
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
  const compare = comparisonWith(pattern, entries);
  const causesOf = ({ sequence }: LogEntry): string[] =>
    why(entries, sequence)
      .slice(0, -1)
      .map(({ message }) => message);
  return entries
    .map((entry) => {
      const differences = compare(entry);
      return { entry, differences, score: differences.length + textDistance(entry, pattern) };
    })
    .sort((a, b) => a.score - b.score || b.entry.sequence - a.entry.sequence)
    .slice(0, SHOWN_ENTRIES)
    .map(({ entry, differences }) => {
      const notes = differences
        .filter(([field]) => !['message', 'name', 'owner'].includes(field))
        .map(
          ([field, actual]) => `  (${field}: ${clip(show(field === 'causedBy' ? causesOf(entry) : actual))})`,
        );
      return entryLine(entry) + notes.join('');
    });
}

/** What led to a problem's entries, and those entries with a mark. A long chain loses its start. */
function chainLines(entries: readonly LogEntry[], { sequences }: Problem): string[] {
  const links = new Set(sequences.slice(-SHOWN_LINKS).flatMap((sequence) => why(entries, sequence)));
  const chain = entries.filter((entry) => links.has(entry));
  const lines = chain.slice(-SHOWN_LINKS).map((entry) => {
    const { sequence, location } = entry;
    const place = location === undefined ? '' : `  (${oneLine(location.file)}:${location.line})`;
    return `${sequences.includes(sequence) ? '>' : ' '}${entryLine(entry).slice(1)}${place}`;
  });
  return chain.length > SHOWN_LINKS ? [`  … ${chain.length - SHOWN_LINKS} earlier entries`, ...lines] : lines;
}

export function problemLines(entries: readonly LogEntry[], problems: readonly Problem[]): string[] {
  const lines = problems
    .slice(0, SHOWN_PROBLEMS)
    .flatMap((problem) => ['', `${problem.code}: ${problem.message}`, ...chainLines(entries, problem)]);
  const others = problems.length - SHOWN_PROBLEMS;
  return others > 0 ? [...lines, '', `… and ${others} more`] : lines;
}
