/** What a production build gets in place of the viewer. */
export function DebuggableLogViewer(): null {
  return null;
}
