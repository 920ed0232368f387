import { LIMITS } from '../../base/limits.js';
import { detachedPrefix } from '../detach.js';
import { Needles, type Found } from './needles.js';
import { spellingsOf } from './spellings.js';

/* The texts that are known to be secrets. Nothing here is handed out, so no logger can list them. */

/** What a secret's field holds while there is no secret. These are ordinary words everywhere else in the log. */
const PLACEHOLDER_WORDS = /* @__PURE__ */ (() =>
  new Set(
    `anonymous authenticated authenticating authorization authorized available basic bearer empty expired fetching
    fulfilled in include incorrect initial invalid loading logged missing no none not null object out password pending
    redacted refreshing rejected required resolved set signed succeeded unauthenticated unauthorized unavailable
    undefined uninitialized unknown`.split(/\s+/),
  ))();

/** Each secret with its spellings. The one that was seen longest ago comes first. */
const secrets = /* @__PURE__ */ new Map<string, readonly string[]>();
const numbers = /* @__PURE__ */ new Set<number>();
let needles: Needles | undefined;
let characters = 0;

/** Rises with each new secret, and is 0 while there is none. A text that was clean stays so until it does. */
export let secretsEdition = 0;

/** Whether a text is unusual enough to be hidden everywhere without taking ordinary words out of the log. */
function isDistinctive(text: string): boolean {
  if (text.length < LIMITS.shortestSecretWord && /^[\p{L}\s_-]*$/u.test(text)) return false;
  const words = text.toLowerCase().match(/[\p{L}\d]+/gu);
  // A row of one symbol is a mask, such as `********`.
  return words === null ? new Set(text).size > 1 : !words.every((word) => PLACEHOLDER_WORDS.has(word));
}

function index(secret: string, spellings: readonly string[]): void {
  needles ??= new Needles();
  for (const spelling of spellings) needles.add(spelling);
  if (/^[1-9]\d{0,14}$/.test(secret)) numbers.add(Number(secret));
  characters += secret.length;
}

/** Drops a quarter at once, so that the search tree is seldom built again. */
function forgetOldest(): void {
  for (const secret of secrets.keys()) {
    if (secrets.size <= LIMITS.secrets * 0.75 && characters <= LIMITS.secretCharacters * 0.75) break;
    secrets.delete(secret);
    characters -= secret.length;
  }
  needles = undefined;
  characters = 0;
  numbers.clear();
  for (const [secret, spellings] of secrets) index(secret, spellings);
}

/** From now on, hides this text wherever it turns up, unless it is too short or too ordinary. */
export function rememberSecret(text: string): void {
  if (text.length < LIMITS.shortestSecret) return;
  // No more than this of any string is ever shown.
  const secret = detachedPrefix(text, Math.min(text.length, LIMITS.stringLength));
  const known = secrets.get(secret);
  if (known !== undefined) {
    secrets.delete(secret);
    secrets.set(secret, known);
    return;
  }
  if (!isDistinctive(secret)) return;
  const spellings = spellingsOf(secret);
  secrets.set(secret, spellings);
  index(secret, spellings);
  secretsEdition++;
  if (secrets.size > LIMITS.secrets || characters > LIMITS.secretCharacters) forgetOldest();
  rememberParts(secret);
}

/** The `user:password` that a Basic header's base64 stands for, if that is what it is. */
export function basicCredentials(base64: string): string | undefined {
  try {
    const decoded = atob(base64);
    return /^[ -9;-~]*:[ -~\x80-\xff]+$/.test(decoded) ? decoded : undefined;
  } catch {
    return undefined;
  }
}

/** The token of `Bearer token`, and the password of a Basic header, also travel alone. */
function rememberParts(secret: string): void {
  if (secret.trim() !== secret) return rememberSecret(secret.trim());
  const credentials = /^(?:Bearer|Basic|Token) (\S+)$/i.exec(secret)?.[1];
  if (credentials === undefined) return;
  rememberSecret(credentials);
  const pair = basicCredentials(credentials);
  if (pair !== undefined) rememberSecret(pair.slice(pair.indexOf(':') + 1));
}

export function isSecretNumber(value: number): boolean {
  return numbers.size > 0 && numbers.has(value);
}

export function findKnownSecrets(text: string, isCut: boolean, found: Found): void {
  needles?.search(text, isCut, found);
}
