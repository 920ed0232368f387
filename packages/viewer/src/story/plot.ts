import type { LogEntry } from 'debuggable';
import { nearestCause } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import { bisect, endOf, type LogWindow } from '../model/log-window.js';
import { Chapter, type Beat } from './chapter.js';
import { Gesture } from './gesture.js';

/** Sorts a growing log into chapters, and hangs each entry under what led to it. Each entry is read once. */
export class Plot {
  readonly #beats: Beat[] = [];
  /** How many beats have been dropped from the start of `#beats`. */
  #dropped = 0;
  /** The place in `#beats` at which the latest run starts. Sequences hold only within a run. */
  #runStart = 0;
  /** The position after the last entry that was read. */
  #end = -1;
  #latest: Chapter | undefined;
  #latestGesture: Chapter | undefined;
  #latestRender: Beat | undefined;

  get size(): number {
    return this.#beats.length;
  }

  /** No chapter starts before the beat with this index. */
  get firstIndex(): number {
    return this.#dropped;
  }

  /** Reads the entries that are new in `window`. */
  extend(window: LogWindow): void {
    const { entries, first } = window;
    const last = this.#beats.at(-1)?.entry.sequence ?? -Infinity;
    // A buffer that has dropped entries from its middle has given the others new positions.
    const start =
      first <= this.#end
        ? this.#end - first
        : this.size && bisect(0, entries.length, (index) => entries[index]!.sequence > last);
    for (let index = start; index < entries.length; index++) this.#add(entries[index]!);
    this.#end = endOf(window);
  }

  /** Drops the first chapters, as far as `window` has dropped all of their entries. */
  trim({ entries: [oldest] }: LogWindow): void {
    const limit = (oldest && this.beatOf(oldest)?.index) ?? 0;
    let count = 0;
    for (let place = 0, reach = 0; place < this.#beats.length && reach < limit; place++) {
      const { index, chapter } = this.#beats[place]!;
      reach = Math.max(reach, chapter.lastIndex);
      if (reach === index && reach < limit) count = place + 1;
    }
    this.#beats.splice(0, count);
    this.#dropped += count;
    this.#runStart = Math.max(0, this.#runStart - count);
    if ((this.#latest?.index ?? 0) < this.#dropped) this.#latest = undefined;
    if ((this.#latestGesture?.index ?? 0) < this.#dropped) this.#latestGesture = undefined;
  }

  beatOf(entry: LogEntry): Beat | undefined {
    const beat = this.#find(entry.sequence);
    if (beat?.entry === entry) return beat;
    return this.#runStart > 0 ? this.#beats.findLast((other) => other.entry === entry) : undefined;
  }

  #find(sequence: number | undefined): Beat | undefined {
    const beats = this.#beats;
    if (sequence === undefined || beats.length === 0) return undefined;
    // Sequences mostly have no gaps, so counting back from the end mostly finds the entry.
    let index = beats.length - 1 - (beats.at(-1)!.entry.sequence - sequence);
    if (index < this.#runStart || beats[index]?.entry.sequence !== sequence)
      index = bisect(this.#runStart, beats.length, (at) => beats[at]!.entry.sequence >= sequence);
    return beats[index]?.entry.sequence === sequence ? beats[index] : undefined;
  }

  #add(entry: LogEntry): void {
    const index = this.#dropped + this.size;
    if (this.size > 0 && entry.sequence <= this.#beats.at(-1)!.entry.sequence) {
      this.#runStart = this.size;
      this.#latest = this.#latestGesture = this.#latestRender = undefined;
    }
    const above = this.#above(entry);
    const chapter = above?.chapter ?? this.#chapterFor(entry, index);
    const beat: Beat = { entry, index, above, root: above?.root ?? above, chapter };
    this.#beats.push(beat);
    chapter.add(beat);
    if (entry.role === 'render') this.#latestRender = beat;
  }

  /** A render follows the handlers, so it hangs under their input, and the effects that it ran hang under it. */
  #above(entry: LogEntry): Beat | undefined {
    const cause = this.#find(nearestCause(entry));
    if (cause === undefined || entry.parent !== undefined) return cause;
    if (entry.role === 'render') return cause.root ?? cause;
    const render = this.#latestRender;
    const isOfRender =
      entry.role === 'effect' &&
      render?.chapter === cause.chapter &&
      render.entry.causes?.includes(cause.entry.sequence);
    return isOfRender ? render : cause;
  }

  #chapterFor(root: LogEntry, index: number): Chapter {
    if (root.role === 'input') {
      if (this.#latestGesture?.gesture!.take(root)) return this.#latestGesture;
      return (this.#latest = this.#latestGesture = new Chapter(root, index, new Gesture(root)));
    }
    const latest = this.#latest;
    const standsAlone = root.role === 'error' || root.role === 'navigation';
    const continues =
      !standsAlone &&
      latest !== undefined &&
      latest.gesture === undefined &&
      latest.first.role !== 'error' &&
      (root.time - latest.end < LIMITS.gestureRest || latest.owners.has(root.owner?.name));
    return continues ? latest : (this.#latest = new Chapter(root, index, undefined));
  }
}
