/*
 * Two runs of the same steps differ in their clocks, ports and generated ids. This file tells such parts of a value from
 * the rest. It never decides by one side alone: each is set aside, and judged later together with its counterpart.
 */

/** A part of a value that may differ between two runs for no fault of the app. */
export type Volatile =
  /** Epoch milliseconds. */
  | { readonly type: 'time'; readonly time: number }
  /** A word that the other run does not have. It `isLoose` where its place does not tell it from its neighbours. */
  | { readonly type: 'word'; readonly word: string; readonly isLoose?: true };

/** When a run began, and for how many milliseconds it went on. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

const MINUTE = 60_000;
/** A date further from its run than this is taken for data, and not for a reading of the clock plus some offset. */
const NEAR = 400 * 24 * 60 * MINUTE;
/** What a server stamps as it starts lies this shortly before a run, at no fixed distance. */
const WARM_UP = 10 * MINUTE;

const WORD = /[\w-]{7,}/g;
/** What a text must hold for `PARTS` to find anything in it. */
const MAY_VARY = /\d|[\w-]{10}|r_?[a-z]/;
const PARTS =
  /(?<date>\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?|\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT)|(?<always>(?<=localhost|127\.0\.0\.1|\[::1\]):\d+|\b\d\d?:\d\d:\d\d(?:\.\d+)?(?:\s[AP]M)?|\b_r_[\da-v]+_|[:«]r[\da-v]+[:»])|[\w-]{7,}/g;
const EPOCH = /(?<!\d)\d{13}(?!\d)/;
/** Keys whose numbers are measured, such as `elapsedMs` and `startedAt`. */
const MEASURED = /[dD]uration|[eE]lapsed|[lL]atency|^took|[tT]ime[sS]tamp|[a-z]At$|_at$/;
/** Keys whose numbers come from `performance.now()` or `Math.random()`, if they have a fraction. */
const MEASURED_IF_FRACTION = /^(?:id|key|now|time|ms)$|[a-z](?:Id|Key|Time|Ms)$/;

/** Whether a word reads like no name that a person would give, as `k3j9x0qa` and a UUID do. */
function looksRandom(word: string): boolean {
  const pieces = word.match(/\d+|[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  const isChopped = pieces.length > 2 && pieces.join('').length < 3.5 * pieces.length;
  const isUnspeakable = pieces.some((piece) => /[^\daeiouy]{5}/i.test(piece));
  return /[a-z]/i.test(word) && (isChopped || isUnspeakable || /^(?=.*\d)[\da-f-]{12,}$/i.test(word));
}

function mayBeId(word: string): boolean {
  return /\d/.test(word) ? /[a-z]/i.test(word) : word.length >= 10 && looksRandom(word);
}

/** Adds the words of a text that may be ids. */
export function collectWords(text: string, words: Set<string>): void {
  for (const word of text.match(WORD) ?? []) if (!words.has(word) && mayBeId(word)) words.add(word);
}

/** Takes the volatile parts out of one run's texts and numbers, and puts a fixed text in the place of each. */
export class Masker {
  /** What has been taken out, in order. The caller empties it. */
  readonly found: Volatile[] = [];
  readonly #start: number;
  readonly #fixed: ReadonlySet<string>;

  /** `fixed` are the words that both runs have. Neither run can have generated those. */
  constructor(start: number, fixed: ReadonlySet<string>) {
    this.#start = start;
    this.#fixed = fixed;
  }

  time(time: number): string | undefined {
    if (!(Math.abs(time - this.#start) < NEAR)) return undefined;
    this.found.push({ type: 'time', time });
    return '‹time›';
  }

  number(value: number, key: string): string {
    const time = value > 1e9 ? (this.time(value) ?? this.time(value * 1000)) : undefined;
    if (time !== undefined) return time;
    if (value > 0 && value < 1e9 && MEASURED.test(key)) return '‹measured›';
    if (value === 0 && MEASURED.test(key) && !/At$|_at$/.test(key)) return '‹measured›';
    if (!MEASURED_IF_FRACTION.test(key)) return String(value);
    // One in ten readings of `performance.now()` is whole, so a whole number is judged with its counterpart.
    this.found.push({ type: 'word', word: String(value), isLoose: true });
    return '‹number›';
  }

  text(text: string): string {
    if (!MAY_VARY.test(text)) return text;
    return text.replace(PARTS, (part, date?: string, always?: string) => {
      if (always !== undefined) return '‹varies›';
      return date === undefined ? this.#word(part) : (this.time(Date.parse(date)) ?? part);
    });
  }

  #word(word: string): string {
    if (this.#fixed.has(word)) return word;
    const epoch = word.length >= 13 ? EPOCH.exec(word) : null;
    const time = epoch && this.time(Number(epoch[0]));
    if (epoch && time) {
      const rest = [word.slice(0, epoch.index), word.slice(epoch.index + epoch[0].length)];
      return rest.map((part) => (part.length < 7 ? part : this.#word(part))).join(time);
    }
    if (!mayBeId(word)) return word;
    this.found.push({ type: 'word', word });
    return '‹id›';
  }
}

function isGenerated(word: string): boolean {
  return /^\d+\.\d+$/.test(word) || looksRandom(word);
}

/** Whether two parts that stand in the same place of two runs stand for the same. */
export function areAlike(a: Volatile, b: Volatile, spanA: Span, spanB: Span): boolean {
  if (a.type === 'word' && b.type === 'word')
    return a.word === b.word || isGenerated(a.word) || isGenerated(b.word);
  if (a.type !== 'time' || b.type !== 'time') return false;
  const [inA, inB] = [a.time - spanA.start, b.time - spanB.start];
  const isOfRun = (offset: number, { length }: Span): boolean =>
    offset > -WARM_UP && offset < length + MINUTE;
  return (
    a.time === b.time ||
    Math.abs(inA - inB) < Math.max(spanA.length, spanB.length) + MINUTE ||
    (isOfRun(inA, spanA) && isOfRun(inB, spanB))
  );
}
