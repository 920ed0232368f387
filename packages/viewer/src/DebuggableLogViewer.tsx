'use client';

import type { UiDebugLogger } from 'debuggable';
import { VIEWER_TAG } from 'debuggable/internal/inspect';
import { useEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { countAppViewer } from './frame/app-viewers.js';
import { mountViewer, type MountedViewer } from './frame/mount.js';

export interface DebuggableLogViewerProps {
  /** The buffer to show. By default the shared one, with what was logged before the viewer mounted. */
  readonly logger?: UiDebugLogger;
  /** `'bottom'` by default. `'inline'` fills the parent element. */
  readonly position?: 'bottom' | 'right' | 'inline';
  /** `true` by default. Once the user opens or collapses the viewer, that is remembered. */
  readonly defaultOpen?: boolean;
  /** `'system'` by default. */
  readonly theme?: 'light' | 'dark' | 'system';
}

// JSX knows no custom tags, and this one takes the props of any plain element.
const Host = VIEWER_TAG as 'span';

const subscribeToNothing = (): (() => void) => () => {};

/** The log viewer. It renders nothing on a server, and is left out of production builds. */
export function DebuggableLogViewer({
  logger,
  position = 'bottom',
  defaultOpen = true,
  theme = 'system',
}: DebuggableLogViewerProps): ReactElement | null {
  const hydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const inlineHost = useRef<HTMLElement>(null);
  const mounted = useRef<MountedViewer>(undefined);
  const startsOpen = useRef(defaultOpen);

  useEffect(() => countAppViewer(), []);

  useEffect(() => {
    if (!hydrated) return undefined;
    mounted.current = mountViewer(inlineHost.current, { logger, position, open: startsOpen.current });
    return mounted.current?.unmount;
  }, [hydrated, logger, position]);

  // This runs after every render, since any of them may have mounted the viewer anew.
  useEffect(() => mounted.current?.setTheme(theme));

  return hydrated && position === 'inline' ? <Host ref={inlineHost} /> : null;
}
