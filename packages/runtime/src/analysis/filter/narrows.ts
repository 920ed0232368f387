import { parseFilter, type Term } from './parse.js';
import type { Filter } from './query.js';
import { namesFile } from './searched-text.js';

function implies(term: Term, other: Term): boolean {
  if (term.type !== other.type || term.negated !== other.negated) return false;
  if (term.value === other.value) return true;
  if (term.negated || term.type !== 'text') return false;
  return term.value.includes(other.value) && (namesFile(other.value) || !namesFile(term.value));
}

/** Whether an entry that fails `earlier` is sure to fail `filter` too, as after most keystrokes. */
export function narrows(filter: Filter, earlier: Filter): boolean {
  // Whether a call is idle changes as entries come.
  if (filter.hidesIdle || earlier.hidesIdle) return false;
  if (filter.mutes !== earlier.mutes || filter.hiddenKinds !== earlier.hiddenKinds) return false;
  const terms = parseFilter(filter.text);
  // A pattern warns of the texts that it could not search to their end, so it must see them again.
  return parseFilter(earlier.text).every(
    (other) => other.type !== 'regex' && terms.some((term) => implies(term, other)),
  );
}
