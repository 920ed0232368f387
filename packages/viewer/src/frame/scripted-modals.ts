/*
 * A library such as Radix builds its modals from ordinary elements. It pulls the focus back when it leaves them,
 * closes them on Escape, and hides the rest of the page from assistive technology. The viewer opts out of all three.
 */

/** What a library may trap the focus in. */
const TRAPS = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox], [aria-modal=true]';

const HIDING_ATTRIBUTES = ['aria-hidden', 'inert'];

/** Keeps the viewer usable beside the app's modals, until the returned function is called. */
export function escapeScriptedModals(host: HTMLElement): () => void {
  const page = document.documentElement;

  /** Traps listen on the document. The app's own blur handlers lie below it, so they have already run. */
  function onFocusOut(event: FocusEvent): void {
    const leavesTrap = (): boolean =>
      event.composedPath().some((it) => it instanceof Element && it.matches(TRAPS));
    if (event.relatedTarget === host && leavesTrap()) event.stopPropagation();
  }

  /** Neither Radix nor the browser closes a dialog for an Escape that is marked as handled. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.composedPath().includes(host)) event.preventDefault();
  }

  function reveal(): void {
    for (const name of HIDING_ATTRIBUTES) host.removeAttribute(name);
  }

  const observer = new MutationObserver(reveal);
  observer.observe(host, { attributeFilter: HIDING_ATTRIBUTES });
  page.addEventListener('focusout', onFocusOut);
  addEventListener('keydown', onKeyDown, true);
  return () => {
    observer.disconnect();
    page.removeEventListener('focusout', onFocusOut);
    removeEventListener('keydown', onKeyDown, true);
  };
}
