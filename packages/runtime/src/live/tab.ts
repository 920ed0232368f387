// All of the live channel that a page loads before it is asked. There is no compatibility promise for this entry.
import type { Answers } from './answers.js';
import { LIVE_EVENT, type PageOptions, type PageSocket } from './protocol.js';

export * from './protocol.js';

interface Tab {
  readonly id: string;
  readonly load: number;
  /** Epoch milliseconds. */
  usedAt: number;
}

/** Frames share their tab's storage, so each has a key of its own. */
function storageKey(): string {
  return `debuggable-live:${window === top ? '' : `frame ${window.name}`}`;
}

/** What the tab's previous page has left. It is taken out, so that a copy of this tab does not inherit it. */
function takeHandover(): Tab | undefined {
  try {
    const tab = JSON.parse(sessionStorage.getItem(storageKey()) ?? '') as Tab;
    sessionStorage.removeItem(storageKey());
    return typeof tab.id === 'string' && Number.isFinite(tab.load + tab.usedAt) ? tab : undefined;
  } catch {
    return undefined;
  }
}

function leaveHandover(tab: Tab): void {
  try {
    sessionStorage.setItem(storageKey(), JSON.stringify(tab));
  } catch {
    // The next page will count as a new tab.
  }
}

/** Vite reloads all tabs at once, so a reload is no use of a tab. Nor is loading in the background, or in a frame. */
function thisTab(): Tab {
  const before = takeHandover();
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isUse = !document.hidden && window === top && (before === undefined || navigation?.type !== 'reload');
  return {
    // The app may have seeded `Math.random`.
    id: before?.id ?? crypto.getRandomValues(new Uint32Array(2)).join('-'),
    load: (before?.load ?? 0) + 1,
    usedAt: isUse ? Date.now() : (before?.usedAt ?? 0),
  };
}

/** Makes the page known to its dev server. The code that answers is loaded by the first question. */
export function joinLiveChannel(socket: PageSocket, options: PageOptions): void {
  const tab = thisTab();
  let answers: Promise<Answers> | undefined;

  function report(id?: number): void {
    const idle = Date.now() - tab.usedAt;
    socket.send(LIVE_EVENT, { type: 'here', id, tab: tab.id, load: tab.load, idle, origin: location.origin });
  }

  function noteUse(event: Event): void {
    tab.usedAt = Date.now();
    // The server must know this beforehand, since a tab that freezes cannot answer the roll call.
    if (event.type === 'focus') report();
  }

  addEventListener('focus', noteUse);
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, noteUse, { capture: true, passive: true });
  addEventListener('pagehide', () => leaveHandover(tab));

  socket.on(LIVE_EVENT, (message) => {
    if (message.type === 'roll-call') return report(message.id);
    answers ??= import('./answers.js').then(({ Answers }) => new Answers(socket, options));
    answers
      .then((loaded) => loaded.receive(message))
      .catch(() => {
        const part = { type: 'failed', message: 'The page could not start to answer. Reload it.' } as const;
        socket.send(LIVE_EVENT, { type: 'part', id: message.id, part });
      });
  });
  // The browser reports each message to a closed socket in the console.
  socket.on('vite:ws:disconnect', () => removeEventListener('focus', noteUse));
  report();
}
