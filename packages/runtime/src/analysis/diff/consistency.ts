import type { Comparison } from './comparison.js';
import { isStep, type Moment } from './run.js';

/* These look at entries that have found their partners, for differences that no single pair shows. */

/** The outermost call that was running, with no wait in between, when a write was made. */
function burstOf(moment: Moment, bursts: Map<Moment, Moment>): Moment | undefined {
  const { parent, entry } = moment;
  if (parent === undefined || entry.afterWait || entry.causes || moment.origins !== parent.origins)
    return undefined;
  return bursts.get(parent) ?? parent;
}

function burstsOf(moments: readonly Moment[]): Map<Moment, Moment> {
  const bursts = new Map<Moment, Moment>();
  for (const moment of moments) {
    const burst = burstOf(moment, bursts);
    if (burst !== undefined) bursts.set(moment, burst);
  }
  return bursts;
}

/** The user's steps have an order, and so have the writes that one call makes without waiting. */
export function checkOrder(comparison: Comparison): void {
  const [first, second] = comparison.runs;
  const [burstsOfA, burstsOfB] = [burstsOf(first.moments), burstsOf(second.moments)];
  // A component's state is logged at its commit, so it has no order with the other writes.
  const [committed, immediate] = [new Map<unknown, Moment>(), new Map<unknown, Moment>()];
  for (const a of first.moments) {
    const b = a.partner;
    if (b === undefined || comparison.ambiguous.has(a)) continue;
    const isOrderedStep = isStep(a.entry) && !a.isLate && !b.isLate;
    const burst = a.entry.kind === 'state' ? burstsOfA.get(a) : undefined;
    if (!isOrderedStep && (burst === undefined || !burstsOfB.has(b))) continue;
    const latest = a.isCommitted ? committed : immediate;
    const before = latest.get(burst);
    const theirs = before?.partner;
    if (
      before &&
      theirs &&
      theirs.index > b.index &&
      (isOrderedStep || burstsOfB.get(theirs) === burstsOfB.get(b))
    )
      return comparison.report('order', before, b, [a, theirs]);
    latest.set(burst, a);
  }
}

/** A generated id may be anything, but it must stand for the same id of the other run each time. */
export function checkIds(comparison: Comparison): void {
  const [ofA, ofB] = [new Map<string, string>(), new Map<string, string>()];
  for (const a of comparison.runs[0].moments) {
    const b = a.partner;
    if (b === undefined || a.likeness.text !== b.likeness.text || comparison.ambiguous.has(a)) continue;
    // Late calls that differ only in their ids have been paired by chance.
    if (a.entry.kind !== 'state' && (a.isLate || b.isLate)) continue;
    for (const [index, here] of a.likeness.parts.entries()) {
      const there = b.likeness.parts[index];
      if (here.type !== 'word' || there?.type !== 'word' || here.isLoose || there.isLoose) continue;
      if (
        (ofA.get(here.word) ?? there.word) !== there.word ||
        (ofB.get(there.word) ?? here.word) !== here.word
      )
        return comparison.report(a.entry.kind === 'call' ? 'call' : 'value', a, b);
      ofA.set(here.word, there.word);
      ofB.set(there.word, here.word);
    }
  }
}
