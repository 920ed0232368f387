import type { LogEntry, ParsedLog, Snapshot } from 'debuggable';
import {
  clip,
  diffRuns,
  formatCount,
  formatPath,
  plural,
  type Difference,
} from 'debuggable/internal/analysis';
import { CommandError, type Answer, type Line, type Question } from '../answer.js';
import { Chain } from '../chain.js';
import { literal } from '../entry-text.js';
import { matcherFor } from '../filter.js';
import { changeJson, entryJson } from '../json.js';
import { LIMITS } from '../limits.js';
import { readLogFile } from '../log-file.js';

export interface SavedRun {
  readonly path: string;
  readonly log: ParsedLog;
}

const LETTERS = ['A', 'B'] as const;

export async function readRuns(a: string, b: string): Promise<[SavedRun, SavedRun]> {
  return [
    { path: a, log: await readLogFile(a) },
    { path: b, log: await readLogFile(b) },
  ];
}

function titleOf({ kind, role, owner, name, message }: LogEntry): string {
  const isNamedByOwner = kind !== 'call' && role === undefined;
  return clip(isNamedByOwner ? `${owner.name}.${name}` : message, LIMITS.rowText / 2);
}

/** `parent` is the call around the first run's entry. */
function summaryOf({ type, entries: [a, b] }: Difference, parent: LogEntry | undefined): string {
  if (a === undefined || b === undefined) {
    const [entry, letter] = a === undefined ? [b!, 'B'] : [a, 'A'];
    const text = clip(entry.message, LIMITS.rowText / 2);
    // An input that changes nothing is not logged.
    const rest = entry.role === 'input' ? ' In the other run it changed nothing, or did not happen.' : '';
    return `Only ${letter} has ${text}${entry.kind === 'call' || entry.role ? '' : ` in ${clip(entry.owner.name, LIMITS.name)}`}.${rest}`;
  }
  if (type === 'outcome') return `${titleOf(a)} ends differently.`;
  if (type === 'call')
    return titleOf(a) === titleOf(b)
      ? `${titleOf(a)} is given different values.`
      : `A has ${titleOf(a)} where B has ${titleOf(b)}.`;
  if (type === 'value')
    return a.kind === 'event' && parent?.role === 'request'
      ? `${titleOf(parent)} gets a different reply.`
      : `${titleOf(a)} gets a different value.`;
  return titleOf(a) === titleOf(b)
    ? `The writes to ${titleOf(a)} come in a different order, so it ends up different.`
    : `${titleOf(a)} comes before ${titleOf(b)} in A, and after it in B.`;
}

/** The two sides of each place that differs, one above the other. */
function contrastLines({ type, entries: [a, b], changes }: Difference, room: number): Line[] {
  const side = (value: Snapshot | undefined): string => (value ? literal(value, room) : '(none)');
  const pair = (place: string, texts: readonly string[]): Line[] =>
    texts.map((text, index) => [
      { text: `  ${LETTERS[index]}  `, style: 'bold' },
      { text: place, style: 'cyan' },
      { text },
    ]);
  if (type === 'outcome' && (a!.outcome?.status !== b!.outcome?.status || changes.length === 0)) {
    const endOf = ({ outcome }: LogEntry): string =>
      outcome === undefined ? 'never ended' : `${outcome.status} ${outcome.value ? side(outcome.value) : ''}`;
    return pair('', [endOf(a!), endOf(b!)]);
  }
  return changes.slice(0, LIMITS.diffChanges).flatMap(({ path, before, after }) => {
    const place = path.length > 0 ? `${clip(formatPath(path).replace(/^\./, ''), room)}: ` : '';
    return pair(place, [side(before), side(after)]);
  });
}

function unmatchedNote(entries: readonly LogEntry[], side: number): string[] {
  if (entries.length === 0) return [];
  const [own, other] = [LETTERS[side], LETTERS[1 - side]];
  return [
    `Not counted: ${plural(entries.length, 'entry', 'entries')} of ${own}, from #${entries[0]!.sequence}, for which ${other} had no time. ` +
      'Its timer ticked less often, or it ended or reloaded with work under way.',
  ];
}

/** Where two saved runs first part, with the chain that led there in each. */
export function diff(runs: readonly [SavedRun, SavedRun], { filter, limit, full, spell }: Question): Answer {
  const matcher = matcherFor(filter);
  if (matcher.isSet && !runs.some(({ log }) => log.entries.some(matcher.test)))
    throw new CommandError('No entry of either run matches the filter, so there is nothing to compare.');
  const { difference, unmatched } = diffRuns([runs[0].log, runs[1].log], matcher.test);
  const notes = [...unmatched.flatMap(unmatchedNote), ...matcher.caveats()];
  const notCounted = { a: unmatched[0].length, b: unmatched[1].length };
  if (difference === undefined) {
    const [a, b] = runs.map(({ log }) => formatCount(log.entries.length));
    notes.unshift(
      `No difference, apart from times, ids and the order of independent work. A has ${a} entries, and B has ${b}.`,
    );
    return { status: 0, lines: [], notes, data: () => ({ difference: null, notCounted }) };
  }

  const { type, entries, related, changes } = difference;
  const chains = entries.map((entry, side) => {
    const ends = [related[side], entry].flatMap((it) => it?.sequence ?? []).sort((a, b) => a - b);
    return ends.length > 0 ? new Chain(runs[side]!.log.entries, ends, limit) : undefined;
  });
  const parent = runs[0].log.entries.find(({ sequence }) => sequence === entries[0]?.parent);
  const message = summaryOf(difference, parent);
  const omitted = Math.max(...chains.map((chain) => chain?.omitted ?? 0));
  if (omitted > 0) notes.unshift(`For the whole chains, pass ${spell('limit', limit + omitted)}.`);
  if (changes.length > LIMITS.diffChanges)
    notes.unshift(`The values differ in ${formatCount(changes.length - LIMITS.diffChanges)} more places.`);
  const sideData = (side: 0 | 1): object | null => {
    const [entry, chain] = [entries[side], chains[side]];
    return entry && chain ? { entry: entryJson(entry), ...chain.data() } : null;
  };
  return {
    status: 1,
    lines: [
      [{ text: 'First difference: ', style: 'red' }, { text: message }],
      ...contrastLines(difference, full ? LIMITS.fullText : LIMITS.valueText),
      ...runs.flatMap(({ path }, side): Line[] => [
        [],
        [{ text: `${LETTERS[side]}  `, style: 'bold' }, { text: path }],
        ...(chains[side]?.lines(full) ?? []),
        ...(entries[side] ? [] : [[{ text: `  It has no such entry${chains[side] ? ' after this' : ''}.` }]]),
      ]),
    ],
    notes,
    data: () => ({
      difference: { type, message, changes: changes.map(changeJson), a: sideData(0), b: sideData(1) },
      notCounted,
    }),
  };
}
