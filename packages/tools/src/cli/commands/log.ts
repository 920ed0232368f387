import { formatCount, plural } from 'debuggable/internal/analysis';
import type { Answer, Question } from '../answer.js';
import { matcherFor } from '../filter.js';
import { entryJson } from '../json.js';
import type { Reader } from '../reader.js';
import { rowsOf } from '../rows.js';
import { Tree } from '../tree.js';

export function noMatch(total: number): string {
  return total === 0 ? 'The log is empty.' : `Nothing matches, of ${plural(total, 'entry', 'entries')}.`;
}

/** The latest entries that match, each under what led to it. */
export async function log(reader: Reader, question: Question): Promise<Answer> {
  const { limit, until, full, spell } = question;
  const matcher = matcherFor(question.filter);
  const entries = await reader.entries(until);
  const matches = entries.filter(matcher.test);
  const shown = matches.slice(-limit);
  const omitted = matches.length - shown.length;
  const tree = new Tree(entries);
  const lines = rowsOf(tree, tree.nested(shown), { full, summaries: true });
  const notes = matches.length === 0 ? [noMatch(entries.length)] : [];
  if (omitted > 0) {
    notes.push(
      `These are the last ${formatCount(shown.length)} of ${formatCount(matches.length)} ${matcher.isSet ? 'matches' : 'entries'}. ` +
        `For earlier ones, pass ${spell('until', shown[0]!.sequence - 1)} or ${spell('limit', matches.length)}.`,
    );
  }
  return {
    status: matches.length === 0 && matcher.isSet ? 1 : 0,
    lines,
    notes: [...notes, ...matcher.caveats()],
    data: () => ({ entries: shown.map(entryJson), omitted }),
  };
}
