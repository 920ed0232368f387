import type { PluginOptions } from '../options.js';

export const AUTO_VIEWER_ENTRY = 'debuggable/internal/auto-viewer';
export const AUTO_VIEWER_ID = 'virtual:debuggable/auto-viewer';
export const RESOLVED_AUTO_VIEWER_ID = `\0${AUTO_VIEWER_ID}`;

/**
 * The viewer is fetched once the page has loaded and is idle, so that it does not hold up the app's first renders.
 * A worker has no page, and Safari has no `requestIdleCallback`.
 */
export const AUTO_VIEWER_CODE = `
if (typeof document !== 'undefined') {
  const load = () => import('${AUTO_VIEWER_ENTRY}').then((viewer) => viewer.mountAutomatically());
  const mount = () => (window.requestIdleCallback ? requestIdleCallback(load, { timeout: 3000 }) : setTimeout(load));
  if (document.readyState === 'complete') mount();
  else addEventListener('load', mount, { once: true });
}`;

export function wantsAutoViewer({ auto, viewer, enabled }: PluginOptions): boolean {
  return auto !== undefined && auto !== false && viewer !== false && enabled !== false;
}

/**
 * Makes a module that `auto` has instrumented load the viewer, for a browser under the dev server. An import reaches
 * pages whose HTML a framework renders, which a script tag would not. Added at the end, it leaves the source map right.
 */
export function withAutoViewer(code: string): string {
  return code.includes('.startAuto(') ? `${code}\nimport "${AUTO_VIEWER_ID}";\n` : code;
}
