import type { LogEntry, Snapshot } from 'debuggable';
import { formatLiteral, nodeOf, oneLine } from 'debuggable/internal/inspect';
import { changesOf } from '../entry.js';
import { LIMITS } from '../limits.js';
import { clip, formatPath } from './format.js';

function short(text: string): string {
  return oneLine(clip(text, LIMITS.changeText));
}

function brief(value: Snapshot): string {
  return short(formatLiteral(value, LIMITS.changeText));
}

/** Two strings with a long start in common would be cut to the same text, so most of that start is left out. */
function contrasted(before: Snapshot, after: Snapshot): string[] {
  const [was, is] = [nodeOf(before), nodeOf(after)];
  if (typeof was === 'string' && typeof is === 'string' && was !== is) {
    let shared = 0;
    while (was[shared] === is[shared]) shared++;
    if (shared > LIMITS.changeText / 2) {
      const rest = (text: string): string =>
        text.slice(shared - LIMITS.changeContext, shared + LIMITS.changeText).replace(/^[\udc00-\udfff]/, '');
      return [was, is].map((text) => `…${short(JSON.stringify(rest(text)).slice(1))}`);
    }
  }
  return [brief(before), brief(after)];
}

/**
 * Old → new in a few words: of the whole value, or of the first path that changed. For a failure, the error.
 * It comes in parts that a row shortens one by one, so that a long part does not push the others out.
 */
export function changeSummary(entry: LogEntry): string[] {
  const { changesCut, outcome } = entry;
  if (outcome?.status === 'threw' && outcome.value) return [brief(outcome.value)];
  const changes = changesOf(entry) ?? [];
  if (changes[0] === undefined) return [];
  const { path, before, after } = changes[0];
  const place = path.length > 0 && `${short(formatPath(path).replace(/^\./, ''))}:`;
  const others = changes.length > 1 && `+${changes.length - 1}${changesCut ? '…' : ''} more`;
  const side = before ?? after;
  const [was, is] = before && after ? contrasted(before, after) : [];
  const parts = was ? [place, was, `→ ${is}`] : [before ? '−' : '+', place, side && brief(side)];
  return [...parts, others].filter((part) => typeof part === 'string');
}
