import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { LIMITS } from '../limits.js';
import { geometryOf, scrollToReveal, sliceAt, type Slice } from '../model/scroll.js';

interface ScrollerOptions {
  readonly count: number;
  readonly following: boolean;
  readonly onFollow: (following: boolean) => void;
  /** Rows put above the first since the following stopped. The list scrolls by as much, so nothing moves. */
  readonly prepended?: number;
  /** -1 for none. */
  readonly selected: number;
  /** When this changes, the selected row is scrolled into view. */
  readonly reveals: number;
}

export interface Scroller extends ScrollerOptions {
  /** The height to give the element's content. */
  readonly height: number;
  readonly slice: Slice;
  readonly onScroll: () => void;
}

/** Pixels short of the end that count as the end. Zoom makes scroll positions fractional. */
const SLACK = 2;

function useHeight(ref: RefObject<HTMLElement | null>): number {
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    setHeight(element.clientHeight);
    if (typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return height;
}

/** Ties a scrolling element to a list of fixed-height rows that follows its tail. */
export function useScroller(ref: RefObject<HTMLElement | null>, options: ScrollerOptions): Scroller {
  const { count, following, onFollow, prepended = 0, selected, reveals } = options;
  const viewport = useHeight(ref);
  const [scrolled, setScrolled] = useState({ top: 0, prepended });
  /** What has been applied to the element, which tells the user's scrolling from the list's own. */
  const applied = useRef({ top: 0, prepended, reveals: -1, viewport });
  const { height, maxScroll } = geometryOf(count, viewport);

  useLayoutEffect(() => {
    const element = ref.current!;
    const last = applied.current;
    // Measured again, since Details may have opened in this very commit.
    const { clientHeight } = element;
    const end = geometryOf(count, clientHeight).maxScroll;
    const revealing = reveals !== last.reveals && selected >= 0;
    const shift = Math.max(0, prepended - last.prepended) * LIMITS.rowHeight;
    applied.current = { top: last.top, prepended, reveals, viewport };
    if (!following && !revealing && shift === 0) {
      // The list has grown tall enough to show its end.
      if (last.viewport > 0 && viewport > last.viewport && element.scrollTop >= end - SLACK) onFollow(true);
      return;
    }

    const from = following ? end : element.scrollTop + shift;
    const top = revealing ? scrollToReveal(count, clientHeight, from, selected) : from;
    element.scrollTop = applied.current.top = top;
    if (following && top >= end - SLACK) return;
    setScrolled({ top, prepended });
    onFollow(false);
  }, [ref, count, following, onFollow, prepended, selected, reveals, viewport]);

  function onScroll(): void {
    const { scrollTop: top, scrollHeight, clientHeight } = ref.current!;
    const moved = top - applied.current.top;
    const atEnd = scrollHeight - clientHeight - top <= SLACK;
    if (following && (atEnd || moved > -1)) return;
    applied.current.top = top;
    setScrolled({ top, prepended });
    onFollow(atEnd && moved >= 1);
  }

  const top = following
    ? maxScroll
    : scrolled.top + Math.max(0, prepended - scrolled.prepended) * LIMITS.rowHeight;
  return { ...options, height, slice: sliceAt(count, viewport, top), onScroll };
}
