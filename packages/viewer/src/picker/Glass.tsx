import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { elementAt, scrollAround, stepFrom } from './page-elements.js';
import { describeElement } from './picker-store.js';

/** The room that the label needs beside the outline, in pixels. */
const LABEL = { height: 30, width: 240 };

interface Aim {
  readonly element: Element;
  readonly box: DOMRect;
}

function aimAt(element: Element | null | undefined): Aim | undefined {
  return element ? { element, box: element.getBoundingClientRect() } : undefined;
}

function Outline({ element, box: { left, top, bottom, width, height } }: Aim): ReactElement {
  const { tag, selected } = describeElement(element);
  const place = {
    top: top >= LABEL.height ? top - LABEL.height : height < innerHeight / 2 ? bottom + 6 : 6,
    left: Math.max(4, Math.min(left, innerWidth - LABEL.width)),
  };
  return (
    <>
      <div className="pick-outline" style={{ left, top, width, height }} />
      <div className="pick-label clip" style={place}>
        {selected && <b>{selected.name}</b>} <span className="t-key">{tag}</span>{' '}
        <span className="label">
          {Math.round(width)} × {Math.round(height)}
        </span>
      </div>
    </>
  );
}

/** A clear sheet over the page. It takes the pointer and the keys, so that nothing in the app is hovered or pressed. */
export function Glass({ onEnd }: { readonly onEnd: (picked?: Element) => void }): ReactElement {
  const glass = useRef<HTMLDivElement>(null);
  const [aim, setAim] = useState<Aim>();

  useEffect(() => {
    const sheet = glass.current!;
    const listening = new AbortController();
    const options = { capture: true, passive: false, signal: listening.signal };
    function cancelOnEscape(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopImmediatePropagation();
      onEnd();
    }
    function scroll(event: WheelEvent): void {
      if (scrollAround(elementAt(event.clientX, event.clientY), event.deltaX, event.deltaY))
        event.preventDefault();
    }
    window.addEventListener('keydown', cancelOnEscape, options);
    window.addEventListener('scroll', () => setAim((old) => aimAt(old?.element)), options);
    sheet.addEventListener('wheel', scroll, options);
    // The viewer lets releases through, for drags that began in the app. None has.
    for (const type of ['pointerup', 'mouseup', 'touchend'])
      sheet.addEventListener(type, (event) => event.stopPropagation(), options);
    sheet.focus({ preventScroll: true });
    return () => listening.abort();
  }, [onEnd]);

  function onKeyDown(event: KeyboardEvent): void {
    const from = aim?.element;
    const moves: Record<string, () => Element | null | undefined> = {
      Tab: () => stepFrom(from, event.shiftKey ? -1 : 1),
      ArrowRight: () => stepFrom(from, 1),
      ArrowLeft: () => stepFrom(from, -1),
      ArrowUp: () => (from === document.body ? from : from?.parentElement),
      ArrowDown: () => from?.firstElementChild,
    };
    if (event.key !== 'Enter' && !Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return onEnd(from);
    const next = moves[event.key]!() ?? from ?? stepFrom(undefined, 1);
    next?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    setAim(aimAt(next));
  }

  const under = ({ clientX, clientY }: MouseEvent): Element | undefined => elementAt(clientX, clientY);
  return (
    <div
      ref={glass}
      className="pick-glass"
      role="application"
      aria-label="Element picker. Tab and the arrow keys move, Enter picks, and Escape cancels."
      tabIndex={-1}
      onPointerMove={(event) => setAim(aimAt(under(event)))}
      onPointerLeave={() => setAim(undefined)}
      onClick={(event) => onEnd(under(event))}
      onKeyDown={onKeyDown}
    >
      <div role="status">{aim && <Outline {...aim} />}</div>
    </div>
  );
}
