import { VIEWER_TAG } from 'debuggable/internal/inspect';

const CONTROLS =
  'a[href], button, input, select, textarea, img, svg, canvas, video, iframe, [role], [tabindex]';

/** The app's topmost element at a point of the window, beneath the viewer. */
export function elementAt(x: number, y: number): Element | undefined {
  let found = document.elementsFromPoint(x, y).find(({ localName }) => localName !== VIEWER_TAG);
  for (
    let inner = found;
    inner !== undefined;
    inner = found?.shadowRoot?.elementsFromPoint(x, y).find(isInside)
  )
    found = inner;
  return found;

  function isInside(element: Element): boolean {
    return element.getRootNode() === found?.shadowRoot;
  }
}

function isStop(element: Element): boolean {
  const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
  return (hasText || element.matches(CONTROLS)) && element.getClientRects().length > 0;
}

/** The next or previous control or text in the page. After the last comes the first. */
export function stepFrom(from: Element | undefined, step: 1 | -1): Element | undefined {
  const all = [...document.body.querySelectorAll('*')];
  if (step < 0) all.reverse();
  const start = from === undefined ? 0 : all.indexOf(from) + 1;
  return [...all.slice(start), ...all.slice(0, start)].find(isStop);
}

/** Scrolls the nearest box around an element that can still move that way. The window is left to the browser. */
export function scrollAround(element: Element | undefined, left: number, top: number): boolean {
  for (let box = element ?? null; box !== null && box !== document.documentElement; box = box.parentElement) {
    if (!/auto|scroll/.test(getComputedStyle(box).overflow)) continue;
    const { scrollLeft, scrollTop } = box;
    box.scrollBy({ left, top, behavior: 'instant' });
    if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop) return true;
  }
  return false;
}
