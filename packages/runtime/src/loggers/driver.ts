import { LogWriter } from '../log/file/writer.js';
import { addListener } from '../log/switch.js';

/** A program that drives the page, such as a test, gets the log by defining a global function of this name. */
export const BINDING = '__debuggableRecord';

export type Binding = (lines: string) => Promise<void>;

/** Sends the log to that program, in the log file format. The function must be there before the page's scripts run. */
export function connectToDriver(): void {
  const send = (globalThis as { [BINDING]?: Binding })[BINDING];
  if (typeof send !== 'function') return;
  const writer = new LogWriter();
  let unsent = '';

  function flush(): void {
    // The driver may have gone, which is no concern of the page.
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
