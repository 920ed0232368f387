import { currentSequence } from '../log/recorded-entry.js';

/*
 * The history of a source is a chain. The source holds a link to its latest change, that change's entry holds a
 * link to the one before, and so on. A link is normally the sequence of an entry. Links compare as numbers, so
 * `link > sequence` asks whether a change came after an entry, whichever sort of link it is.
 */

/** The link of a source whose value is still the one that it began with. */
export const UNCHANGED = 0;

/** The link for a change that happens now and gets no entry. It lies between two sequences, so no entry matches it. */
export function unloggedChange(): number {
  return currentSequence() + 0.5;
}

export function isUnloggedChange(link: number): boolean {
  return !Number.isInteger(link);
}
