import type { LogEntry } from 'debuggable';
import { formatDuration, formatLocation, formatPath, formatTime } from 'debuggable/internal/analysis';
import { drawDiagram, formatLiteral } from 'debuggable/internal/inspect';

/** An entry as it would be pasted into a bug report. */
export function entryText(entry: LogEntry): string {
  const { owner, outcome, location } = entry;
  const lines = [`${formatTime(entry.time)} ${owner.name}#${owner.id} ${entry.message}`];
  if (entry.previous && !entry.changes) lines.push(`was ${formatLiteral(entry.previous)}`);
  for (const { path, before, after } of entry.changes ?? []) {
    const [from, to] = [before, after].map((side) => (side ? formatLiteral(side) : '(none)'));
    lines.push(`${entry.name}${formatPath(path)}: ${from} → ${to}`);
  }
  if (outcome) {
    const value = outcome.value ? ` ${formatLiteral(outcome.value)}` : '';
    lines.push(`${outcome.status}${value} after ${formatDuration(outcome.duration)}`);
  }
  if (entry.diagram) lines.push(drawDiagram(entry.diagram));
  if (location) lines.push(`at ${formatLocation(location)}`);
  if (entry.stack) lines.push(entry.stack);
  return lines.join('\n');
}
