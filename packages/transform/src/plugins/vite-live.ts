import type { PluginOptions } from '../options.js';
import { frameworkOf } from '../sfc/blocks.js';

export const LIVE_ENTRY = 'debuggable/internal/live-page';
const LOADER_ID = 'virtual:debuggable/live';
/** A module that mentions `import.meta.hot` loads Vite's client, which a worker must be spared. So this one is apart. */
const SOCKET_ID = 'virtual:debuggable/socket';

/** What the transform adds to a module that records, or that starts a worker which may. */
const RUNTIME_IMPORT =
  /\bimport (?:\* as [\w$]+ from "debuggable\/internal"|"debuggable\/internal\/workers")/;

export function resolveLiveModule(source: string): string | null {
  return source === LOADER_ID || source === SOCKET_ID ? `\0${source}` : null;
}

export function loadLiveModule(id: string, { redact }: PluginOptions): string | null {
  if (id === `\0${SOCKET_ID}`) return 'export const socket = import.meta.hot;';
  if (id !== `\0${LOADER_ID}`) return null;
  // The imports fail if the page is left, or the server stops, before they arrive. That is no error of the app's.
  return `
if (typeof document !== 'undefined')
  Promise.all([import('${LIVE_ENTRY}'), import('${SOCKET_ID}')]).then(
    ([live, { socket }]) => socket && live.joinLiveChannel(socket, ${JSON.stringify({ redact })}),
    () => {},
  );`;
}

/** Makes an instrumented module join its page to the live channel. No code moves, so the source map stays right. */
export function withLiveChannel(code: string, id: string): string {
  const start = code.search(RUNTIME_IMPORT);
  if (start < 0) return code;
  if (frameworkOf(id) === undefined) return `${code}\nimport "${LOADER_ID}";\n`;
  const end = code.indexOf('</script', start);
  return end < 0 ? code : `${code.slice(0, end)};import "${LOADER_ID}";${code.slice(end)}`;
}
