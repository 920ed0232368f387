import { oneLine } from '../../base/one-line.js';
import { formatLiteral, formatSnapshot } from '../../capture/format.js';
import { nodeOf, type Snapshot } from '../../capture/snapshot.js';
import type { LogEntry } from '../../log/entry.js';
import { TEXT_LIMITS } from '../limits.js';
import { clip } from './format.js';

/** `ambiguous` is a bare string that would pass for another type, or for nothing, without quotes. */
type Tone = 'plain' | 'name' | 'key' | 'string' | 'ambiguous' | 'number' | 'nullish' | 'mark';

/** A piece of text, and what colours it. */
export interface Token {
  readonly text: string;
  readonly tone: Tone;
}

const LEXEME =
  /(?<string>"(?:[^"\\]|\\.)*"?)|(?<mark>\[(?:redacted|getter|unreadable|removed|Circular|Function[^\]]*)\]|<empty>|…(?: \d+ more)?)|(?<key>[\p{ID_Continue}$]+(?=: ))|(?<nullish>null\b|undefined\b)|(?<number>Date\([^)]*\)|(?:true|false|NaN|-?Infinity|-?\d[\d.]*(?:e[+-]?\d+|n)?)\b)|(?<plain>[\p{ID_Continue}$]+|[^])/gu;

const LEXEME_TONES: readonly Tone[] = ['string', 'mark', 'key', 'nullish', 'number'];

const LOOKS_TYPED = /^(?:$|\s|[[{]|(?:true|false|null|undefined|NaN|-?Infinity|-?\d[\d.]*n?)$)|\s$/;

/** Splits a literal into tokens. What follows the first `most` of them is left plain. */
function lex(literal: string, most: number): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, index, groups = {} } of literal.matchAll(LEXEME)) {
    if (tokens.length >= most) return [...tokens, { text: literal.slice(index), tone: 'plain' }];
    const tone = LEXEME_TONES.find((name) => groups[name] !== undefined) ?? 'plain';
    if (tone === 'plain' && tokens.at(-1)?.tone === 'plain')
      tokens.push({ text: tokens.pop()!.text + text, tone });
    else tokens.push({ text, tone });
  }
  return tokens;
}

function isString(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object') return typeof node === 'string';
  if (node.type === 'handle') return isString(node.value);
  if (node.type === 'mark') return node.text !== undefined;
  return node.type === 'text' || (node.type === 'falsy' && node.value === '');
}

/** These print free text, in which a colon, digit or quote means nothing. */
const PROSE = ['error', 'regexp', 'symbol'];

export function valueTokens(snapshot: Snapshot, text: string, most = Infinity): Token[] {
  const node = nodeOf(snapshot);
  return typeof node === 'object' && PROSE.includes(node.type) ? [{ text, tone: 'plain' }] : lex(text, most);
}

/** A value as a literal, with its strings quoted. */
export function literalTokens(snapshot: Snapshot): Token[] {
  return valueTokens(
    snapshot,
    oneLine(clip(formatLiteral(snapshot, TEXT_LIMITS.preview), TEXT_LIMITS.preview)),
  );
}

/** A value as a message has it, with a top-level string bare. */
function bareTokens(snapshot: Snapshot, text: string, room: number): Token[] {
  const shown = oneLine(clip(text, room));
  if (!isString(snapshot)) return valueTokens(snapshot, shown, TEXT_LIMITS.rowTokens);
  return [{ text: shown, tone: LOOKS_TYPED.test(shown) ? 'ambiguous' : 'string' }];
}

/** An entry's message in colour. If a logger has rewritten it so that it no longer ends in its values, it is plain. */
export function messageTokens(entry: LogEntry): Token[] {
  const { message } = entry;
  const isCall = entry.kind === 'call';
  const values = (isCall ? entry.args : entry.value && [entry.value]) ?? [];
  const texts = values.map(formatSnapshot);
  const tail = isCall ? `(${texts.join(', ')})` : texts.join('');
  if (!message.endsWith(tail)) return [{ text: oneLine(clip(message, TEXT_LIMITS.rowText)), tone: 'plain' }];

  const head = clip(message.slice(0, message.length - tail.length), TEXT_LIMITS.rowText);
  const tokens: Token[] = [{ text: oneLine(head), tone: 'name' }];
  if (isCall) tokens.push({ text: '(', tone: 'plain' });
  let room: number = TEXT_LIMITS.rowText;
  for (const [index, text] of texts.entries()) {
    if (index > 0) tokens.push({ text: ', ', tone: 'plain' });
    tokens.push(...bareTokens(values[index]!, text, Math.max(0, room)));
    if (room < text.length) return tokens;
    room -= text.length + 2;
  }
  if (isCall) tokens.push({ text: ')', tone: 'plain' });
  return tokens;
}
