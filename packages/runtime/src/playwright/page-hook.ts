import { LogWriter } from '../log-file/writer.js';
import { addListener } from '../loggers/default.js';

/** The function that the Playwright fixture puts in each page, ahead of the page's scripts. */
export const BINDING = '__debuggableRecord';

export type Binding = (lines: string) => Promise<void>;

let hasLooked = false;

/** Sends the log to the test that drives this page, if one does. Only instrumented code leads here. */
export function connectToTest(): void {
  if (hasLooked) return;
  hasLooked = true;
  const send = (globalThis as { [BINDING]?: Binding })[BINDING];
  if (typeof send !== 'function') return;
  const writer = new LogWriter();
  let unsent = '';

  function flush(): void {
    // The test may be over, which is no concern of the page.
    send!(unsent).catch(() => {});
    unsent = '';
  }

  /** A microtask, unlike a timer, runs before the page can navigate, and under a fake clock. */
  function queue(lines: string): void {
    if (unsent === '' && lines !== '') queueMicrotask(flush);
    unsent += lines;
  }

  queue(writer.header());
  addListener({
    log: (entry) => queue(writer.entry(entry)),
    settle: (entry) => queue(writer.outcome(entry)),
  });
}
