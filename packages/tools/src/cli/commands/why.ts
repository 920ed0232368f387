import { nearestCause } from 'debuggable/internal/analysis';
import { CommandError, type Answer, type Question } from '../answer.js';
import { Chain } from '../chain.js';
import { matcherFor } from '../filter.js';
import { entryJson } from '../json.js';
import type { Source } from '../source.js';
import { noMatch } from './log.js';

/** The chain behind the latest match. */
export async function why(source: Source, { filter, limit, until, full, spell }: Question): Promise<Answer> {
  const matcher = matcherFor(filter);
  if (!matcher.isSet && until === undefined)
    throw new CommandError(
      `why needs a filter, such as name:total, or an entry's number, as in ${spell('until', 42)}.`,
    );
  const entries = await source.entries(until);
  const entry = entries.findLast(matcher.test);
  if (entry === undefined || (!matcher.isSet && entry.sequence !== until)) {
    const note = matcher.isSet ? noMatch(entries.length) : `The log has no entry #${until}.`;
    const data = (): Record<string, unknown> => ({ entry: null, chain: [], omitted: 0 });
    return { status: 1, lines: [], notes: [note, ...matcher.caveats()], data };
  }

  const chain = new Chain(entries, [entry.sequence], limit);
  const notes: string[] = [];
  if (nearestCause(entry) === undefined && entry.role !== 'input')
    notes.push('Nothing in the log led to this entry.');
  if (chain.isBroken) notes.push('The chain goes on to entries that the log no longer has.');
  if (chain.omitted > 0) notes.push(`For the whole chain, pass ${spell('limit', limit + chain.omitted)}.`);
  const change =
    matcher.isSet &&
    entry.kind !== 'state' &&
    entries.findLast((it) => it.kind === 'state' && matcher.test(it));
  if (change)
    notes.push(
      `The latest change of state that matches is #${change.sequence}. For that, add kind:state to the filter.`,
    );
  return {
    status: 0,
    lines: chain.lines(full),
    notes: [...notes, ...matcher.caveats()],
    data: () => ({ entry: entryJson(entry), ...chain.data() }),
  };
}
