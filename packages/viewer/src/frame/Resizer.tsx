import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { useStore } from 'zustand';
import { LIMITS } from '../limits.js';
import { useModel } from '../ui/hooks.js';

/** The docked viewer's inner edge. */
export function Resizer(): ReactElement {
  const { layout } = useModel();
  const { position, height, width } = useStore(layout);
  const atBottom = position === 'bottom';
  const [least, most] = atBottom ? [LIMITS.minHeight, innerHeight] : [LIMITS.minWidth, innerWidth];
  const size = Math.min(most, atBottom ? height : width);

  function resize(wanted: number): void {
    const next = Math.round(Math.max(least, Math.min(most, wanted)));
    layout.setState(atBottom ? { height: next } : { width: next });
  }

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { bottom, right } = currentTarget.parentElement!.getBoundingClientRect();
    resize(atBottom ? bottom - clientY : right - clientX);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = (atBottom ? ['ArrowDown', 'ArrowUp'] : ['ArrowRight', 'ArrowLeft']).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    resize(size + (direction === 0 ? -LIMITS.resizeStep : LIMITS.resizeStep));
  }

  return (
    <div
      className="resizer"
      role="separator"
      aria-label="Resize"
      aria-orientation={atBottom ? 'horizontal' : 'vertical'}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={size}
      tabIndex={0}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
