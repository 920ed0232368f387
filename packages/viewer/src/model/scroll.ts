import { LIMITS } from '../limits.js';

/** How a list of fixed-height rows maps to a scrolling element, whose own height has a cap. */
interface Geometry {
  /** The height to give the element's content. */
  readonly height: number;
  readonly maxScroll: number;
  /** Pixels of rows that one pixel of scrolling passes. 1 unless the list is over the cap. */
  readonly scale: number;
}

/** The rows to draw, from `start` up to `end`. The first goes `offset` pixels down the content. */
export interface Slice {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  /** The rows that are at least partly in view. */
  readonly firstVisible: number;
  readonly endVisible: number;
}

const { rowHeight, overscan } = LIMITS;

export function geometryOf(count: number, viewport: number): Geometry {
  const full = count * rowHeight;
  const height = Math.min(full, LIMITS.scrollHeight);
  const maxScroll = Math.max(0, height - viewport);
  return { height, maxScroll, scale: full > height ? (full - viewport) / maxScroll : 1 };
}

export function sliceAt(count: number, viewport: number, scrollTop: number): Slice {
  const { maxScroll, scale } = geometryOf(count, viewport);
  const scrolled = Math.max(0, Math.min(scrollTop, maxScroll));
  const top = Math.round(scrolled * scale);
  const firstVisible = Math.floor(top / rowHeight);
  const endVisible = Math.min(count, Math.ceil((top + viewport) / rowHeight));
  const start = Math.max(0, firstVisible - overscan);
  const end = Math.min(count, endVisible + overscan);
  return { start, end, offset: Math.round(scrolled) + start * rowHeight - top, firstVisible, endVisible };
}

/** The nearest scroll position that has the whole of row `index` in view. */
export function scrollToReveal(count: number, viewport: number, scrollTop: number, index: number): number {
  const { scale } = geometryOf(count, viewport);
  const lowest = Math.ceil(((index + 1) * rowHeight - viewport) / scale);
  return Math.min(Math.max(scrollTop, lowest), Math.floor((index * rowHeight) / scale));
}

/** Where a key moves the selection, or undefined for a key that does not. `from` is -1 with none. */
export function moveSelection(key: string, from: number, count: number, slice: Slice): number | undefined {
  const page = Math.max(1, slice.endVisible - slice.firstVisible - 1);
  const steps: Readonly<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
  };
  const step = steps[key];
  if (count === 0) return undefined;
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : count - 1;
  if (step === undefined) return undefined;
  if (from < 0) return step < 0 ? slice.endVisible - 1 : slice.firstVisible;
  return Math.max(0, Math.min(count - 1, from + step));
}
