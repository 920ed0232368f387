import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { LIMITS } from '../limits.js';

/** The frames above the function that called `helper`, one a line, as the engine gives them. */
export function callerStack(helper: (...args: never[]) => unknown, skip: number): string {
  const holder: { stack?: string } = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set, because a hardened realm freezes Error.
  Reflect.set(Error, 'stackTraceLimit', LIMITS.stackFrames + skip);
  try {
    if (Error.captureStackTrace) Error.captureStackTrace(holder, helper);
    else holder.stack = new Error().stack;
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
  const frames = String(holder.stack)
    .split('\n')
    .filter((line) => /^\s*at |@/.test(line));
  return frames
    .slice(skip)
    .map((frame) => frame.trim())
    .filter((frame) => !isOwnFrame(frame))
    .join('\n');
}

/** The package's files, as Node or a bundler names them. */
function isOwnFrame(frame: string): boolean {
  return /[\\/]dist[\\/]runtime[\\/](?:tracking|sources|loggers|diagram)[\\/]|[\\/]deps[\\/]debuggable/.test(
    frame,
  );
}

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
