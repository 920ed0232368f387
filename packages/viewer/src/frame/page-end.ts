/** One direction of the page, by the names that the DOM has for it. */
const AXES = {
  bottom: {
    start: 'top',
    overflow: 'overflowY',
    content: 'scrollHeight',
    view: 'clientHeight',
    scroll: 'scrollY',
  },
  right: {
    start: 'left',
    overflow: 'overflowX',
    content: 'scrollWidth',
    view: 'clientWidth',
    scroll: 'scrollX',
  },
} as const;

export type Edge = keyof typeof AXES;

/** Where an element and what spills out of it end, in the window's coordinates. */
function endOf(element: Element, edge: Edge): number {
  const { start, overflow, content } = AXES[edge];
  const style = getComputedStyle(element);
  if (style.position === 'fixed' || element.getClientRects().length === 0) return -Infinity;
  const box = element.getBoundingClientRect();
  return style[overflow] === 'visible' ? Math.max(box[edge], box[start] + element[content]) : box[edge];
}

/**
 * How far the page must reach for its content to scroll clear of `covered` pixels at one edge of the
 * window. It is measured from the body, since the page's own size includes the room made before.
 */
export function reachNeeded(edge: Edge, covered: number): number {
  const { overflow, view, scroll } = AXES[edge];
  const { body, documentElement: root } = document;
  const [ofRoot, ofBody] = [getComputedStyle(root)[overflow], getComputedStyle(body)[overflow]];
  const viewSize = (document.scrollingElement ?? root)[view];
  const scrolled = window[scroll];
  // The window takes the root's overflow or, if that has none, the body's.
  const isLocked = /hidden|clip/.test(ofRoot === 'visible' ? ofBody : ofRoot);
  // A page that cannot be scrolled gets no new room, since the focus could move it there with no way back.
  // It keeps the room that it is scrolled into, so that it does not jump when a dialog locks it.
  if (isLocked || covered >= viewSize) return scrolled > 0 ? scrolled + viewSize : 0;

  const spills = ofRoot === 'visible' || ofBody === 'visible';
  let end = body.getBoundingClientRect()[edge];
  if (spills) for (const child of body.children) end = Math.max(end, endOf(child, edge));
  return Math.round(scrolled + end + covered);
}
