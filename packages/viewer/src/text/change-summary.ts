import type { LogEntry, Snapshot } from 'debuggable';
import { formatLiteral, oneLine } from 'debuggable/internal/inspect';
import { changesOf } from '../entry.js';
import { LIMITS } from '../limits.js';
import { clip, formatPath } from './format.js';

function brief(value: Snapshot): string {
  return oneLine(clip(formatLiteral(value, LIMITS.changeText), LIMITS.changeText));
}

/** Old → new in a few words: of the whole value, or of the first path that changed. For a failure, the error. */
export function changeSummary(entry: LogEntry): string {
  const { changesCut, outcome } = entry;
  if (outcome?.status === 'threw' && outcome.value) return brief(outcome.value);
  const changes = changesOf(entry) ?? [];
  const change = changes[0];
  if (change === undefined) return '';
  const { path, before, after } = change;
  const place = oneLine(clip(formatPath(path).replace(/^\./, ''), LIMITS.changeText));
  const others = changes.length > 1 ? ` +${changes.length - 1}${changesCut ? '…' : ''} more` : '';
  if (before && after) return `${place && `${place}: `}${brief(before)} → ${brief(after)}${others}`;
  const side = before ?? after;
  return `${before ? '−' : '+'} ${place && `${place}: `}${side ? brief(side) : ''}${others}`;
}
