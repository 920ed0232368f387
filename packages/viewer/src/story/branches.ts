import type { LogEntry } from 'debuggable';
import { isError } from 'debuggable/internal/analysis';
import type { Beat } from './chapter.js';

/** An entry that is shown, with those shown beneath it. */
export interface Twig {
  readonly beat: Beat;
  readonly above: Twig | undefined;
  /** It and the siblings next to it that repeat it. */
  readonly repeats: Twig[];
  below: Twig[][] | undefined;
}

const MOVE = /(?:move|over|out|enter|leave)$|^drag$/;

function isRepeat(a: LogEntry, b: LogEntry): boolean {
  if (a.role !== b.role || a.kind !== b.kind) return false;
  // Each step of a drag may come as several events, over many targets.
  if (a.role === 'input' && MOVE.test(a.name) && MOVE.test(b.name)) return true;
  if (a.name !== b.name || a.owner?.name !== b.owner?.name || isError(a) !== isError(b)) return false;
  return a.role === undefined || a.message === b.message;
}

/** The tree of one chapter's entries that pass the filter. It is only made for a chapter that is unfolded. */
export class Branches {
  readonly top: Twig[][] = [];
  readonly #twigs = new Map<Beat, Twig>();
  /** For an entry that is filtered out, the nearest one above it that is shown. */
  readonly #standIns = new Map<Beat, Twig | undefined>();
  #read = 0;

  /** `beats` only ever grows. `heading` is the one that the chapter's own row shows, if any. */
  extend(beats: readonly Beat[], heading: LogEntry | undefined): void {
    for (; this.#read < beats.length; this.#read++) {
      const beat = beats[this.#read]!;
      if (beat.entry === heading) continue;
      const above = this.#shownAbove(beat);
      const siblings = above ? (above.below ??= []) : this.top;
      const last = siblings.at(-1);
      const repeats = last && isRepeat(last.at(-1)!.beat.entry, beat.entry) ? last : [];
      const twig: Twig = { beat, above, repeats, below: undefined };
      if (repeats.push(twig) === 1) siblings.push(repeats);
      this.#twigs.set(beat, twig);
    }
  }

  twigOf(beat: Beat): Twig | undefined {
    return this.#twigs.get(beat);
  }

  #shownAbove(beat: Beat): Twig | undefined {
    const hidden: Beat[] = [];
    let above = beat.above;
    for (; above && !this.#twigs.has(above) && !this.#standIns.has(above); above = above.above)
      hidden.push(above);
    const twig = above && (this.#twigs.get(above) ?? this.#standIns.get(above));
    for (const skipped of hidden) this.#standIns.set(skipped, twig);
    return twig;
  }
}
