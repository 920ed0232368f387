import type { MouseEvent, ReactElement } from 'react';
import { useModel } from '../ui/hooks.js';
import { editorUrl } from './editor.js';

/** Opens `file:line:column` in the editor, through the page's own dev server. */
export function SourceLink({ place }: { readonly place: string }): ReactElement {
  const model = useModel();
  const href = editorUrl(place);

  async function open(event: MouseEvent): Promise<void> {
    event.preventDefault();
    const response = await fetch(href).catch(() => undefined);
    // A server with no such route may answer with the app's page.
    if (response?.ok && !response.headers.get('content-type')?.includes('html')) return;
    model.notify({
      tone: 'error',
      text: `The dev server did not open ${place}. Opening an editor needs Vite's dev server.`,
    });
  }

  return (
    <a className="link" href={href} title="Open in editor" onClick={open}>
      {place}
    </a>
  );
}
