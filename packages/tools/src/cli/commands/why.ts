import type { LogEntry } from 'debuggable';
import { nearestCause, parseFilter } from 'debuggable/internal/analysis';
import { CommandError, type Answer, type Question } from '../answer.js';
import { Chain } from '../chain.js';
import { matcherFor, type Matcher } from '../filter.js';
import { entryJson } from '../json.js';
import type { Reader } from '../reader.js';
import { noMatch } from './log.js';

/** Rows show an entry's number as `#42`, so that is what people try as a filter. */
function numberNotes({ filter, spell }: Question): string[] {
  const [, digits] = /^#?([1-9]\d*)$/.exec(filter.trim()) ?? [];
  return digits ? [`For entry #${digits}, pass ${spell('until', Number(digits))} with no filter.`] : [];
}

/** `name:total` also matches `subtotal`, and `total` a call or a render, so an earlier match may be the one that was meant. */
function rivalNotes(
  entries: readonly LogEntry[],
  latest: LogEntry,
  matcher: Matcher,
  question: Question,
): string[] {
  const names = parseFilter(question.filter).filter(({ type, negated }) => type === 'name' && !negated);
  const isNamed = ({ name }: LogEntry): boolean => names.some(({ value }) => value === name);
  const named =
    names.length > 0 && !isNamed(latest) && entries.findLast((it) => isNamed(it) && matcher.test(it));
  if (named)
    return [
      `The latest match with exactly that name is #${named.sequence}. For that, pass ${question.spell('until', named.sequence)}.`,
    ];
  const change = latest.kind !== 'state' && entries.findLast((it) => it.kind === 'state' && matcher.test(it));
  return change
    ? [
        `The latest change of state that matches is #${change.sequence}. For that, add kind:state to the filter.`,
      ]
    : [];
}

/** The chain behind the latest match. */
export async function why(reader: Reader, question: Question): Promise<Answer> {
  const { filter, limit, until, full, spell } = question;
  const matcher = matcherFor(filter);
  if (!matcher.isSet && until === undefined)
    throw new CommandError(
      `why needs a filter, such as name:total, or an entry's number, as in ${spell('until', 42)}.`,
    );
  const entries = await reader.entries(until);
  const entry = entries.findLast(matcher.test);
  if (entry === undefined || (!matcher.isSet && entry.sequence !== until)) {
    const note = matcher.isSet ? noMatch(entries.length) : `The log has no entry #${until}.`;
    const data = (): Record<string, unknown> => ({ entry: null, chain: [], omitted: 0 });
    return { status: 1, lines: [], notes: [note, ...numberNotes(question), ...matcher.caveats()], data };
  }

  const chain = new Chain(entries, [entry.sequence], limit);
  const notes: string[] = [];
  if (nearestCause(entry) === undefined && entry.role !== 'input')
    notes.push('Nothing in the log led to this entry.');
  if (chain.isBroken) notes.push('The chain goes on to entries that the log no longer has.');
  if (chain.omitted > 0) notes.push(`For the whole chain, pass ${spell('limit', limit + chain.omitted)}.`);
  if (matcher.isSet) notes.push(...rivalNotes(entries, entry, matcher, question));
  return {
    status: 0,
    lines: chain.lines(full),
    notes: [...notes, ...matcher.caveats()],
    data: () => ({ entry: entryJson(entry), ...chain.data() }),
  };
}
