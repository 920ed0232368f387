import type { PagePart } from '../adapters/adapter.js';
import type { LogEntry } from '../log/entry.js';
import { Journey, lookupIn } from './journey.js';
import { listenToMounts } from './mounts.js';
import { Present } from './present.js';
import type { RestoreReport } from './report.js';
import { planFor, surveyPage, type RewindPlan } from './risks.js';

/** Milliseconds after a return for which a component that is slow to mount again still gets its state. */
export const HOMECOMING_TIME = 5000;

const USER_INPUTS = ['pointerdown', 'keydown', 'beforeinput'];
const NOTHING: RestoreReport = { restored: 0, skipped: [] };

let journey: Journey | undefined;
/** The page as it was when the journey began. What the journey itself mounts has nothing to lose. */
let page: readonly PagePart[] = [];
let homecoming: ReturnType<typeof setTimeout> | undefined;

const stopRepeating = (): void => journey?.stopRepeating();

function setJourney(next: Journey | undefined): void {
  clearTimeout(homecoming);
  journey = next;
  listenToMounts(next);
  for (const type of USER_INPUTS)
    globalThis[next ? 'addEventListener' : 'removeEventListener']?.(type, stopRepeating, true);
}

function rewinding(): Journey | undefined {
  return journey?.hasReturned ? undefined : journey;
}

/** What `restoreTo` may unmount. It changes nothing. */
export function planRewind(sequence: number, entries: readonly LogEntry[]): RewindPlan {
  const current = rewinding();
  return current === undefined
    ? planFor(surveyPage(), new Present().tracks, sequence, lookupIn(entries))
    : planFor(page, current.present.tracks, sequence, current.lookup);
}

/**
 * Puts every live, writable source back as it was just after the entry `sequence`. `entries` is the log
 * to go by. No action runs, the writes are not logged, and nothing is saved until `returnToPresent`.
 */
export function restoreTo(sequence: number, entries: readonly LogEntry[]): RestoreReport {
  let current = rewinding();
  if (current === undefined) {
    page = surveyPage();
    setJourney((current = new Journey(entries)));
  }
  current.goTo(sequence);
  return current.report();
}

/** Undoes the rewinding, and all that the app did to the same sources meanwhile. */
export function returnToPresent(): RestoreReport {
  const current = rewinding();
  if (current === undefined) return NOTHING;
  page = [];
  homecoming = setTimeout(() => setJourney(undefined), HOMECOMING_TIME);
  // The wait must not keep a Node process running.
  (homecoming as { unref?(): void }).unref?.();
  current.returnToPresent();
  return current.report();
}

/** The report of the latest rewind or return as it stands now, since a UI library applies its writes later. */
export function checkRewind(): RestoreReport {
  return journey?.report() ?? NOTHING;
}

/** To be called once the app's effects have run. It writes again what they have overwritten, twice at most. */
export function settleRewind(): void {
  journey?.repeat();
}
