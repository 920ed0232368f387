import { harmless } from '../../base/report.js';
import { VIEWER_TAG } from '../../base/viewer-marks.js';
import { currentSequence } from '../../log/recorded-entry.js';
import { wrapMethod } from '../../page/wrap-method.js';

/** For each node that was inserted into the page, the latest sequence when that update had ended. */
const stamps = /* @__PURE__ */ new WeakMap<Node, number>();
let watched:
  | { readonly document: Document; readonly observer: MutationObserver; readonly since: number }
  | undefined;

/** The shadow tree of each host that has been seen, closed ones too. */
const shadows = /* @__PURE__ */ new WeakMap<Element, ShadowRoot>();

const CHANGES = { childList: true, subtree: true };

function stampOf(node: Node | null): number {
  let stamp = watched?.since ?? 0;
  // Of an inserted tree only the top is stamped.
  for (let at = node; at !== null; at = at.parentNode ?? (at as ShadowRoot).host ?? null)
    stamp = Math.max(stamp, stamps.get(at) ?? 0);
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

/** An observer of the document hears nothing of a shadow tree. The viewer's is no part of the app. */
const watchShadow = /* @__PURE__ */ harmless((host: Element, shadow: ShadowRoot | null) => {
  if (shadow === null || host.localName === VIEWER_TAG || shadows.has(host)) return;
  shadows.set(host, shadow);
  watched?.observer.observe(shadow, CHANGES);
});

/** A tree's root and its elements, with those of the shadow trees in it. */
export function nodesIn(tree: Document | ShadowRoot): Node[] {
  const elements = [...tree.querySelectorAll('*')];
  const inner = elements.flatMap((element) => {
    watchShadow(element, element.shadowRoot);
    const shadow = shadows.get(element);
    return shadow === undefined ? [] : nodesIn(shadow);
  });
  return [tree, ...elements, ...inner];
}

/** From now on, notes when each part of the page appears. */
export function watchArrivals(): void {
  const page = globalThis.document as Document | undefined;
  const Observer = page?.defaultView?.MutationObserver;
  if (page === undefined || Observer === undefined || watched?.document === page) return;
  watched = { document: page, observer: new Observer(stampAll), since: currentSequence() };
  watched.observer.observe(page, CHANGES);
  nodesIn(page);
  wrapMethod<Element>(page.defaultView!.Element.prototype, 'attachShadow', (attach, host) => {
    const shadow = attach() as ShadowRoot;
    watchShadow(host, shadow);
    return shadow;
  });
}

/** A sequence that is no earlier than the change which put a node into the page. */
export function arrivalOf(node: Node): number {
  stampAll(watched?.observer.takeRecords() ?? []);
  return stampOf(node);
}
