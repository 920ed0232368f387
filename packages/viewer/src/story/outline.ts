import type { LogEntry } from 'debuggable';
import { LIMITS } from '../limits.js';
import { bisect } from '../model/log-window.js';
import type { Rows } from '../model/matches.js';
import { Branches, type Twig } from './branches.js';
import type { Beat, Chapter } from './chapter.js';
import type { Plot } from './plot.js';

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

/** Whether a row is unfolded, given whether it would be by default. */
export type IsOpen = (key: string, byDefault: boolean) => boolean;

interface Section {
  readonly chapter: Chapter;
  readonly key: string;
  readonly beats: Beat[];
  branches?: Branches;
  /** The entry that `branches` leaves to the chapter's own row. */
  heading?: LogEntry | undefined;
  line?: Line;
}

const entryKey = (twig: Twig): string => `entry ${twig.beat.entry.sequence}`;
const repeatsKey = (repeats: readonly Twig[]): string => `repeats ${repeats[0]!.beat.entry.sequence}`;

/** A chapter with one root is drawn as that entry. Any other has its roots beneath its row. */
function headingOf(chapter: Chapter): LogEntry | undefined {
  return chapter.roots === 1 ? chapter.first : undefined;
}

function branchesOf(section: Section): Branches {
  const heading = headingOf(section.chapter);
  if (section.branches === undefined || section.heading !== heading) section.branches = new Branches();
  section.heading = heading;
  section.branches.extend(section.beats, heading);
  return section.branches;
}

function chapterLine(section: Section, open: boolean | undefined): Line {
  const { chapter, key, line } = section;
  const entry = chapter.gesture?.lead ?? chapter.first;
  if (line?.entry === entry && line.open === open) return line;
  return (section.line = {
    key,
    type: 'chapter',
    entry,
    chapter,
    depth: 0,
    open,
    count: 1,
    under: undefined,
  });
}

/** What is still to be drawn, with its depth. */
type Pending = readonly [item: Twig | Twig[], depth: number];

/** It keeps its own stack, since a chain of causes may be as long as the log. */
function addBranches(lines: Line[], section: Section, isOpen: IsOpen, foldsRepeats: boolean): void {
  const { chapter } = section;
  const stack: Pending[] = [];
  function later(items: readonly (Twig | Twig[])[], depth: number): void {
    for (let index = items.length - 1; index >= 0; index--) stack.push([items[index]!, depth]);
  }
  later(branchesOf(section).top, 1);
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const [item, depth] = next;
    const isRepeats = Array.isArray(item);
    if (isRepeats && !(foldsRepeats && item.length >= LIMITS.foldedRepeats)) {
      later(item, depth);
      continue;
    }
    const twig = isRepeats ? item.at(-1)! : item;
    const key = isRepeats ? repeatsKey(item) : entryKey(item);
    const inside = isRepeats ? item : item.below;
    const open = inside && isOpen(key, !isRepeats);
    lines.push({
      key,
      type: isRepeats ? 'repeats' : 'entry',
      entry: twig.beat.entry,
      chapter,
      depth,
      open,
      count: isRepeats ? item.length : 1,
      under: twig.above?.beat.entry ?? section.heading,
    });
    if (open) later(inside!, depth + 1);
  }
}

/** The chapters that have entries which pass the filter, with those entries. */
export class Outline {
  readonly #plot: Plot;
  readonly #sections: Section[] = [];
  #lastIndex = -1;
  #size = 0;

  constructor(plot: Plot) {
    this.#plot = plot;
  }

  get size(): number {
    return this.#size;
  }

  /** Takes in the rows that come after those it has. */
  extend(matches: Rows): void {
    const beatAt = (index: number): Beat | undefined => this.#plot.beatOf(matches.at(index).entry);
    const start = bisect(0, matches.count, (index) => (beatAt(index)?.index ?? Infinity) > this.#lastIndex);
    let section: Section | undefined;
    for (let index = start; index < matches.count; index++) {
      const beat = beatAt(index);
      if (beat === undefined) return;
      const { chapter } = beat;
      if (section?.chapter !== chapter) {
        const place = this.#placeOf(chapter);
        section = this.#sections[place];
        if (section?.chapter !== chapter) {
          section = { chapter, key: `chapter ${chapter.first.sequence}`, beats: [] };
          this.#sections.splice(place, 0, section);
        }
      }
      section.beats.push(beat);
      this.#lastIndex = beat.index;
      this.#size++;
    }
  }

  /** The rows to draw. While the user searches, every match is in sight, so nothing starts out folded. */
  lines(isOpen: IsOpen, isSearch: boolean): Line[] {
    const lines: Line[] = [];
    for (const section of this.#sections) {
      const { beats, chapter, key } = section;
      const isEmpty = beats.length === 1 && beats[0]!.entry === headingOf(chapter);
      const open = isEmpty ? undefined : isOpen(key, isSearch);
      lines.push(chapterLine(section, open));
      if (open) addBranches(lines, section, isOpen, !isSearch);
    }
    return lines;
  }

  /** The key of an entry's row, and the keys of the rows that it is folded into. */
  pathTo(entry: LogEntry): { key: string; within: string[] } | undefined {
    const beat = this.#plot.beatOf(entry);
    const section = beat && this.#sections[this.#placeOf(beat.chapter)];
    if (beat === undefined || section?.chapter !== beat.chapter) return undefined;
    if (entry === headingOf(beat.chapter)) return { key: section.key, within: [] };
    const twig = branchesOf(section).twigOf(beat);
    if (twig === undefined) return undefined;
    const within = [section.key, repeatsKey(twig.repeats)];
    for (let { above } = twig; above; above = above.above)
      within.push(entryKey(above), repeatsKey(above.repeats));
    return { key: entryKey(twig), within };
  }

  #placeOf(chapter: Chapter): number {
    const sections = this.#sections;
    if ((sections.at(-1)?.chapter.index ?? -1) < chapter.index) return sections.length;
    return bisect(0, sections.length, (index) => sections[index]!.chapter.index >= chapter.index);
  }
}
