import { LIMITS } from '../../base/limits.js';
import type { Redaction } from '../redact.js';
import { LAYERS, positionsBeforeUnescaping, unescape } from './escapes.js';
import { findKnownSecrets, rememberSecret, secretsEdition } from './known.js';
import { findNamedSecrets } from './named.js';
import { findTyped, hasTyped, isTyped, isTypingNow, noticeTyping } from './typed.js';

/** What stands in the place of a secret. */
export const HIDDEN = '[redacted]';

const REST_OF_WORD = /[a-z\d]{0,16}/iy;

/** The stretches that the search under way has found. No search starts inside another. */
let spans: [start: number, end: number][] = [];
let searched = '';

function hide(start: number, end: number): void {
  spans.push([start, end]);
}

/** What goes on from a known secret may be a longer one that is not known yet, such as the next password. */
function hideToEndOfWord(start: number, end: number): void {
  REST_OF_WORD.lastIndex = end;
  REST_OF_WORD.test(searched);
  hide(start, REST_OF_WORD.lastIndex);
}

function hideAndRemember(start: number, end: number): void {
  if (searched.startsWith(HIDDEN, start) && end - start <= HIDDEN.length) return;
  hide(start, end);
  rememberSecret(searched.slice(start, end));
}

/** Adds to `spans` what is secret in the text, and in each layer of escapes beneath it. */
function search(text: string, redaction: Redaction | undefined, isCut: boolean, layer: number): void {
  searched = text;
  if (redaction !== undefined) {
    findNamedSecrets(text, redaction, hideAndRemember);
    if (hasTyped && redaction.hidesPasswords) findTyped(text, hide);
  }
  findKnownSecrets(text, isCut, hideToEndOfWord);
  searched = '';
  const beneath = layer < LAYERS ? unescape(text) : text;
  if (beneath === text) return;
  const from = spans.length;
  // A cut may have split an escape, which would keep a secret from reaching the end.
  const whole = isCut ? beneath.replace(/(?:%[\da-f]{0,2}){1,4}$|\\(?:u[\da-f]{0,3})?$/i, '') : beneath;
  search(whole, redaction, isCut, layer + 1);
  if (spans.length === from) return;
  const positions = positionsBeforeUnescaping(text);
  for (const span of spans.slice(from)) {
    span[0] = positions[span[0]]!;
    span[1] = span[1] === whole.length ? text.length : positions[span[1]]!;
  }
}

/** The first `shown` characters with the secrets among them replaced, or undefined if there are none. */
function replaceFound(text: string, shown: number): string | undefined {
  const found = spans.filter(([start]) => start < shown).sort((a, b) => a[0] - b[0]);
  spans = [];
  if (found.length === 0) return undefined;
  const parts: string[] = [];
  let at = 0;
  for (const [start, end] of found) {
    if (start > at || parts.length === 0) parts.push(text.slice(at, start), HIDDEN);
    at = Math.max(at, end);
  }
  parts.push(text.slice(at, shown));
  // Joining makes a new string. Adding slices together would keep the one with the secret alive.
  return parts.join('');
}

/**
 * The first `shown` characters of a text with its secrets replaced, or undefined if they hold none. Without a
 * `redaction`, only the secrets that are known by value are looked for. `isCut` says that the text went on.
 */
export function maskText(
  text: string,
  redaction: Redaction | undefined,
  isCut = false,
  shown: number = text.length,
): string | undefined {
  const mayBeTyped = hasTyped && redaction !== undefined && redaction.hidesPasswords;
  if (mayBeTyped && isTyped(text)) return HIDDEN;
  const needsRule =
    (mayBeTyped && isTypingNow()) ||
    (text.length >= LIMITS.shortestNamedText && redaction?.hints?.gate.test(text));
  if (!needsRule && (secretsEdition === 0 || text.length < LIMITS.shortestSecret)) return undefined;
  const edition = secretsEdition;
  // An earlier search may have run out of stack halfway.
  if (spans.length > 0) spans = [];
  search(text, needsRule ? redaction : undefined, isCut, 0);
  // A name in one place may have given away a secret that stands earlier in the text, or in another layer.
  if (secretsEdition !== edition) search(text, undefined, isCut, 0);
  return spans.length === 0 ? undefined : replaceFound(text, shown);
}

/** A text with every secret in it replaced by `[redacted]`: those known by value, and those that it names itself. */
export function redactText(text: string, redaction: Redaction): string {
  if (redaction.hidesPasswords) noticeTyping();
  return maskText(text, redaction) ?? text;
}

/** For text that is already in the log: hides what has become known as a secret since. */
export function hideKnownSecrets(text: string): string {
  return maskText(text, undefined) ?? text;
}
