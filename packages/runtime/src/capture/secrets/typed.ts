import { LIMITS } from '../../base/limits.js';
import { isObject } from '../../base/peek.js';
import { readPlatform } from '../platform.js';
import { rememberSecret } from './known.js';
import type { Found } from './needles.js';

/*
 * What is typed into a password field is a secret from its first character, before it has any name. No listener
 * is needed for that, since `window.event` is the running event.
 */

const NOTHING: readonly string[] = [];
/** The events in which an app is likely to read its fields. Others are too frequent to search the page in each. */
const READS_FIELDS = /^(?:submit|click|change|input|keydown|keyup|blur|focusout|formdata)$/;
/** Text that is this long is still hidden, as a whole string, once the field holds something else. */
const SHORTEST_KEPT = 4;

/** A field stays a password field while a "show password" button has changed its type. */
const passwordFields = /* @__PURE__ */ new WeakSet<object>();
const typedIn = /* @__PURE__ */ new WeakMap<object, readonly string[]>();
const earlier = /* @__PURE__ */ new Set<string>();
/** What the page's password fields held when they were last looked at. */
let held = NOTHING;
/** The value, key and data of the running event, if its target is a password field. */
let running = NOTHING;

/** Whether anything has been typed that `isTyped` or `findTyped` could find. */
export let hasTyped = false;

function isPasswordField(target: unknown): target is object {
  if (!isObject(target)) return false;
  if (passwordFields.has(target)) return true;
  if (readPlatform(target, 'localName') !== 'input') return false;
  const isPassword =
    readPlatform(target, 'type') === 'password' ||
    /-password\b/.test(String(readPlatform(target, 'autocomplete')));
  if (isPassword) passwordFields.add(target);
  return isPassword;
}

function textsAmong(values: readonly unknown[]): string[] {
  return values.filter((value): value is string => typeof value === 'string' && value !== '');
}

function passwordFieldsAround(target: object): object[] {
  const page = (readPlatform(target, 'ownerDocument') ?? target) as Partial<Document>;
  const inputs = page.querySelectorAll?.('input') ?? [];
  return (Array.prototype.slice.call(inputs, 0, LIMITS.searchedInputs) as unknown[]).filter(isPasswordField);
}

function keep(text: string): void {
  rememberSecret(text);
  if (text.length < SHORTEST_KEPT || text.length >= LIMITS.shortestSecretWord) return;
  earlier.add(text);
  if (earlier.size > LIMITS.typedTexts) earlier.delete(earlier.values().next().value!);
}

function readFields(fields: Iterable<object>): void {
  held = textsAmong([...fields].map((field) => readPlatform(field, 'value')));
  held.forEach(keep);
}

function inspect(event: Event): readonly string[] {
  const type = readPlatform(event, 'type');
  const target = typeof type === 'string' ? event.composedPath()[0] : undefined;
  if (target === undefined) return NOTHING;
  const isOwn = isPasswordField(target);
  if (!isOwn && !READS_FIELDS.test(type as string)) return NOTHING;
  readFields(new Set([...(isOwn ? [target] : []), ...passwordFieldsAround(target)]));
  if (!isOwn) return NOTHING;
  const key = readPlatform(event, 'key');
  // `Enter` and `Tab` are no part of the password.
  const keys = typeof key === 'string' && [...key].length === 1 ? [key, readPlatform(event, 'code')] : [];
  return textsAmong([readPlatform(target, 'value'), readPlatform(event, 'data'), ...keys]);
}

function enter(event: unknown): void {
  running = NOTHING;
  if (isObject(event)) {
    if (!typedIn.has(event)) {
      typedIn.set(event, NOTHING);
      try {
        typedIn.set(event, inspect(event as Event));
      } catch {
        // The app has a global of its own that is called `event`.
      }
    }
    running = typedIn.get(event)!;
  }
  hasTyped = running.length + held.length + earlier.size > 0;
}

/** Learns what the running event, if there is one, shows of password fields. Each capture starts with this. */
export function noticeTyping(): void {
  const { event } = globalThis as { event?: unknown };
  if (event !== undefined || running !== NOTHING) enter(event);
}

/** Learns what the page's password fields hold now. One that starts out with a value has had no event to tell of it. */
export function noticePasswordFields(): void {
  if (typeof document === 'undefined') return;
  readFields(passwordFieldsAround(document));
  hasTyped ||= held.length > 0;
}

/** Whether the running event is a password field's. */
export function isTypingNow(): boolean {
  return running.length > 0;
}

/** Whether this whole string was typed into a password field. It covers what is too short to be searched for. */
export function isTyped(text: string): boolean {
  return running.includes(text) || held.includes(text) || earlier.has(text);
}

/** While a password field's event runs, finds its texts where they stand as words, however short they are. */
export function findTyped(text: string, found: Found): void {
  const isInWord = (at: number): boolean => /[\p{L}\d]/u.test(text.charAt(at));
  for (const typed of running) {
    if (typed.trim() === '') continue;
    for (let at = text.indexOf(typed); at >= 0; at = text.indexOf(typed, at + typed.length)) {
      if (!isInWord(at - 1) && !isInWord(at + typed.length)) found(at, at + typed.length);
    }
  }
}
