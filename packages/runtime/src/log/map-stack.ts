import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';

const maps = /* @__PURE__ */ new Map<string, TraceMap | undefined>();

/** Synchronous, because `entry.stack` is. Each script is fetched once, and from the page's own server. */
function fetchText(url: string): string {
  if (url.startsWith('data:')) {
    const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (char) => char.charCodeAt(0));
    return new TextDecoder().decode(bytes);
  }
  if (new URL(url).origin !== location.origin) return '';
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  return request.responseText;
}

function loadMap(url: string): TraceMap | undefined {
  try {
    const link = [...fetchText(url).matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
    // Turbopack's maps have a section for each module, which a plain TraceMap refuses.
    return link === undefined ? undefined : new FlattenMap(fetchText(new URL(link, url).href), url);
  } catch {
    // The frame then stays as the engine gave it, with its URL to show that.
    return undefined;
  }
}

/** Maps a browser's frames to original files and lines. Node does that itself when source maps are on. */
export function mapStack(stack: string): string {
  if (typeof XMLHttpRequest !== 'function' || typeof location !== 'object') return stack;
  return stack.replace(
    /(https?:\/\/\S+?):(\d+):(\d+)(?=\)?$)/gm,
    (place, url: string, line: string, column: string) => {
      if (url.includes('/node_modules/')) return place;
      if (!maps.has(url)) maps.set(url, loadMap(url));
      const map = maps.get(url);
      const original = map && originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
      if (original?.source == null) return place;
      return `${original.source.replace(`${location.origin}/`, '')}:${original.line}:${original.column + 1}`;
    },
  );
}
