import { currentSequence } from '../../log/recorded-entry.js';

/** For each node that was inserted into the page, the latest sequence when that update had ended. */
const stamps = /* @__PURE__ */ new WeakMap<Node, number>();
let watched:
  | { readonly document: Document; readonly observer: MutationObserver; readonly since: number }
  | undefined;

function stampOf(node: Node | null): number {
  let stamp = watched?.since ?? 0;
  // Of an inserted tree only the top is stamped.
  for (let at = node; at !== null; at = at.parentNode) stamp = Math.max(stamp, stamps.get(at) ?? 0);
  return stamp;
}

function stampAll(records: readonly MutationRecord[]): void {
  const sequence = currentSequence();
  for (const { target, addedNodes, removedNodes } of records) {
    // A node that is moved is removed first, and must keep its age.
    for (const node of removedNodes)
      if (node.isConnected && !stamps.has(node)) stamps.set(node, stampOf(target));
    for (const node of addedNodes) if (!stamps.has(node)) stamps.set(node, sequence);
  }
}

/** From now on, notes when each part of the page appears. */
export function watchArrivals(): void {
  const page = globalThis.document as Document | undefined;
  const Observer = page?.defaultView?.MutationObserver;
  if (page === undefined || Observer === undefined || watched?.document === page) return;
  watched = { document: page, observer: new Observer(stampAll), since: currentSequence() };
  watched.observer.observe(page, { childList: true, subtree: true });
}

/** A sequence that is no earlier than the change which put a node into the page. */
export function arrivalOf(node: Node): number {
  stampAll(watched?.observer.takeRecords() ?? []);
  return stampOf(node);
}
