import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../limits.js';
import { geometryOf, scrollToReveal } from '../model/height-cap.js';
import { useAfterLayout } from './use-after-layout.js';
import { useAfterMove } from './use-after-move.js';
import { useVirtualRows, type VirtualRows } from './use-virtual-rows.js';

interface ScrollerOptions {
  readonly count: number;
  readonly following: boolean;
  readonly onFollow: (following: boolean) => void;
  /** Rows put above the first since the following stopped. The list scrolls by as much, so nothing moves. */
  readonly prepended?: number;
  /** The index of the selected row, or -1 if there is none. */
  readonly selected: number;
  /** In a tree, the last row to show with it if there is room. The list then scrolls no more than it must. */
  readonly through?: number;
  /** When this changes, the selected row is scrolled into view. */
  readonly reveals: number;
}

export interface Scroller extends ScrollerOptions, VirtualRows {
  readonly onScroll: () => void;
}

/** How the list last left the element. Any other scroll position is the user's doing. */
interface Applied {
  top: number;
  viewport: number;
  height: number;
  /** The least height that the content has had since `top` was set. The browser may have scrolled up to fit it. */
  leastHeight: number;
  following: boolean;
  prepended: number;
  reveals: number;
}

/** Pixels short of the end that count as the end. Zoom makes scroll positions fractional. */
const SLACK = 2;

function scrollTo(element: HTMLElement, top: number, height: number, applied: Applied): void {
  element.scrollTop = top;
  Object.assign(applied, {
    top: element.scrollTop,
    viewport: element.clientHeight,
    height,
    leastHeight: height,
  });
}

/** Ties a scrolling element to a list of fixed-height rows that follows its tail. */
export function useScroller(ref: RefObject<HTMLElement | null>, options: ScrollerOptions): Scroller {
  const { count, following, onFollow, prepended = 0, selected, through, reveals } = options;
  const [scrolled, setScrolled] = useState({ top: 0, prepended });
  const readerTop = scrolled.top + Math.max(0, prepended - scrolled.prepended) * LIMITS.rowHeight;
  const rows = useVirtualRows(ref, count, following ? Infinity : readerTop);
  const { height } = rows;
  const applied = useRef<Applied>({
    top: 0,
    viewport: 0,
    height,
    leastHeight: height,
    following: false,
    prepended,
    reveals: -1,
  });

  function takeUsersScroll(top: number, follows: boolean): void {
    applied.current.top = top;
    // At once, or this frame would be painted with the rows of the old position.
    flushSync(() => {
      setScrolled({ top, prepended });
      onFollow(follows);
    });
  }

  // Following the tail is left to `useAfterLayout`. This effect measures only for a jump, which is rare.
  useLayoutEffect(() => {
    const last = applied.current;
    const resuming = following && !last.following;
    const revealing = reveals !== last.reveals && selected >= 0;
    const shift = Math.max(0, prepended - last.prepended) * LIMITS.rowHeight;
    Object.assign(last, { following, prepended, reveals, leastHeight: Math.min(last.leastHeight, height) });
    if (!resuming && !revealing && shift === 0) return;

    // Measured here, since Details may have opened in this very commit.
    const { clientHeight, scrollTop } = ref.current!;
    const end = geometryOf(count, clientHeight).maxScroll;
    const start = following && (through === undefined || resuming) ? end : scrollTop + shift;
    const from =
      revealing && through !== undefined ? scrollToReveal(count, clientHeight, start, through) : start;
    const top = revealing ? scrollToReveal(count, clientHeight, from, selected) : from;
    scrollTo(ref.current!, top, height, last);
    if (following && top >= end - SLACK) return;
    setScrolled({ top, prepended });
    onFollow(false);
  }, [ref, count, height, following, onFollow, prepended, selected, through, reveals]);

  const checkAfterLayout = useAfterLayout(ref, () => {
    const { scrollTop: top, clientHeight: viewport } = ref.current!;
    const last = applied.current;
    const atEnd = top >= height - viewport - SLACK;
    if (following) {
      const hasLeft = !atEnd && top <= Math.min(last.top, last.leastHeight - viewport) - 1;
      if (hasLeft) takeUsersScroll(top, false);
      else if (height !== last.height || height !== last.leastHeight || viewport !== last.viewport)
        scrollTo(ref.current!, height, height, last);
    } else if (atEnd && last.viewport > 0 && viewport > last.viewport) {
      // The list has grown tall enough to show its end.
      onFollow(true);
    }
    last.viewport = viewport;
  });

  useAfterMove(ref, (element) => {
    const last = applied.current;
    scrollTo(element, last.following ? height : last.top, height, last);
  });

  function onScroll(): void {
    // While the list follows, most scroll events are echoes of its own scrolling.
    if (following) return checkAfterLayout();
    const { scrollTop: top, scrollHeight, clientHeight } = ref.current!;
    const atEnd = scrollHeight - clientHeight - top <= SLACK;
    takeUsersScroll(top, atEnd && top - applied.current.top >= 1);
  }

  return { ...options, ...rows, onScroll };
}
