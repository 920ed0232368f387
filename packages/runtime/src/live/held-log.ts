import type { LogEntry } from '../log/entry.js';
import { currentSequence } from '../log/recorded-entry.js';
import { DefaultDebugLogger } from '../log/switch.js';
import { allBuffers, watchedBuffers } from '../loggers/ui.js';
import { countEntries, inBatches, warning } from './batches.js';
import type { Part } from './protocol.js';

const NO_LOG =
  'The page keeps no log, because its entries go to a logger that is no UiDebugLogger. ' +
  'Use --follow to get new entries, or give the app a UiDebugLogger too, through a CompositeLogger.';

interface HeldLog {
  /** Oldest first. */
  readonly entries: readonly LogEntry[];
  /** What the page has logged, but no longer has or never kept. */
  readonly warnings: readonly Part[];
  readonly keepsNone: boolean;
}

/** The entries of all the page's buffers. An entry that is in several of them counts once. */
export function heldLog(): HeldLog {
  const buffers = allBuffers();
  const bySequence = new Map<number, LogEntry>();
  for (const buffer of buffers) for (const entry of buffer.entries) bySequence.set(entry.sequence, entry);
  const entries = [...bySequence.values()].sort((a, b) => a.sequence - b.sequence);

  const missing = Math.max(0, currentSequence() - entries.length);
  const dropped = Math.min(
    missing,
    buffers.reduce((sum, buffer) => sum + buffer.dropped, 0),
  );
  const warnings: Part[] = [];
  if (dropped > 0)
    warnings.push(warning(`The page's buffer was full, and has dropped ${countEntries(dropped)}.`));
  if (missing > dropped) {
    const what = 'cleared, muted or sent to a logger that is no UiDebugLogger';
    warnings.push(warning(`The page has not kept ${countEntries(missing - dropped)}: ${what}.`));
  }
  if (!DefaultDebugLogger.enabled)
    warnings.push(warning('The page is not recording, since DefaultDebugLogger.enabled is false.'));
  // With a viewer, an empty buffer has more likely been cleared.
  return { entries, warnings, keepsNone: entries.length === 0 && missing > 0 && watchedBuffers.size === 0 };
}

/** The answer to `log`. */
export function* logParts(): Generator<Part> {
  const { entries, warnings, keepsNone } = heldLog();
  if (keepsNone) return yield { type: 'failed', message: NO_LOG };
  yield* warnings;
  yield* inBatches(entries, ({ text }) => ({ type: 'entries', text }));
  yield { type: 'caught-up' };
}
