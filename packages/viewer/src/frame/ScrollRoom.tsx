import { useEffect, useRef, type ReactElement } from 'react';
import { poll } from '../ui/poll.js';
import { useAfterMove } from '../ui/use-after-move.js';
import { reachNeeded, type Edge } from './page-end.js';

interface Props {
  readonly edge: Edge;
  /** Pixels of the window that the viewer covers. */
  readonly covered: number;
}

/** In the top layer it is placed against the page, even if the body is positioned or clips. */
function show(room: HTMLElement): void {
  room.popover = 'manual';
  if (!room.matches(':popover-open')) room.showPopover();
}

/** An unseen box that lets the page scroll clear of the docked viewer, and is no part of the app's layout. */
export function ScrollRoom({ edge, covered }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const room = element.current!;
    // A simulated DOM has no top layer, and no layout either.
    if (room.showPopover === undefined || !room.isConnected) return undefined;
    show(room);
    const fit = (): void => room.style.setProperty('--reach', `${reachNeeded(edge, covered)}px`);
    fit();
    // The size is polled, because content that overflows the body grows with no event.
    return poll(fit);
  }, [edge, covered]);

  useAfterMove(element, show);

  return <div ref={element} className={`scroll-room ${edge}`} />;
}
