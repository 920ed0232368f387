import type { AnyFunction } from '../../base/peek.js';
import { standIn, type Around } from '../../base/stand-in.js';
import { frameForNow } from '../../calls/cause.js';
import type { CacheWatch } from './cache-watch.js';
import type { Cache, Config } from './shapes.js';

/* As it loads, SWR takes the middleware of developer tools from the window, and puts it beneath the app's own. */

interface ToolsWindow {
  __SWR_DEVTOOLS_USE__?: unknown[];
  /** SWR sets this as it loads, if it has found such middleware. */
  __SWR_DEVTOOLS_REACT__?: unknown;
}

/** A copy of the configuration whose callbacks run under the revalidation that they tell of. */
function withCallbacks(config: Config, watch: CacheWatch): Config {
  const hook = (callback: unknown, end: 'returned' | 'threw'): unknown =>
    typeof callback !== 'function'
      ? callback
      : standIn(callback, (proceed, _, [result, id]) =>
          watch.keyLog(id as string).answer(end, result, proceed),
        );
  return { ...config, onSuccess: hook(config.onSuccess, 'returned'), onError: hook(config.onError, 'threw') };
}

type WatchFinder = (cache: Cache) => CacheWatch | undefined;

const aroundHook =
  (findWatch: WatchFinder): Around<unknown> =>
  (proceed, _, args) => {
    const [, fetcher, config] = args as [unknown, unknown, Config];
    const watch = findWatch(config.cache);
    if (watch === undefined) return;
    if (typeof fetcher === 'function') args[1] = standIn(fetcher, (fetch) => watch.fetch(config, fetch));
    args[2] = withCallbacks(config, watch);
    if (config.suspense) watch.because({ text: 'suspense', cause: frameForNow() }, proceed);
  };

let isInTime = true;

/** Must run before SWR loads. `find` gives the watch of a cache that is being used, if it is to be logged. */
export function offerMiddleware(find: WatchFinder): void {
  if (typeof window === 'undefined') return;
  const tools = window as ToolsWindow;
  isInTime = tools.__SWR_DEVTOOLS_REACT__ === undefined;
  const middleware = (useNext: AnyFunction): AnyFunction => standIn(useNext, aroundHook(find));
  tools.__SWR_DEVTOOLS_USE__ = [...(tools.__SWR_DEVTOOLS_USE__ ?? []), middleware];
}

/** Whether SWR, which has loaded by now, has not taken the middleware. Without a window it fetches nothing. */
export function hasMissedMiddleware(): boolean {
  return (
    typeof window !== 'undefined' &&
    (!isInTime || (window as ToolsWindow).__SWR_DEVTOOLS_REACT__ === undefined)
  );
}
