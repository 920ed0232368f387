import { findProblems } from 'debuggable';
import { formatCount, plural } from 'debuggable/internal/analysis';
import type { Answer, Line, Question } from '../answer.js';
import { Chain } from '../chain.js';
import { LIMITS } from '../limits.js';
import type { Reader } from '../reader.js';

/** What `findProblems` finds, each with the chain behind it. The first come first, since later ones may follow from them. */
export async function problems(reader: Reader, { limit, until, full, spell }: Question): Promise<Answer> {
  const entries = await reader.entries(until);
  const found = findProblems(entries);
  const shown = found.slice(0, limit).map((problem) => {
    return { problem, chain: new Chain(entries, problem.sequences, LIMITS.problemChain) };
  });
  const omitted = found.length - shown.length;
  const notes =
    found.length === 0 ? [`No problem was found in ${plural(entries.length, 'entry', 'entries')}.`] : [];
  if (omitted > 0) {
    notes.push(
      `These are the first ${formatCount(shown.length)} of ${plural(found.length, 'problem')}. For all, pass ${spell('limit', found.length)}.`,
    );
  }
  const cut = shown.find(({ chain }) => chain.omitted > 0)?.problem.sequences.at(-1);
  if (cut !== undefined)
    notes.push(`For the whole chain behind an entry, ask why with its number, as in ${spell('until', cut)}.`);
  if (entries.length > 0 && !entries.some(({ role }) => role !== undefined))
    notes.push(
      "This log has no requests, effects or uncaught errors to check. The plugin's auto option records them.",
    );
  return {
    status: found.length > 0 ? 1 : 0,
    lines: shown.flatMap(({ problem, chain }, index): Line[] => [
      ...(index > 0 ? [[]] : []),
      [{ text: `${problem.code}: `, style: 'red' }, { text: problem.message }],
      ...chain.lines(full),
    ]),
    notes,
    data: () => ({ problems: shown.map(({ problem, chain }) => ({ ...problem, ...chain.data() })), omitted }),
  };
}
