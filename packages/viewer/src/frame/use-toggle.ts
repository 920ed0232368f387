import { useCallback, useEffect, useRef, type RefObject } from 'react';
import { useModel } from '../ui/hooks.js';

export const SHORTCUT = 'Alt+Shift+D';

/** The key is known by its `code`, because Option changes the character on a Mac. */
function isShortcut(event: KeyboardEvent): boolean {
  return event.code === 'KeyD' && event.altKey && event.shiftKey && !event.ctrlKey && !event.metaKey;
}

/**
 * Returns the function that opens or collapses the viewer, and binds the shortcut to it. The focus goes
 * along: into the viewer, and back to where it was. `shown` is the panel or the badge.
 */
export function useToggle(shown: RefObject<HTMLElement | null>, open: boolean): () => void {
  const { layout } = useModel();
  const focusBefore = useRef<Element | null>(null);
  const movesFocus = useRef(false);

  useEffect(() => {
    if (!movesFocus.current) return;
    movesFocus.current = false;
    const target = open ? shown.current?.querySelector('input[type=search]') : focusBefore.current;
    const { host } = (shown.current?.getRootNode() ?? {}) as Partial<ShadowRoot>;
    const usable =
      target instanceof HTMLElement && target.isConnected && target !== host && target !== document.body;
    (usable ? target : shown.current)?.focus({ preventScroll: true });
  }, [open, shown]);

  const toggle = useCallback(() => {
    const wasOpen = layout.getState().open;
    const inViewer = shown.current?.matches(':focus-within') ?? false;
    if (!wasOpen) focusBefore.current = document.activeElement;
    movesFocus.current = !wasOpen || inViewer;
    layout.setState({ open: !wasOpen });
  }, [layout, shown]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!isShortcut(event) || event.repeat) return;
      event.preventDefault();
      toggle();
    }
    // It listens in the capture phase, because keys pressed in the viewer do not bubble out of it.
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [toggle]);

  return toggle;
}
