import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import type { DebuggableLogViewerProps } from 'debuggable/viewer';

/** The page's address sets the props: `?size=100&position=right&theme=dark&closed`. */
const query = new URLSearchParams(location.search);

/** With no `size`, the viewer shows the shared buffer. */
export const logger = query.has('size')
  ? new UiDebugLogger({ bufferSize: Number(query.get('size')) })
  : undefined;
if (logger) DefaultDebugLogger.current = logger;

export const initialProps = {
  logger,
  position: query.get('position') ?? undefined,
  theme: query.get('theme') ?? undefined,
  defaultOpen: !query.has('closed'),
} as DebuggableLogViewerProps;

/** `?modals` adds dialogs to the page. */
export const hasModals = query.has('modals');
