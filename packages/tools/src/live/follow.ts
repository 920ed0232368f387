import { setTimeout } from 'node:timers/promises';
import type { LogEntry } from 'debuggable';
import { callRoll, findPages, POLL_INTERVAL, survey, type FoundPage } from './find-pages.js';
import { ask, entriesOf, frozenMessage, infoOf, type PageInfo } from './parts.js';
import { ServerGone } from './request.js';

export type FollowEvent =
  /** The entries from here on are this page's. Its sequences and owner ids start afresh. */
  | { readonly type: 'page'; readonly page: PageInfo }
  | { readonly type: 'entries'; readonly entries: LogEntry[] }
  /** Calls that came earlier, again, with the outcome that they have got since. */
  | { readonly type: 'settled'; readonly entries: LogEntry[] }
  /** All that the page held has come, and what follows is new. */
  | { readonly type: 'caught-up' }
  | { readonly type: 'notice'; readonly message: string };

/** Milliseconds of quiet after which the page is asked whether it is still there. */
const QUIET_TIME = 3000;
/** Milliseconds for which the followed tab may take to load its next page, before another tab is taken. */
const RELOAD_TIME = 5000;

function notice(message: string): FollowEvent {
  return { type: 'notice', message };
}

async function isFrozen(page: FoundPage, signal: AbortSignal): Promise<boolean> {
  const roll = await callRoll(page.server, signal);
  if (typeof roll === 'string') return roll === 'silent' && !signal.aborted;
  return roll.pages.some(({ id, isSilent }) => id === page.id && isSilent);
}

/** Follows one page until it goes, and returns the sentence that says how it went. */
async function* followPage(
  page: FoundPage,
  tabs: number,
  signal: AbortSignal,
): AsyncGenerator<FollowEvent, string> {
  let wasFrozen = false;
  try {
    for await (const part of ask(page, 'follow', QUIET_TIME, signal)) {
      const frozen = part === 'silence' && (await isFrozen(page, signal));
      if (frozen !== wasFrozen)
        yield notice(frozen ? `${frozenMessage(page)} Waiting for it.` : 'The page answers again.');
      wasFrozen = frozen;
      if (part === 'silence') continue;
      if (part.type === 'left') return 'The page was reloaded, left or closed.';
      if (part.type === 'page') yield { type: 'page', page: infoOf(part, tabs) };
      else if (part.type === 'warning') yield notice(String(part.message));
      else if (part.type === 'caught-up') yield { type: 'caught-up' };
      else if (part.type === 'entries' || part.type === 'settled')
        yield { type: part.type, entries: entriesOf(part) };
    }
    return 'The page has gone, and its last entries may be missing.';
  } catch (error) {
    if (!(error instanceof ServerGone)) throw error;
    return 'The dev server has stopped or is restarting. What the page logs until it reloads will be missing.';
  }
}

/** The next page of the same tab, or else the page last used, with the number of open pages. Undefined once aborted. */
async function nextPage(
  directory: string,
  last: FoundPage,
  signal: AbortSignal,
): Promise<[page: FoundPage, tabs: number] | undefined> {
  let deadline = performance.now() + RELOAD_TIME;
  while (!signal.aborted) {
    const found = await survey(directory, signal);
    // The page that has gone may still be listed for a moment.
    const pages = found.pages.filter(
      ({ id, server }) => id !== last.id || server.token !== last.server.token,
    );
    // After a restart the tabs come back one by one.
    if (pages.length === 0 && !found.hasServer) deadline = performance.now() + RELOAD_TIME;
    const page =
      pages.find(({ tab }) => tab === last.tab) ?? (performance.now() > deadline ? pages[0] : undefined);
    if (page !== undefined) return [page, pages.length];
    await setTimeout(POLL_INTERVAL);
  }
  return undefined;
}

/**
 * First the entries that the page holds, then new ones, until `signal` aborts. It stays with one tab across reloads and
 * restarts, and says so in a notice. Throws a `LiveError` if there is no page to begin with.
 */
export async function* followLiveLog(directory: string, signal: AbortSignal): AsyncGenerator<FollowEvent> {
  const pages = await findPages(directory, signal).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
  if (pages === undefined) return;
  let [page, tabs] = [pages[0]!, pages.length];
  for (;;) {
    const ending = yield* followPage(page, tabs, signal);
    if (signal.aborted) return;
    yield notice(`${ending} Waiting for the next page.`);
    const next = await nextPage(directory, page, signal);
    if (next === undefined) return;
    if (next[0].tab !== page.tab)
      yield notice('That tab has not come back, so this follows the one last used.');
    else if (next[0].load > page.load + 1)
      yield notice('The tab has loaded a page in between, which was gone before it could be read.');
    [page, tabs] = next;
  }
}
