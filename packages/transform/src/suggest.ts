import { closest, distance } from 'fastest-levenshtein';

/** What to say of a name that is not among `known`: the likeliest one, or else all of them. */
export function suggestName(name: string, known: readonly string[]): string {
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const typed = name.toLowerCase();
  const nearest =
    lowered.find((candidate) => typed.length > 3 && candidate.includes(typed)) ?? closest(typed, lowered);
  const isNear = nearest.includes(typed) || distance(typed, nearest) <= Math.max(2, nearest.length / 3);
  return isNear
    ? `Did you mean "${known[lowered.indexOf(nearest)]}"?`
    : `The options are ${known.join(', ')}.`;
}
