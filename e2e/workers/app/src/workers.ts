// oxlint-disable-next-line import/default -- Vite makes this export.
import Indexer from './indexer?worker';

/** The first one is started while the app loads, before the viewer or any marked module has. */
const early = new Worker(new URL('./indexer.ts', import.meta.url), { type: 'module', name: 'search' });

export const WORKERS = {
  early: () => early,
  imported: () => new Indexer(),
  // A plain URL, as a bundler gives it.
  bundled: () => new Worker('/src/indexer.ts', { type: 'module' }),
  classic: () => new Worker(new URL('./classic.ts', import.meta.url)),
};
