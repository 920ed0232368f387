import { parseLog, type LogEntry } from 'debuggable';
import type { Part, Question } from 'debuggable/internal/live-page';
import type { FoundPage } from './find-pages.js';
import { LiveError } from './live-error.js';
import { request } from './request.js';

export interface PageInfo {
  readonly url: string;
  readonly title: string;
  /** How many pages of the project are open, with this one. */
  readonly tabs: number;
}

export function frozenMessage({ origin }: FoundPage): string {
  return `The page at ${origin} does not answer. It may be busy, asleep, paused in the debugger or showing a dialog.`;
}

/**
 * The parts of a page's answer, and `'silence'` each time that none has come for `patience` milliseconds. They end early
 * if the page goes. Throws `ServerGone` if its server does.
 */
export async function* ask(
  page: FoundPage,
  question: Question,
  patience: number,
  signal?: AbortSignal,
): AsyncGenerator<Part | 'silence'> {
  if (signal?.aborted) return;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  signal?.addEventListener('abort', abort);
  const parts = request<Part>(page.server, `/pages/${page.id}/${question}`, stop.signal);
  let wake: (() => void) | undefined;
  try {
    for (;;) {
      const next = parts.next();
      let hasCome = false;
      const arrive = (): void => {
        hasCome = true;
        wake?.();
      };
      next.then(arrive, arrive);
      while (!hasCome) {
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), patience)));
        clearTimeout(timer);
        if (!hasCome) yield 'silence';
      }
      const { done, value } = await next;
      if (done) return;
      if (value.type === 'failed') throw new LiveError(String(value.message));
      yield value;
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    abort();
  }
}

export function infoOf({ url, title }: Extract<Part, { type: 'page' }>, tabs: number): PageInfo {
  return { url: String(url), title: String(title), tabs };
}

export function entriesOf({ text }: { readonly text: string }): LogEntry[] {
  try {
    return parseLog(text).entries;
  } catch (error) {
    throw new LiveError(`The page's answer cannot be read. ${(error as Error).message}`);
  }
}
