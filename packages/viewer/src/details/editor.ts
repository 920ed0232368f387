/** Where Vite serves the app, with a closing slash. Its routes are under the app's `base`. */
function serverBase(): URL {
  const client = document.querySelector<HTMLScriptElement>('script[src$="/@vite/client"]');
  return client ? new URL('..', client.src) : new URL('/', location.href);
}

/** The address that opens `file:line:column` in the editor. */
export function editorUrl(place: string): string {
  return `${serverBase().href}__open-in-editor?file=${encodeURIComponent(place)}`;
}

/** A mapped frame names its file as the server does: under the base, and with `@fs` if outside the project. */
export function placeOnDisk(served: string): string {
  const base = serverBase().pathname.slice(1);
  return (served.startsWith(base) ? served.slice(base.length) : served).replace(/^@fs(?:\/(?=\w:))?/, '');
}
