import { setTimeout } from 'node:timers/promises';
import { serversFor } from './find-servers.js';
import { LiveError } from './live-error.js';
import type { OpenPage, Roll } from './pages.js';
import { readRecords, type ServerRecord } from './records.js';
import { request, ServerGone } from './request.js';

/** Milliseconds after which a server or page that says nothing counts as frozen. */
export const PATIENCE = 10_000;
/** Milliseconds for which a page that may be loading is waited for, and between two looks for it. */
const LOADING_TIME = 1500;
export const POLL_INTERVAL = 100;

export interface FoundPage extends OpenPage {
  readonly server: ServerRecord;
}

export interface Survey {
  /** The last used comes first. */
  readonly pages: readonly FoundPage[];
  readonly hasServer: boolean;
  /** What to tell the user if there are no pages. */
  readonly whyNone: string;
}

export async function callRoll(
  server: ServerRecord,
  signal?: AbortSignal,
): Promise<Roll | 'gone' | 'silent'> {
  const timeout = AbortSignal.timeout(PATIENCE);
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  // In Node 20, the collector can take a timeout that only `AbortSignal.any` holds.
  for (const cause of [timeout, signal]) cause?.addEventListener('abort', abort);
  try {
    for await (const roll of request<Roll>(server, '/pages', stop.signal)) return roll;
    return 'silent';
  } catch (error) {
    if (error instanceof ServerGone) return 'gone';
    throw error;
  } finally {
    for (const cause of [timeout, signal]) cause?.removeEventListener('abort', abort);
  }
}

function noServer(directory: string, others: readonly ServerRecord[]): string {
  const roots = [...new Set(others.map(({ root }) => root))];
  const elsewhere = roots.length === 0 ? '' : ` To read another project, run this in ${roots.join(' or ')}.`;
  return (
    `No Vite dev server with the Debuggable plugin is running for ${directory}. ` +
    `Start it and open the app, or read a saved log with --file.${elsewhere}`
  );
}

const NO_PAGE = 'The dev server is running, but no page is open. Open the app in a browser.';
const NOTHING_RECORDED =
  'A page is open, but it has run no code that Debuggable records. ' +
  'Add a marker or set the plugin option auto, and reload the page.';
const SILENT_SERVER = 'The dev server does not answer. It may be busy, suspended or paused in a debugger.';

/** Asks each of the project's dev servers for its pages. */
export async function survey(directory: string, signal?: AbortSignal): Promise<Survey> {
  const records = readRecords();
  const servers = serversFor(directory, records);
  const replies = await Promise.all(servers.map((server) => callRoll(server, signal)));
  const pages = replies
    .flatMap((roll, index) =>
      typeof roll === 'string' ? [] : roll.pages.map((page) => ({ ...page, server: servers[index]! })),
    )
    .sort((a, b) => b.usedAt - a.usedAt);
  const rolls = replies.filter((roll) => typeof roll !== 'string');
  if (rolls.length > 0)
    return {
      pages,
      hasServer: true,
      whyNone: rolls.some(({ clients }) => clients > 0) ? NOTHING_RECORDED : NO_PAGE,
    };
  const others = records.filter((record) => !servers.includes(record));
  return {
    pages,
    hasServer: false,
    whyNone: replies.includes('silent') ? SILENT_SERVER : noServer(directory, others),
  };
}

/** The open pages, of which there is at least one. Saving a file reloads them, so they are given a moment to come back. */
export async function findPages(directory: string, signal?: AbortSignal): Promise<readonly FoundPage[]> {
  const deadline = performance.now() + LOADING_TIME;
  for (;;) {
    const { pages, hasServer, whyNone } = await survey(directory, signal);
    if (pages.length > 0) return pages;
    if (!hasServer || signal?.aborted || performance.now() > deadline) throw new LiveError(whyNone);
    await setTimeout(POLL_INTERVAL);
  }
}
