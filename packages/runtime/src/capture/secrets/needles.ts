import { LIMITS } from '../../base/limits.js';

/** Is told of a stretch of text to hide. `end` is the position after its last character. */
export type Found = (start: number, end: number) => void;

/** A node of a radix tree. The labels on the way from the root spell the start of a needle. */
interface Branch {
  label: string;
  endsNeedle: boolean;
  next: Map<number, Branch> | undefined;
}

/** Each character moves the hash on by three bits, so it depends on the last `WINDOW` characters and no others. */
const WINDOW = LIMITS.shortestSecret;
const HASH_MASK = 2 ** (3 * WINDOW) - 1;
/** Comparisons that a search may spend on each character of the text. */
const EFFORT = 32;

function roll(hash: number, code: number): number {
  return ((hash << 3) ^ code) & HASH_MASK;
}

function sharedLength(label: string, text: string, from: number): number {
  const most = Math.min(label.length, text.length - from);
  let length = 0;
  while (length < most && label.charCodeAt(length) === text.charCodeAt(from + length)) length++;
  return length;
}

/** A set of texts that can all be searched for in one pass, however many there are. */
export class Needles {
  /** Which hashes the start of some needle has. It rules out nearly every position of a text. */
  readonly #starts = new Uint8Array(HASH_MASK + 1);
  readonly #root: Branch = { label: '', endsNeedle: false, next: undefined };

  add(needle: string): void {
    if (needle.length < WINDOW) return;
    let hash = 0;
    for (let index = 0; index < WINDOW; index++) hash = roll(hash, needle.charCodeAt(index));
    this.#starts[hash] = 1;

    let branch = this.#root;
    for (let at = 0; at < needle.length; at += branch.label.length) {
      const next = (branch.next ??= new Map());
      const code = needle.charCodeAt(at);
      branch = next.get(code) ?? { label: needle.slice(at), endsNeedle: false, next: undefined };
      const shared = sharedLength(branch.label, needle, at);
      if (shared < branch.label.length) {
        const rest = { ...branch, label: branch.label.slice(shared) };
        const label = branch.label.slice(0, shared);
        branch = { label, endsNeedle: false, next: new Map([[rest.label.charCodeAt(0), rest]]) };
      }
      next.set(code, branch);
    }
    branch.endsNeedle = true;
  }

  /**
   * Reports the longest needle at each position. In a text that `isCut`, a needle that runs past the end counts too.
   * A text that is so repetitive that the search would take more than linear time has its whole rest reported.
   */
  search(text: string, isCut: boolean, found: Found): void {
    const starts = this.#starts;
    let effort = text.length * EFFORT;
    let hash = 0;
    for (let index = 0, { length } = text; index < length; index++) {
      hash = roll(hash, text.charCodeAt(index));
      if (starts[hash] === 0 || index < WINDOW - 1) continue;
      const start = index - WINDOW + 1;
      let end = start;
      let at = start;
      for (let branch = this.#root.next?.get(text.charCodeAt(at)); branch !== undefined;) {
        const shared = sharedLength(branch.label, text, at);
        at += shared;
        if (shared < branch.label.length) break;
        if (branch.endsNeedle) end = at;
        branch = branch.next?.get(text.charCodeAt(at));
      }
      effort -= at - start;
      if (effort < 0 || (isCut && at === text.length)) return found(start, text.length);
      if (end > start) found(start, end);
    }
  }
}
