import { LIMITS } from '../base/limits.js';
import { chainOf } from '../base/peek.js';
import { behindProxies } from '../base/proxies.js';
import { hintsFor, type Hints } from './secrets/hints.js';

const BUILT_IN_NAMES = ['password', 'passwd', 'secret', 'token', 'authorization', 'cookie', 'apikey'];

/** The name that generated code lists for anything marked `@Redact`. */
export const MARKED = '@Redact';

/** The keys that `@Redact` marks in object literals. Objects get copied, so these go by name everywhere. */
const markedKeys = /* @__PURE__ */ new Set<string>();
/** There is one for each build's settings, and one for each class with marks of its own. */
const rules: Redaction[] = [];
let editions = 0;

function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** Decides by name which fields, keys and parameters are secrets. */
export class Redaction {
  /** Differs from rule to rule, and changes when a rule's verdicts may. */
  edition: number = ++editions;
  /** False under `redact: false`, where a password field or a URL's password is no more secret than the name is. */
  readonly hidesPasswords: boolean;
  readonly #endings: ReadonlySet<string>;
  readonly #exact: ReadonlySet<string>;
  readonly #verdicts = new Map<string, boolean>();
  readonly #derived = new Map<string, Redaction>();
  #hints: Hints | null | undefined;

  private constructor(endings: ReadonlySet<string>, exact: ReadonlySet<string>) {
    this.#endings = endings;
    this.#exact = exact;
    this.hidesPasswords = endings.has('password');
    rules.push(this);
  }

  /** The rule for the plugin's `redact` option. */
  static of(option: readonly string[] | false = []): Redaction {
    const names = option === false ? [] : [...BUILT_IN_NAMES, ...option];
    return new Redaction(new Set(names.map((name) => wordsOf(name).join(''))), new Set([MARKED]));
  }

  /** This rule, and these exact names as well. */
  including(names: ReadonlySet<string>): Redaction {
    const key = [...names].join();
    const rule = this.#derived.get(key) ?? new Redaction(this.#endings, new Set([...this.#exact, ...names]));
    this.#derived.set(key, rule);
    return rule;
  }

  forgetVerdicts(): void {
    this.edition = ++editions;
    this.#verdicts.clear();
    this.#hints = undefined;
  }

  /** Undefined for a rule that hides no name. */
  get hints(): Hints | undefined {
    if (this.#hints === undefined) {
      const names = [...this.#endings, ...this.#exact, ...markedKeys].filter(
        (name) => name && name !== MARKED,
      );
      this.#hints = names.length === 0 ? null : hintsFor(names, this.hidesPasswords);
    }
    return this.#hints ?? undefined;
  }

  hides(name: string): boolean {
    let verdict = this.#verdicts.get(name);
    if (verdict === undefined) {
      verdict = this.#exact.has(name) || markedKeys.has(name) || this.#endsInSecret(name);
      if (this.#verdicts.size >= LIMITS.redactionCache) this.#verdicts.clear();
      if (name.length < 100) this.#verdicts.set(name, verdict);
    }
    return verdict;
  }

  /** Whether a string that is data names a secret. A phrase or an address that ends in such a word does not. */
  hidesWhatIsLabelled(label: unknown): boolean {
    return typeof label === 'string' && label.length < 100 && /^[^\s/]\S*$/.test(label) && this.hides(label);
  }

  #endsInSecret(name: string): boolean {
    const words = wordsOf(name.slice(-100));
    const endsIn = (): boolean => words.some((_, from) => this.#endings.has(words.slice(from).join('')));
    if (endsIn()) return true;
    // `password2` is still a password.
    return /^\d+$/.test(words.pop() ?? '') && endsIn();
  }
}

export function redactKeys(keys: readonly string[]): void {
  for (const key of keys) markedKeys.add(key);
  for (const rule of rules) rule.forgetVerdicts();
}

/** The keys that `@Redact` hides on one object, or `true` for the whole of it. */
export type Marks = ReadonlySet<string> | true;

const marked = /* @__PURE__ */ new WeakMap<object, Marks>();
const markedNames = /* @__PURE__ */ new Set<string>();
let anyMarked = false;

/** Hides keys, or everything, of `target` and of all that inherits from it, wherever it is captured. */
export function markSecret<T extends object>(target: T, keys?: readonly string[]): T {
  for (const object of [target, behindProxies(target)])
    marked.set(object, keys === undefined ? true : new Set(keys));
  for (const key of keys ?? []) markedNames.add(key);
  anyMarked = true;
  return target;
}

export function hasMarks(): boolean {
  return anyMarked;
}

export function marksOf(value: object, plain: boolean): Marks | undefined {
  if (!anyMarked) return undefined;
  if (plain) return marked.get(value);
  let all: Marks | undefined;
  for (const link of chainOf(value)) {
    const marks = marked.get(link);
    if (marks === true) return true;
    if (marks !== undefined) all = all instanceof Set ? new Set([...all, ...marks]) : marks;
  }
  return all;
}

/** Whether any class marks a member of this name. A diagram sees `a.pin` by name alone. */
export function isMarkedName(name: string): boolean {
  return markedNames.has(name);
}
