import { otherSide, pairUp, SIDES, type Comparison, type Pair } from './comparison.js';
import { isStep, type Moment } from './run.js';
import { cameTooLate, isFurtherTick, wasCutShort } from './timing.js';

function callOf({ subject, likeness }: Moment): string {
  return subject + likeness.text;
}

function stepOf({ step }: Moment): string {
  return step?.stepName ?? '';
}

function areUnordered(a: Moment, b: Moment): boolean {
  return a.isLate || b.isLate;
}

/**
 * `auto` keeps a call only if it changes something, so of two that race to make the same change, either may be the one
 * that is logged. A render's calls come as often as it does. What such a call leads to is compared in its own right.
 */
function mayGoUnlogged({ entry, isLate, parent }: Moment): boolean {
  const isPlain = entry.kind === 'call' && entry.role === undefined && entry.outcome?.status !== 'threw';
  return isPlain && ((isLate && entry.startOrder !== undefined) || parent?.entry.role === 'render');
}

function compareOutcomes(comparison: Comparison, a: Moment, b: Moment): void {
  const { runs, unmatched } = comparison;
  if (a.outcome !== undefined && b.outcome === undefined && wasCutShort(b, a, runs[1])) unmatched[0].push(a);
  else if (a.outcome === undefined && b.outcome !== undefined && wasCutShort(a, b, runs[0]))
    unmatched[1].push(b);
  else if (!comparison.agree(a.outcome, b.outcome)) comparison.report('outcome', a, b);
}

/** Pairs inputs, calls, requests, replies and errors, in whatever order they came. Returns those with no partner. */
export function compareCalls(
  comparison: Comparison,
  calls: Pair<readonly Moment[]>,
): Pair<readonly Moment[]> {
  const haveSameArgs = (a: Moment, b: Moment): boolean => comparison.agree(a.likeness, b.likeness);
  const areSame = (a: Moment, b: Moment): boolean =>
    haveSameArgs(a, b) && comparison.agree(a.outcome, b.outcome);
  function match(a: Moment, b: Moment): void {
    comparison.match(a, b);
    compareOutcomes(comparison, a, b);
  }
  function differ(a: Moment, b: Moment): void {
    comparison.match(a, b);
    comparison.report(a.entry.kind === 'call' ? 'call' : 'value', a, b);
  }

  // The closest likeness is tried first, so that what is left over is what really has no counterpart.
  let left = pairUp(calls, (it) => stepOf(it) + callOf(it) + it.outcome?.text, match, areSame);
  left = pairUp(left, (it) => stepOf(it) + callOf(it), match, haveSameArgs);
  left = pairUp(left, callOf, match, (a, b) => areUnordered(a, b) && areSame(a, b));
  left = pairUp(left, callOf, match, (a, b) => areUnordered(a, b) && haveSameArgs(a, b));
  const places = new Map(comparison.runs.flatMap(({ steps }) => steps.map((step, place) => [step, place])));
  return pairUp(
    left,
    (it) => (isStep(it.entry) ? String(places.get(it)) : stepOf(it) + it.subject),
    differ,
    (a, b) => !(mayGoUnlogged(a) && mayGoUnlogged(b)) || a.trigger?.partner === b.trigger,
  );
}

/** Reports the calls that only one run has. Writes must have been matched, since a call may follow from one. */
export function reportExtraCalls(comparison: Comparison, extra: Pair<readonly Moment[]>): void {
  for (const side of SIDES) {
    const [own, other] = [comparison.runs[side], comparison.runs[otherSide(side)]];
    for (const moment of extra[side]) {
      if (mayGoUnlogged(moment)) continue;
      if (!isFurtherTick(moment, own, other) && !cameTooLate(moment, own, other)) {
        comparison.reportExtra(side, moment);
        break;
      }
      comparison.unmatched[side].push(moment);
    }
  }
}
