import type { Snapshot } from 'debuggable';
import { isComposite, nodeOf } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';

const WORDS = /* @__PURE__ */ new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const NAME = /[\p{ID_Continue}$]+/uy;

/** Whether `parseLiteral` gives the same value back from the snapshot's text, so an edit loses nothing. */
export function isEditable(snapshot: Snapshot): boolean {
  const node = nodeOf(snapshot);
  if (typeof node !== 'object' || node.type === 'falsy') return true;
  if (node.type === 'date') return !Number.isNaN(node.time);
  if (!isComposite(node) || node.cut || node.className !== undefined) return false;
  if (node.type === 'map' && !node.keys.every(isEditable)) return false;
  if (node.type === 'object' && node.keys.some((key) => typeof key === 'symbol')) return false;
  return node.values.every(isEditable);
}

/** Reads a value written as the viewer shows values. It evaluates nothing. Throws in words for the user. */
export function parseLiteral(text: string): unknown {
  const reader = new Reader(text);
  const value = reader.value(0);
  reader.expect(/$/y, 'the end');
  return value;
}

class Reader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  expect(pattern: RegExp, what: string): string {
    const taken = this.#take(pattern);
    if (taken !== undefined) return taken;
    const rest = this.#text.slice(this.#at, this.#at + 12);
    throw new SyntaxError(
      `Expected ${what} at column ${this.#at + 1}, but found ${rest ? `“${rest}”` : 'nothing'}.`,
    );
  }

  value(depth: number): unknown {
    if (depth > LIMITS.editDepth) throw new SyntaxError('The value is nested too deeply.');
    const item = (): unknown => this.value(depth + 1);
    if (this.#take(/\[/y)) return this.#items(']', item);
    if (this.#take(/\{/y)) return Object.fromEntries(this.#items('}', () => [this.#key(), item()]));
    if (this.#take(/Set(?:\(\d*\))?\s*\{/y)) return new Set(this.#items('}', item));
    if (this.#take(/Map(?:\(\d*\))?\s*\{/y)) {
      return new Map(this.#items('}', () => [item(), this.expect(/=>/y, '“=>”') && item()] as const));
    }
    return this.#scalar();
  }

  #take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.#text[this.#at] ?? '')) this.#at++;
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#text)?.[0];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #items<T>(close: ']' | '}', item: () => T): T[] {
    const items: T[] = [];
    const end = new RegExp(`\\${close}`, 'y');
    while (!this.#take(end)) {
      items.push(item());
      if (this.#take(end)) break;
      this.expect(/,/y, `“,” or “${close}”`);
    }
    return items;
  }

  #key(): string {
    const key = this.#string() ?? this.expect(NAME, 'a key');
    this.expect(/:/y, '“:”');
    return key;
  }

  #string(): string | undefined {
    const quoted = this.#take(STRING);
    if (quoted === undefined) return undefined;
    const body = quoted
      .slice(1, -1)
      .replace(/\\.|"/g, (it) => (it === "\\'" ? "'" : it === '"' ? '\\"' : it));
    try {
      return JSON.parse(`"${body}"`) as string;
    } catch {
      throw new SyntaxError(`The string ${quoted} has an invalid escape.`);
    }
  }

  #scalar(): unknown {
    const string = this.#string();
    if (string !== undefined) return string;
    const date = this.#take(/Date\([^)]*\)/y);
    if (date !== undefined) {
      const time = Date.parse(date.slice('Date('.length, -1));
      if (Number.isNaN(time)) throw new SyntaxError(`${date} is not a valid date.`);
      return new Date(time);
    }
    const bigint = this.#take(/-?\d+n/y);
    if (bigint !== undefined) return BigInt(bigint.slice(0, -1));
    const number = this.#take(/-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy);
    if (number !== undefined) return Number(number);
    const word = /(?:true|false|null|undefined|NaN|-?Infinity)\b/y;
    return WORDS.get(this.expect(word, 'a value (put text in quotes)'));
  }
}
