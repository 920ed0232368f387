import type { DebugLogger } from '../../log/entry.js';
import { LogWriter } from '../../log/file/writer.js';
import { workerLabel } from './address.js';

/** One message from a worker to its page. */
export interface Batch {
  readonly worker: string;
  /** Whole lines in the log file format. */
  readonly lines: string;
  /** How many of those lines are entries. */
  readonly entries: number;
}

/** A batch of this many characters is sent at once, so that the page hears from a worker that never pauses. */
const FULL_BATCH = 32_000;

/** In a worker: the logger that sends entries to the page. */
export function createSender(channelName: string): Required<DebugLogger> {
  const channel = new BroadcastChannel(channelName);
  const worker = workerLabel();
  const writer = new LogWriter();
  let lines = '';
  let entries = 0;

  function flush(): void {
    if (lines !== '') channel.postMessage({ worker, lines, entries } satisfies Batch);
    lines = '';
    entries = 0;
  }

  function queue(more: string): void {
    if (lines === '') void Promise.resolve().then(flush);
    lines += more;
    if (lines.length > FULL_BATCH) flush();
  }

  // A worker that has closed itself can send nothing more, so its last batch must go first.
  self.close = new Proxy(self.close, {
    apply(close, receiver, args) {
      flush();
      return Reflect.apply(close, receiver, args);
    },
  });

  return {
    log(entry) {
      entries++;
      queue(writer.entry(entry));
    },
    settle: (entry) => queue(writer.outcome(entry)),
  };
}
