import { bisect } from '../model/log-window.js';
import type { Rows } from '../model/matches.js';
import type { Beat, Chapter } from './chapter.js';
import type { Folds } from './folds.js';
import type { Plot } from './plot.js';
import { Section, type Line } from './section.js';

/** The rows of the story. They are valid until the next frame is published. */
export interface Lines {
  readonly count: number;
  at(index: number): Line | undefined;
  /** The index of a chapter's own row, or -1. */
  startOf(chapter: Chapter): number;
}

/** The chapters that have entries which pass the filter. */
export class Outline {
  readonly #plot: Plot;
  readonly #sections: Section[] = [];
  #lastIndex = -1;
  /** How many entries it has taken in. */
  taken = 0;

  constructor(plot: Plot) {
    this.#plot = plot;
  }

  /** Takes in the rows that come after those it has, and drops the chapters that the plot has dropped. */
  extend(matches: Rows): void {
    this.#sections.splice(0, this.#placeOf(this.#plot.firstIndex));
    const beatAt = (index: number): Beat | undefined => this.#plot.beatOf(matches.at(index).entry);
    const start = bisect(0, matches.count, (index) => (beatAt(index)?.index ?? Infinity) > this.#lastIndex);
    for (let index = start; index < matches.count; index++) {
      const beat = beatAt(index);
      if (beat === undefined) return;
      const section = this.sectionOf(beat.chapter);
      if (section === undefined)
        this.#sections.splice(this.#placeOf(beat.chapter.index), 0, new Section(beat));
      else section.add(beat);
      this.#lastIndex = beat.index;
      this.taken++;
    }
  }

  sectionOf(chapter: Chapter): Section | undefined {
    const section = this.#sections[this.#placeOf(chapter.index)];
    return section?.chapter === chapter ? section : undefined;
  }

  lines(folds: Folds): Lines {
    const sections = this.#sections;
    const starts = new Uint32Array(sections.length);
    let count = 0;
    for (let place = 0; place < sections.length; place++) {
      starts[place] = count;
      count += sections[place]!.count(folds);
    }
    return {
      count,
      at(index) {
        const place = bisect(0, starts.length, (at) => starts[at]! > index) - 1;
        return sections[place]?.lines(folds)[index - starts[place]!];
      },
      startOf: (chapter) => (this.sectionOf(chapter) ? starts[this.#placeOf(chapter.index)]! : -1),
    };
  }

  /** The place of the first section whose chapter starts at or after a beat's index. Mostly it is the last. */
  #placeOf(index: number): number {
    const sections = this.#sections;
    const last = sections.at(-1)?.chapter.index ?? -1;
    if (last <= index) return sections.length - Number(last === index);
    return bisect(0, sections.length, (place) => sections[place]!.chapter.index >= index);
  }
}
