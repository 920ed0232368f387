import type { Redaction } from '../redact.js';
import { basicCredentials } from './known.js';
import type { Found } from './needles.js';

/* Finds the values that a text itself calls secrets: in a URL, a form, JSON or a header. */

const LONGEST_NAME = 100;
const NAME_CHARACTER = /[\p{L}\p{N}_$-]/u;
const REST_OF_NAME = /[\p{L}\p{N}_$-]{0,100}/uy;
const USER_INFO = /:\/\/[^\s/?#:"]{0,200}:([^\s/?#"]{1,2000})@/y;
const SCHEME = /(Bearer|Basic) ([\w.~+/=-]{8,})/y;

/** What may stand between a name and its value. */
const EQUALS = /\]?=(?![=>])/y;
const JSON_COLON = /["']\s{0,20}:\s{0,20}/y;
const PAIR_COMMA = /["']\s{0,20},\s{0,20}(?:"value"\s{0,20}:\s{0,20})?/y;
const COLON = /:[ \t]{0,20}/y;
const MULTIPART_GAP = /"\r?\n\r?\n/y;

/** Where a value without quotes ends. */
const PARAMETER = /[^&#;\s"<>]*/y;
const URL_PARAMETER = /[^&#\s"<>]*/y;
const LINE = /[^\r\n]*/y;
const NUMBER = /-?[\d.]*/y;
/** Digits that lead to a colon are a line number, as in `getToken:120:34`. */
const WORD_WITH_DIGIT = /(?=[^\s,;"')\]}]{0,100}\d)(?!\d{0,9}:)[^\s,;"')\]}]{6,}/y;

type Span = readonly [start: number, end: number];

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The position after what `pattern` matches at `at`, or 0 if it does not match there. */
function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** What is inside the quotes that open at `at`. The text may have been cut before they close. */
function quoted(text: string, at: number): Span | undefined {
  const quote = text[at];
  if (quote !== '"' && quote !== "'") return undefined;
  let end = at + 1;
  while (end < text.length && text[end] !== quote) end += text[end] === '\\' ? 2 : 1;
  return [at + 1, Math.min(end, text.length)];
}

/** A string, number, object or array. `true`, `false` and `null` give nothing away. */
function jsonValue(text: string, at: number): Span {
  if (text[at] !== '{' && text[at] !== '[') return quoted(text, at) ?? [at, skip(NUMBER, text, at)];
  let end = at;
  for (let depth = 0; end < text.length && (end === at || depth > 0); end++) {
    if ('{['.includes(text[end]!)) depth++;
    else if ('}]'.includes(text[end]!)) depth--;
    else end = quoted(text, end)?.[1] ?? end;
  }
  return [at, Math.min(end, text.length)];
}

/** A header fills its line. In a sentence such as "Invalid token: expired", only a word with a digit is a value. */
function afterColon(text: string, lead: string, at: number): Span | undefined {
  const isHeader = /(?:^|[\r\n])[ \t>]*$/.test(lead) && text[at - 1] !== ':';
  const string = quoted(text, at);
  if (string !== undefined || isHeader) return string ?? [at, skip(LINE, text, at)];
  const end = skip(WORD_WITH_DIGIT, text, at);
  return end === 0 ? undefined : [at, end];
}

/** The value that belongs to the name from `start` to `end`. */
function valueOfName(text: string, start: number, end: number): Span | undefined {
  const lead = text.slice(Math.max(0, start - 30), start);
  let at: number;
  if ((at = skip(EQUALS, text, end))) {
    // This one was hidden before the text was put into a longer one.
    if (text.startsWith('[redacted]', at)) return undefined;
    return quoted(text, at) ?? [at, skip(/[?&#]$/.test(lead) ? URL_PARAMETER : PARAMETER, text, at)];
  }
  if ((at = skip(JSON_COLON, text, end))) return jsonValue(text, at);
  if ((at = skip(COLON, text, end))) return afterColon(text, lead, at);
  if ((at = skip(MULTIPART_GAP, text, end)))
    return lead.endsWith('name="') ? [at, skip(LINE, text, at)] : undefined;
  if (!(at = skip(PAIR_COMMA, text, end))) return undefined;
  const isPair = text.slice(end, at).includes('value') || /[[,]\s*\[\s*["']$/.test(lead);
  return isPair ? jsonValue(text, at) : undefined;
}

/** The password of `https://user:password@host`, or what follows `Bearer` or `Basic`. */
function credentialsAt(text: string, at: number): Span | undefined {
  const info = matchAt(USER_INFO, text, at);
  if (info !== null) return [USER_INFO.lastIndex - 1 - info[1]!.length, USER_INFO.lastIndex - 1];
  const [, scheme, value = ''] = matchAt(SCHEME, text, at) ?? [];
  const isCredential = scheme === 'Basic' ? basicCredentials(value) !== undefined : /\d/.test(value);
  return isCredential ? [SCHEME.lastIndex - value.length, SCHEME.lastIndex] : undefined;
}

export function findNamedSecrets(text: string, redaction: Redaction, found: Found): void {
  const hints = redaction.hints?.places;
  if (hints === undefined) return;
  for (let hint = matchAt(hints, text, 0); hint !== null;) {
    let end = hints.lastIndex;
    let span = hint[1] === undefined ? undefined : credentialsAt(text, hint.index);
    if (hint[1] === undefined) {
      let start = hint.index;
      while (start > 0 && hint.index - start < LONGEST_NAME && NAME_CHARACTER.test(text[start - 1]!)) start--;
      end = skip(REST_OF_NAME, text, end);
      if (redaction.hides(text.slice(start, end))) span = valueOfName(text, start, end);
    }
    if (span !== undefined && span[1] > span[0]) found(...span);
    hint = matchAt(hints, text, span?.[1] ?? end);
  }
}
