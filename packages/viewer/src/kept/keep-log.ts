import { parseLog, type UiDebugLogger } from 'debuggable';
import { watchBuffer } from 'debuggable/internal/inspect';
import type { ViewerModel } from '../model/viewer-model.js';
import { Keeper } from './keeper.js';
import { databaseShelf } from './shelf.js';

let pageId: string | undefined;
let isKeeping = false;

/** Frames of one origin share the tab's `sessionStorage`. */
function keyOfFrame(): string {
  return window === window.top ? 'debuggable-viewer:tab' : `debuggable-viewer:frame:${location.pathname}`;
}

/**
 * Keeps a viewer's log and filter for the tab's next page, and gives it those of the last, until the returned function
 * is called. Of several viewers in a page, the first does so. A simulated DOM has no IndexedDB, and keeps nothing.
 */
export function keepLog(model: ViewerModel, logger: UiDebugLogger): () => void {
  if (isKeeping || !('indexedDB' in globalThis)) return () => {};
  isKeeping = true;
  const keeper = new Keeper({
    shelf: databaseShelf,
    session: () => sessionStorage,
    key: keyOfFrame(),
    pageId: (pageId ??= `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`),
    entries: () => logger.entries,
    warn: (text) => model.notify({ tone: 'warning', text }),
  });

  function offerEarlierPages(): void {
    model.setHistory({
      pages: keeper.earlier,
      read: async (id) => parseLog(await keeper.read(id)),
      forget: (all) => keeper.forget(all),
    });
  }

  function onShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    keeper.resume();
    offerEarlierPages();
  }

  keeper.start();
  offerEarlierPages();
  model.setFilter(keeper.filter);
  const onHide = (): void => keeper.handOver();
  addEventListener('pagehide', onHide);
  addEventListener('pageshow', onShow);
  const stopWatching = watchBuffer(logger, () => keeper.noteChange());
  const unsubscribe = model.store.subscribe(({ filter }, before) => {
    if (filter !== before.filter) keeper.keepFilter(filter);
  });
  return () => {
    isKeeping = false;
    removeEventListener('pagehide', onHide);
    removeEventListener('pageshow', onShow);
    stopWatching();
    unsubscribe();
    // A crash of the app takes a viewer in its tree along, and that log is the one most worth keeping.
    keeper.save();
  };
}
