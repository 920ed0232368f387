/** How many `<DebuggableLogViewer/>` elements the app has mounted. */
let count = 0;
let listener: (() => void) | undefined;

export function hasAppViewer(): boolean {
  return count > 0;
}

export function onAppViewersChange(next: () => void): void {
  listener = next;
}

/** Counts one of the app's viewers, until the returned function is called. */
export function countAppViewer(): () => void {
  count++;
  listener?.();
  return () => {
    count--;
    // StrictMode, and a change of props, mount it again at once.
    if (listener !== undefined) setTimeout(listener);
  };
}
