import type { Chapter } from './chapter.js';

let lastEdition = 0;

/** Which rows the user has folded or unfolded. Chapters go by their first sequence, which outlasts a new plot. */
export class Folds {
  /** While the user searches, every match is to be in sight, so nothing starts out folded. */
  readonly isSearch: boolean;
  /** Changes with every fold. */
  edition: number = ++lastEdition;
  readonly #byChapter = new Map<number, Map<string, boolean>>();
  /** Rows that are unfolded only to show the entry that something else has selected. */
  #shown: { readonly chapter: number; readonly keys: ReadonlySet<string> } | undefined;

  constructor(isSearch: boolean) {
    this.isSearch = isSearch;
  }

  isUntouched({ first: { sequence } }: Chapter): boolean {
    return this.#shown?.chapter !== sequence && !this.#byChapter.has(sequence);
  }

  isOpen({ first: { sequence } }: Chapter, key: string, byDefault: boolean): boolean {
    if (this.#shown?.chapter === sequence && this.#shown.keys.has(key)) return true;
    return this.#byChapter.get(sequence)?.get(key) ?? byDefault;
  }

  set(chapter: Chapter, key: string, open: boolean): void {
    this.#foldsOf(chapter.first.sequence).set(key, open);
    this.edition = ++lastEdition;
  }

  /** Unfolds some rows until this is called again, so that a walk through the log does not leave all of it unfolded. */
  show(chapter: Chapter, keys: readonly string[]): void {
    this.#shown = { chapter: chapter.first.sequence, keys: new Set(keys) };
    this.edition = ++lastEdition;
  }

  /** Leaves those rows unfolded for good. */
  keepShown(): void {
    if (this.#shown === undefined) return;
    for (const key of this.#shown.keys) this.#foldsOf(this.#shown.chapter).set(key, true);
    this.#shown = undefined;
  }

  #foldsOf(chapter: number): Map<string, boolean> {
    if (!this.#byChapter.has(chapter)) this.#byChapter.set(chapter, new Map());
    return this.#byChapter.get(chapter)!;
  }
}
