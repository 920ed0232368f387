import type { LogEntry, Snapshot } from 'debuggable';
import { changesOf, changeSummary, clip, formatPath, leadingChanges } from 'debuggable/internal/analysis';
import { formatLiteral } from 'debuggable/internal/inspect';
import { LIMITS } from './limits.js';

export function literal(value: Snapshot, room: number): string {
  return clip(formatLiteral(value, room), room);
}

/** A row leads with what changed: `total: 0 → 18`, `items: + ["fern"]: 1` or `shapes[150].x: 0 → 40`. */
export function headline(entry: LogEntry): string {
  const { kind, name, value, previous, message } = entry;
  if (kind !== 'state' || value === undefined || entry.ended) return clip(message, LIMITS.rowText);
  const lead = leadingChanges(entry);
  if (lead !== undefined) return lead.map(({ text }) => text).join('');
  const changes = changesOf(entry) ?? [];
  const head = `${clip(name, LIMITS.rowText)}: `;
  if (changes.length === 1) return head + changeSummary(entry).join(' ');
  // A value that is not wide is short enough to be shown on both sides.
  const was = previous && changes.length > 0 ? `${literal(previous, LIMITS.name)} → ` : '';
  return head + was + literal(value, LIMITS.rowText);
}

/** All that the log has of an entry's values beyond its headline, one on each line. */
export function details(entry: LogEntry, room: number): string[] {
  const { kind, name, value, previous, changes = [], args = [], outcome, role } = entry;
  const side = (snapshot: Snapshot | undefined): string => (snapshot ? literal(snapshot, room) : '(none)');
  const paths = changes.filter(({ path }) => path.length > 0);
  const isInHeadline = value !== undefined && !previous && headline(entry).endsWith(side(value));
  return [
    ...(role === undefined ? args.map((arg, index) => `argument ${index + 1}: ${side(arg)}`) : []),
    ...(value && !isInHeadline ? [`${kind === 'call' ? 'sent' : 'value'}: ${side(value)}`] : []),
    ...(previous && paths.length === 0 ? [`was: ${side(previous)}`] : []),
    ...paths.map(({ path, before, after }) => `${name}${formatPath(path)}: ${side(before)} → ${side(after)}`),
    ...(entry.changesCut ? ['More may have changed than the log lists.'] : []),
    ...(outcome?.value ? [`${outcome.status}: ${side(outcome.value)}`] : []),
    ...(entry.stack?.split('\n').map((frame) => clip(frame, room)) ?? []),
  ];
}
