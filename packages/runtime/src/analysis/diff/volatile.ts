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
/** Characters by which two ids from one generator may differ in length. */
const ID_LENGTHS = 3;

const WORD = /[\w-]{7,}/g;
/** What a text must hold for `PARTS` to find anything in it. */
const MAY_VARY = /[\w-]{7}|:\d|[_:«]r/;
const PARTS =
  /(?<date>\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?|\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT)|(?<always>(?<=localhost|127\.0\.0\.1|\[::1\]):\d+|\b\d\d?:\d\d:\d\d(?:\.\d+)?(?:\s[AP]M)?|\b_r_[\da-v]+_|[:«]r[\da-v]+[:»])|[\w-]{7,}/g;
const EPOCH = /(?<!\d)\d{13}(?!\d)/;

/** Two letters for one sound, which make `lengths` and `catchphrase` easier to say than they look. */
const DIGRAPH = /t?ch|[gpst]h|ck|ng|ff|ll|ss|tt/g;
/** A character that words hardly ever have before the next one. */
const ODD_PAIR =
  /q(?=[^u])|[jv](?=[^aeiouy])|z(?=[^aeilouyz])|x(?=[^acehiptuy])|[^abdeinou](?=j)|[^aeinouy](?=[xz])|[^aceinos](?=q)|[^abdeilnoru](?=v)|[cfhp](?=[bdgw])|[fghmpt](?=k)|[bdfgkmw](?=c)|[bdfhkw](?=[gp])|[bcgv](?=[fw])|ii|uu|[hijuy](?=[wy])|\d(?=[a-z])/g;
/** Odd pairs from which two words together are taken for ids. Having digits counts as one. */
const ODD_PAIRS = 3;

/** What a key says of its number. With `fraction`, one that has a fraction comes from `performance.now()` or `Math.random()`. */
type Measure = 'length' | 'moment' | 'fraction' | 'none';

function measureOf(key: string): Measure {
  if (/duration|elapsed|latency|^took/i.test(key)) return 'length';
  if (/[tT]ime[sS]tamp|[a-z]At$|_at$/.test(key)) return 'moment';
  return /^(?:id|key|now|time|ms)$|[a-z](?:Id|Key|Time|Ms)$/.test(key) ? 'fraction' : 'none';
}

/** Whether a word reads like no name that a person would give, as `k3j9x0qa` and a UUID do. */
function looksRandom(word: string): boolean {
  const pieces = word.match(/\d+|[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  // A name such as `row-12-3` has short pieces too, but in an id letters and digits meet.
  const isChopped =
    /\d[a-z]|[a-z]\d|[A-Z]/.test(word) && pieces.length > 2 && pieces.join('').length < 3.5 * pieces.length;
  const isUnspeakable = pieces.some((piece) => /[^\daeiouy]{5}/i.test(piece.replace(DIGRAPH, 'h')));
  const isMixed = /[a-z]\d+[a-z]|\d[a-z]+\d|^(?=.*\d)[\da-f]{8}[\da-f-]*$/i.test(word);
  return /[a-z]/i.test(word) && (isChopped || isUnspeakable || isMixed);
}

/** Adds the words of a text that are long enough to be ids. */
export function collectWords(text: string, words: Set<string>): void {
  for (const word of text.match(WORD) ?? []) words.add(word);
}

/** Takes the volatile parts out of one run's texts and numbers, and puts a fixed text in the place of each. */
export class Masker {
  /** What has been taken out, in order. The caller empties it. */
  readonly found: Volatile[] = [];
  readonly #start: number;
  readonly #fixed: ReadonlySet<string>;
  /** Keys repeat, so what each says is worked out once. */
  readonly #measures = new Map<string, Measure>();
  readonly #steadyKeys = new Set<string>();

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
    let measure = this.#measures.get(key);
    if (measure === undefined) this.#measures.set(key, (measure = measureOf(key)));
    // A moment of 0 has not come yet, while a length of 0 is only short.
    if (value < 1e9 && (measure === 'length' ? value >= 0 : measure === 'moment' && value > 0))
      return '‹measured›';
    if (measure !== 'fraction') return String(value);
    // One in ten readings of `performance.now()` is whole, so a whole number is judged with its counterpart.
    this.found.push({ type: 'word', word: String(value), isLoose: true });
    return '‹number›';
  }

  key(key: string): string {
    if (this.#steadyKeys.has(key)) return key;
    const text = this.text(key);
    if (text === key) this.#steadyKeys.add(key);
    return text;
  }

  /** The name of a source or a function is never judged with a counterpart, so only what looks generated is masked. */
  name(name: string): string {
    const { length } = this.found;
    const text = this.text(name, true);
    this.found.length = length;
    return text;
  }

  text(text: string, isName = false): string {
    if (!MAY_VARY.test(text)) return text;
    return text.replace(PARTS, (part, date?: string, always?: string) => {
      if (always !== undefined) return '‹varies›';
      return date === undefined ? this.#word(part, isName) : (this.time(Date.parse(date)) ?? part);
    });
  }

  #word(word: string, isName: boolean): string {
    if (this.#fixed.has(word)) return word;
    const epoch = word.length >= 13 ? EPOCH.exec(word) : null;
    const time = epoch && this.time(Number(epoch[0]));
    if (epoch && time) {
      const rest = [word.slice(0, epoch.index), word.slice(epoch.index + epoch[0].length)];
      return rest.map((part) => (part.length < 7 ? part : this.#word(part, isName))).join(time);
    }
    if (isName && !looksRandom(word)) return word;
    this.found.push({ type: 'word', word });
    return '‹id›';
  }
}

/** Short ids such as `ozuqkam` and `3hwaxob` can both be spoken, but have too many odd pairs between them for words. */
function areOddTogether(a: string, b: string): boolean {
  if (a.length !== b.length || !/^[a-z\d]+$/.test(a + b)) return false;
  // What they have in common, as `xkcd123` and `xkcd456` do, was not drawn by chance.
  const shared = [...a].filter((character, index) => character === b[index]).length;
  const odd = [a, b].flatMap((word) => word.match(ODD_PAIR) ?? []).length;
  return shared <= 2 && odd + Number(/\d/.test(a + b)) >= ODD_PAIRS;
}

/** A random id may happen to read like a word, but two in one place hardly ever do. */
function areGenerated(a: string, b: string): boolean {
  if (/^\d+\.\d+$/.test(a) || /^\d+\.\d+$/.test(b)) return true;
  return (
    Math.abs(a.length - b.length) <= ID_LENGTHS && (looksRandom(a) || looksRandom(b) || areOddTogether(a, b))
  );
}

/** Whether two parts that stand in the same place of two runs stand for the same. */
export function areAlike(a: Volatile, b: Volatile, spanA: Span, spanB: Span): boolean {
  if (a.type === 'word' && b.type === 'word') return a.word === b.word || areGenerated(a.word, b.word);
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
