import { announceMove } from '../ui/use-after-move.js';

/*
 * A modal `<dialog>` makes everything outside itself inert, whatever lies on top. The only place where the
 * viewer can be used is therefore inside the topmost one. There it is shown as a popover, so that the dialog's
 * transform and clipping do not apply to it.
 */

function isModal(target: unknown): target is HTMLDialogElement {
  return target instanceof HTMLDialogElement && target.matches(':modal');
}

function openedIn(records: readonly MutationRecord[]): HTMLDialogElement[] {
  return records.flatMap(({ type, target }) => (type === 'attributes' && isModal(target) ? target : []));
}

/** The modal dialogs around the focus, outermost first. Those in a web component's shadow root are included. */
function modalsAroundFocus(): HTMLDialogElement[] {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const modals: HTMLDialogElement[] = [];
  for (let node: Node | null = focused; node !== null; node = parentOnScreen(node)) {
    if (isModal(node)) modals.unshift(node);
  }
  return modals;
}

function parentOnScreen(node: Node): Node | null {
  return node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
}

/** Keeps a docked viewer inside the topmost modal dialog, or in the body, until the returned function is called. */
export function followNativeModals(host: HTMLElement, container: HTMLElement): () => void {
  // A simulated DOM has no top layer, and nothing in it is inert.
  if (container.showPopover === undefined) return () => {};
  /** In the order in which they opened, so the last is on top. */
  let modals = [...document.querySelectorAll('dialog')].filter(isModal);
  let stopped = false;
  const observer = new MutationObserver((records) => place(openedIn(records)));

  /** Watching every removal in the page has a cost, so it is done only while the viewer could be removed. */
  function watch(modal: HTMLDialogElement | undefined): void {
    observer.disconnect();
    for (const root of new Set([document, modal?.getRootNode() ?? document])) {
      observer.observe(root, { subtree: true, attributeFilter: ['open'], childList: modal !== undefined });
    }
  }

  function place(opened: readonly HTMLDialogElement[]): void {
    modals = [...modals.filter((modal) => isModal(modal) && !opened.includes(modal)), ...opened];
    const modal = modals.at(-1);
    const parent = modal ?? document.body;
    const moves = host.parentNode !== parent;
    // A dialog that has closed and opened again lies above the viewer, though neither has moved.
    if (!moves && opened.length === 0) return;
    container.popover = null;
    if (moves) parent.append(host);
    if (modal !== undefined) {
      container.popover = 'manual';
      container.showPopover();
    }
    watch(modal);
    announceMove(host);
  }

  /** No observer sees into a shadow root, but a dialog that opens there takes the focus. */
  function onFocus(): void {
    // The dialog is still opening while it sends this event.
    queueMicrotask(() => {
      const unknown = modalsAroundFocus().filter((modal) => !modals.includes(modal));
      if (unknown.length > 0 && !stopped) place([...openedIn(observer.takeRecords()), ...unknown]);
    });
  }

  watch(undefined);
  place(modalsAroundFocus());
  addEventListener('focusin', onFocus, true);
  return () => {
    stopped = true;
    observer.disconnect();
    removeEventListener('focusin', onFocus, true);
  };
}
