import type { LogEntry } from 'debuggable';
import {
  because,
  clip,
  flagLabels,
  formatLocation,
  isError,
  nearestCause,
  outcomeLabel,
  summaryLabels,
  type Summary,
} from 'debuggable/internal/analysis';
import type { Line, Question, Span, Style } from './answer.js';
import { details, headline, literal } from './entry-text.js';
import { LIMITS } from './limits.js';
import { plainText, spelledOut } from './plain-text.js';
import type { Placed, Tree } from './tree.js';

interface RowOptions {
  readonly full: boolean;
  /** Inputs say what they have led to. */
  readonly summaries?: boolean;
  /** Rows end with their place in the source. */
  readonly places?: boolean;
  /** The sequences of the rows that get a mark. */
  readonly marked?: readonly number[];
}

/** Milliseconds under which a call's duration is left out, since most calls take no time to speak of. */
const NOTABLE_DURATION = 10;

function styleOf(entry: LogEntry): Style | undefined {
  if (isError(entry)) return 'red';
  if (entry.role === 'input') return 'bold';
  return entry.kind === 'state' ? 'cyan' : undefined;
}

function outcomeNotes(entry: LogEntry): string[] {
  const { outcome, role } = entry;
  if (outcome?.status === 'returned' && role !== 'request' && outcome.duration < NOTABLE_DURATION) return [];
  const { text } = outcomeLabel(entry);
  const thrown = text.startsWith('failed') && outcome?.value;
  return [thrown ? `threw ${literal(thrown, LIMITS.rowText / 2)}` : text];
}

function causeNotes({ entry, depth, isUnderCause }: Placed, tree: Tree): string[] {
  const starters = entry.role === 'render' ? (entry.causes ?? []).flatMap((it) => tree.at(it) ?? []) : [];
  const changes = starters.filter(({ kind }) => kind === 'state');
  if (changes.length > 0) return [because(changes)];
  const sequence = nearestCause(entry);
  // Past the deepest indent, a row is level with what it hangs under.
  if (sequence === undefined || (isUnderCause && depth <= LIMITS.indent)) return [];
  const cause = tree.at(sequence);
  return [cause ? `from #${sequence} ${clip(cause.message, LIMITS.name)}` : 'from an earlier call'];
}

function notesOf(placed: Placed, tree: Tree, summary: Summary | undefined, hasPlace: boolean): string {
  const { entry } = placed;
  const { role, owner, location } = entry;
  const isReply = entry.kind === 'event' && tree.at(entry.parent)?.role === 'request';
  return [
    // Replies and all other roles belong to the page or to React, which says nothing.
    (role === undefined && !isReply) || role === 'effect' ? clip(owner.name, LIMITS.name) : '',
    ...(summary ? summaryLabels(summary).map(({ text }) => text) : outcomeNotes(entry)),
    ...flagLabels(entry).map(({ text }) => text),
    ...causeNotes(placed, tree),
    hasPlace && location ? clip(formatLocation(location), LIMITS.valueText) : '',
  ]
    .filter((text) => text !== '')
    .join(' · ');
}

/** One line for each entry, with its sequence, its text and, in a column, its owner and outcome. */
export function rowsOf(tree: Tree, placed: readonly Placed[], options: RowOptions): Line[] {
  const { full, marked, places = false } = options;
  const inputs = placed.flatMap(({ entry }) => (options.summaries && entry.role === 'input' ? entry : []));
  const summaries = tree.summaries(inputs);
  const digits = placed.reduce((most, { entry }) => Math.max(most, String(entry.sequence).length), 0);
  const starts = placed.map(({ entry, depth }): [mark: Span, gutter: Span, text: Span] => [
    { text: marked === undefined ? '' : marked.includes(entry.sequence) ? '> ' : '  ', style: 'bold' },
    {
      text: `#${entry.sequence}`.padStart(digits + 1) + '  '.repeat(1 + Math.min(depth, LIMITS.indent)),
      style: 'dim',
    },
    { text: spelledOut(headline(entry)), style: styleOf(entry) },
  ]);
  const widths = starts.map((start) => plainText(start).length);
  const column = widths.reduce((most, width) => (width > LIMITS.column ? most : Math.max(most, width)), 0);
  return placed.flatMap((row, index): Line[] => {
    const start = starts[index]!;
    const notes = notesOf(row, tree, summaries.get(row.entry), places);
    const gap = ' '.repeat(Math.max(0, column - widths[index]!) + 2);
    const margin = ' '.repeat(start[0].text.length + start[1].text.length);
    return [
      notes === '' ? start : [...start, { text: gap }, { text: notes, style: 'dim' }],
      ...(full ? details(row.entry, LIMITS.fullText) : []).map((text): Line => [
        { text: `${margin}│ `, style: 'dim' },
        { text },
      ]),
    ];
  });
}

/** Says how to see whole values, if some line has one that is cut. */
export function cutNotes(lines: readonly Line[], { full, spell }: Question): string[] {
  // A change that names only the first of its paths ends with `and 2 more`.
  const isCut = ({ text, style }: Span): boolean =>
    text.includes('…') || (style === 'cyan' && text.endsWith(' more'));
  return !full && lines.flat().some(isCut)
    ? [`Long values are cut. For all that was logged of them, pass ${spell('full')}.`]
    : [];
}
