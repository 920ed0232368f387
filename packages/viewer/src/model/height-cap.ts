import { LIMITS } from '../limits.js';

/*
 * A browser caps the height of an element, and a virtualizer makes its element as tall as all of its rows.
 * A list that is over the cap therefore scrolls at a scale. These functions convert between the element's
 * `scrollTop` and the virtualizer's offset, which counts pixels of rows.
 */

export interface Geometry {
  /** The height to give the element's content. */
  readonly height: number;
  readonly maxScroll: number;
  /** How many pixels of rows one pixel of scrolling passes. It is 1 unless the list is over the cap. */
  readonly scale: number;
}

const { rowHeight } = LIMITS;

export function geometryOf(count: number, viewport: number): Geometry {
  const full = count * rowHeight;
  const height = Math.min(full, LIMITS.scrollHeight);
  const maxScroll = Math.max(0, height - viewport);
  return { height, maxScroll, scale: full > height ? (full - viewport) / maxScroll : 1 };
}

interface Placement {
  /** The virtualizer's offset. */
  readonly offset: number;
  /** What to add to the place that the virtualizer gives a row, to get its place in the element. */
  readonly shift: number;
}

export function placementAt({ maxScroll, scale }: Geometry, scrollTop: number): Placement {
  const scrolled = Math.max(0, Math.min(scrollTop, maxScroll));
  const offset = Math.round(scrolled * scale);
  return { offset, shift: Math.round(scrolled) - offset };
}

/** The nearest scroll position that has the whole of row `index` in view. */
export function scrollToReveal(count: number, viewport: number, scrollTop: number, index: number): number {
  const { scale } = geometryOf(count, viewport);
  const lowest = Math.ceil(((index + 1) * rowHeight - viewport) / scale);
  return Math.min(Math.max(scrollTop, lowest), Math.floor((index * rowHeight) / scale));
}
