import { oneLine } from '../../base/one-line.js';
import { formatLiteral } from '../../capture/format.js';
import { nodeOf, type Snapshot } from '../../capture/snapshot.js';
import type { LogEntry } from '../../log/entry.js';
import { changesOf } from '../entry-facts.js';
import { TEXT_LIMITS } from '../limits.js';
import { isAborted } from '../request.js';
import { clip, formatPath } from './format.js';
import { valueTokens, type Token } from './tokens.js';

function short(text: string): string {
  return oneLine(clip(text, TEXT_LIMITS.changeText));
}

function brief(value: Snapshot): string {
  return short(formatLiteral(value, TEXT_LIMITS.changeText));
}

/** Two strings with a long start in common would be cut to the same text, so most of that start is left out. */
function contrasted(before: Snapshot, after: Snapshot): string[] {
  const [was, is] = [nodeOf(before), nodeOf(after)];
  if (typeof was === 'string' && typeof is === 'string' && was !== is) {
    let shared = 0;
    while (was[shared] === is[shared]) shared++;
    if (shared > TEXT_LIMITS.changeText / 2) {
      const rest = (text: string): string =>
        text
          .slice(shared - TEXT_LIMITS.changeContext, shared + TEXT_LIMITS.changeText)
          .replace(/^[\udc00-\udfff]/, '');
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
  if (outcome?.status === 'threw' && outcome.value) return isAborted(entry) ? [] : [brief(outcome.value)];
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

/** For a value too wide to read at a glance, its first changes by path: `shapes[150].x: 0 → 40`. */
export function leadingChanges(entry: LogEntry): Token[] | undefined {
  const { kind, name, value, changes, changesCut } = entry;
  if (kind !== 'state' || value === undefined || !changes?.[0]?.path.length) return undefined;
  if (
    name.length < TEXT_LIMITS.wideValue &&
    formatLiteral(value, TEXT_LIMITS.wideValue).length < TEXT_LIMITS.wideValue
  )
    return undefined;
  const tokens: Token[] = [];
  for (const [index, { path, before, after }] of changes.slice(0, TEXT_LIMITS.leadingChanges).entries()) {
    const place = oneLine(
      clip((index > 0 ? '' : clip(name, TEXT_LIMITS.changeText)) + formatPath(path), TEXT_LIMITS.preview),
    );
    tokens.push({ text: `${index > 0 ? ', ' : ''}${place}: `, tone: 'name' });
    const side = after ?? before;
    if (side === undefined) continue;
    const [was, is] = before && after ? contrasted(before, after) : [undefined, brief(side)];
    tokens.push(
      { text: was ? `${was} → ` : after ? '+ ' : '− ', tone: 'nullish' },
      ...valueTokens(side, is!),
    );
  }
  const others = changes.length - TEXT_LIMITS.leadingChanges;
  if (others > 0) tokens.push({ text: ` and ${changesCut ? 'over ' : ''}${others} more`, tone: 'nullish' });
  return tokens;
}
