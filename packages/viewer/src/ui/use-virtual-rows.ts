import { observeElementRect, useVirtualizer, type Rect, type Virtualizer } from '@tanstack/react-virtual';
import { useState, type RefObject } from 'react';
import { LIMITS } from '../limits.js';
import { geometryOf, placementAt } from '../model/height-cap.js';
import type { VisibleRows } from '../model/selection.js';

/** The rows to draw, from `start` up to `end`. The first goes `offset` pixels down the content. */
export interface Slice extends VisibleRows {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
}

export interface VirtualRows {
  /** The height to give the element's content. */
  readonly height: number;
  readonly slice: Slice;
}

type RowVirtualizer = Virtualizer<HTMLElement, Element>;

/** A list with no height still gets a few rows, so that an app's tests find them in a simulated DOM. */
function observeViewport(virtualizer: RowVirtualizer, report: (rect: Rect) => void): (() => void) | void {
  return observeElementRect(virtualizer, ({ width, height }) =>
    report({ width, height: Math.max(1, height) }),
  );
}

/**
 * The virtualizer goes over all of its rows whenever their number changes, which in a growing log is every
 * frame. It is therefore given the next power of two, and the rows past the real end are left out.
 */
function roundedUp(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(count, LIMITS.leastVirtualRows)));
}

/**
 * The rows of a fixed-height list that are near the view at `scrollTop`. `Infinity` stands for the end.
 * The caller owns the scroll position, since the virtualizer would read it from the element after each
 * change, which forces a layout, and would take it for pixels of rows even when the list is over the cap.
 */
export function useVirtualRows(
  ref: RefObject<HTMLElement | null>,
  count: number,
  scrollTop: number,
): VirtualRows {
  // It never shrinks, since each keystroke in the filter starts with few rows and ends with many.
  const [room, setRoom] = useState(roundedUp(count));
  if (count > room) setRoom(roundedUp(count));
  // oxlint-disable-next-line react/incompatible-library -- The viewer is not built with React Compiler.
  const virtualizer = useVirtualizer<HTMLElement, Element>({
    count: room,
    getScrollElement: () => ref.current,
    estimateSize: () => LIMITS.rowHeight,
    overscan: LIMITS.overscan,
    initialRect: { width: 0, height: 1 },
    observeElementRect: observeViewport,
    observeElementOffset: () => {},
    scrollToFn: () => {},
  });
  const geometry = geometryOf(count, virtualizer.scrollRect?.height ?? 1);
  const { offset, shift } = placementAt(geometry, scrollTop);
  virtualizer.scrollOffset = offset;
  const items = virtualizer.getVirtualItems().filter(({ index }) => index < count);
  const { index: start = 0, start: top = 0 } = items[0] ?? {};
  const { startIndex = 0, endIndex = -1 } = virtualizer.range ?? {};
  return {
    height: geometry.height,
    slice: {
      start,
      end: start + items.length,
      offset: top + shift,
      firstVisible: startIndex,
      endVisible: Math.min(count, endIndex + 1),
    },
  };
}
