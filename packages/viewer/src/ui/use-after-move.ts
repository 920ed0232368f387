import { useEffect, type RefObject } from 'react';

const MOVED = 'debuggable-moved';

/** Tells the viewer's parts that its host has moved in the page, which resets their scroll positions. */
export function announceMove(host: HTMLElement): void {
  host.shadowRoot?.dispatchEvent(new Event(MOVED));
}

/** Calls `restore` with the element after each such move. */
export function useAfterMove(
  ref: RefObject<HTMLElement | null>,
  restore: (element: HTMLElement) => void,
): void {
  useEffect(() => {
    const element = ref.current!;
    const root = element.getRootNode();
    const listener = (): void => restore(element);
    root.addEventListener(MOVED, listener);
    return () => root.removeEventListener(MOVED, listener);
  }, [ref, restore]);
}
