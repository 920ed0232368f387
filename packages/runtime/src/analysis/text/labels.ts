import type { LogEntry } from '../../log/entry.js';
import { isError } from '../entry-facts.js';
import { isAborted, statusOf } from '../request.js';
import { formatDuration } from './format.js';

/** A short text beside a message, with the classes that style it. */
export interface Label {
  readonly text: string;
  readonly className: string;
}

export function kindLabel({ kind, role }: LogEntry): Label {
  return {
    text: role === 'navigation' ? 'route' : (role ?? kind),
    className: `kind kind-${role === undefined || role === 'navigation' || role === 'effect' ? kind : role}`,
  };
}

/** How a call ended, or that it has not. Empty for other entries. */
export function outcomeLabel(entry: LogEntry): Label {
  const { kind, role, outcome } = entry;
  if (kind !== 'call' || role === 'input') return { text: '', className: 'outcome' };
  if (outcome === undefined) return { text: 'pending', className: 'outcome pending' };
  if (outcome.status === 'deferred') return { text: 'deferred', className: 'outcome' };
  const duration = formatDuration(outcome.duration);
  const answer = isAborted(entry) ? 'aborted' : statusOf(entry);
  if (answer !== undefined)
    return { text: `${answer} · ${duration}`, className: isError(entry) ? 'outcome failed' : 'outcome' };
  return outcome.status === 'threw'
    ? { text: `failed ${duration}`, className: 'outcome failed' }
    : { text: duration, className: 'outcome' };
}

export function flagLabels({ afterDispose, whileRewound, foundLate, argsLate }: LogEntry): Label[] {
  // The filter asks this of every entry, and few have a flag.
  if (!(afterDispose || whileRewound || foundLate || argsLate)) return [];
  const texts = [
    afterDispose && 'after dispose',
    whileRewound && 'while rewound',
    foundLate && 'found late',
    argsLate && 'read late',
  ];
  return texts.flatMap((text) => (text ? { text, className: 'flag' } : []));
}
