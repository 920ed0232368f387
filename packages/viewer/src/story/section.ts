import type { LogEntry } from 'debuggable';
import { LIMITS } from '../limits.js';
import { Branches, type Twig } from './branches.js';
import type { Beat, Chapter } from './chapter.js';
import type { Folds } from './folds.js';

/** One row of the story. */
export interface Line {
  /** Stays the same as the log grows. */
  readonly key: string;
  readonly type: 'chapter' | 'repeats' | 'entry';
  /** What selecting the row selects: a chapter's lead, or the latest of the repeats. */
  readonly entry: LogEntry;
  readonly chapter: Chapter;
  readonly depth: number;
  /** Undefined if there is nothing to unfold. */
  readonly open: boolean | undefined;
  /** How many entries in a row it stands for. */
  readonly count: number;
  /** The entry that it is drawn under. */
  readonly under: LogEntry | undefined;
}

/** What is still to be drawn, with its depth. */
type Pending = readonly [item: Twig | Twig[], depth: number];

const entryKey = (twig: Twig): string => `entry ${twig.beat.entry.sequence}`;
const repeatsKey = (repeats: readonly Twig[]): string => `repeats ${repeats[0]!.beat.entry.sequence}`;
const chapterKey = (chapter: Chapter): string => `chapter ${chapter.first.sequence}`;

/** The rows of one chapter, as far as its entries pass the filter. They are counted cheaply, and made when drawn. */
export class Section {
  readonly chapter: Chapter;
  readonly #beats: Beat[];
  #branches: Branches | undefined;
  /** The chapter's size and the folds' edition for which the fields below hold. */
  #size = -1;
  #edition = -1;
  #heading: LogEntry | undefined;
  #open: boolean | undefined;
  #count = 1;
  #lines: Line[] | undefined;

  constructor(first: Beat) {
    this.chapter = first.chapter;
    this.#beats = [first];
  }

  add(beat: Beat): void {
    this.#beats.push(beat);
    this.#size = -1;
  }

  count(folds: Folds): number {
    const { chapter } = this;
    if (this.#size === chapter.size && this.#edition === folds.edition) return this.#count;
    this.#size = chapter.size;
    this.#edition = folds.edition;
    this.#lines = undefined;
    // A chapter with one root is drawn as that entry. Any other has its roots beneath its row.
    const heading = chapter.roots === 1 ? chapter.first : undefined;
    if (heading !== this.#heading) this.#branches = undefined;
    this.#heading = heading;
    const beneath = this.#beats.length - Number(this.#beats[0]!.entry === heading);
    const isUntouched = folds.isUntouched(chapter);
    if (beneath === 0) this.#open = undefined;
    else
      this.#open = isUntouched ? folds.isSearch : folds.isOpen(chapter, chapterKey(chapter), folds.isSearch);
    return (this.#count = !this.#open ? 1 : isUntouched ? 1 + beneath : this.#draw(folds).length);
  }

  lines(folds: Folds): readonly Line[] {
    this.count(folds);
    return this.#lines ?? this.#draw(folds);
  }

  /** The key of an entry's row, and the keys of the rows that it is folded into. */
  pathTo(beat: Beat, folds: Folds): { key: string; within: string[] } | undefined {
    this.count(folds);
    if (beat.entry === this.#heading) return { key: chapterKey(this.chapter), within: [] };
    const twig = this.#grown().twigOf(beat);
    if (twig === undefined) return undefined;
    const within = [chapterKey(this.chapter), repeatsKey(twig.repeats)];
    for (let { above } = twig; above; above = above.above)
      within.push(entryKey(above), repeatsKey(above.repeats));
    return { key: entryKey(twig), within };
  }

  #grown(): Branches {
    (this.#branches ??= new Branches()).extend(this.#beats, this.#heading);
    return this.#branches;
  }

  /** It keeps its own stack, since a chain of causes may be as long as the log. */
  #draw(folds: Folds): Line[] {
    const { chapter } = this;
    const entry = chapter.gesture?.lead ?? chapter.first;
    const lines: Line[] = [
      {
        key: chapterKey(chapter),
        type: 'chapter',
        entry,
        chapter,
        depth: 0,
        open: this.#open,
        count: 1,
        under: undefined,
      },
    ];
    const stack: Pending[] = [];
    function later(items: readonly (Twig | Twig[])[], depth: number): void {
      for (let index = items.length - 1; index >= 0; index--) stack.push([items[index]!, depth]);
    }
    if (this.#open) later(this.#grown().top, 1);
    for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
      const [item, depth] = next;
      const isRepeats = Array.isArray(item);
      if (isRepeats && (folds.isSearch || item.length < LIMITS.foldedRepeats)) {
        later(item, depth);
        continue;
      }
      const twig = isRepeats ? item.at(-1)! : item;
      const key = isRepeats ? repeatsKey(item) : entryKey(item);
      const inside = isRepeats ? item : item.below;
      const open = inside && folds.isOpen(chapter, key, !isRepeats);
      lines.push({
        key,
        type: isRepeats ? 'repeats' : 'entry',
        entry: twig.beat.entry,
        chapter,
        depth,
        open,
        count: isRepeats ? item.length : 1,
        under: twig.above?.beat.entry ?? this.#heading,
      });
      if (open) later(inside!, depth + 1);
    }
    return (this.#lines = lines);
  }
}
