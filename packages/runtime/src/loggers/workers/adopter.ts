import { hideKnownSecrets } from '../../capture/secrets/text.js';
import { deliver, deliverOutcome } from '../../log/deliver.js';
import { copyEntry, type LogEntry, type LoggerLike } from '../../log/entry.js';
import type { Fields } from '../../log/file/check.js';
import { readEntry, readOutcome } from '../../log/file/read-record.js';
import { Entry } from '../../log/recorded-entry.js';
import type { Batch } from './sender.js';

/** The page's owners have the ids below this, the first worker's the next as many, and so on. */
const IDS_PER_THREAD = 1e9;

/** How many running calls, and how many ended ones, are remembered as parents. */
const REMEMBERED_CALLS = 10_000;

const NO_PLACE = { file: '', line: 1, column: 1 };

/** Making an entry is what takes a number from the page's sequence. */
function nextInSequence(): Pick<LogEntry, 'sequence' | 'time'> {
  const { sequence, time } = new Entry('event', { name: '', id: 0 }, '', NO_PLACE, undefined);
  return { sequence, time };
}

function remember<Value>(calls: Map<string, Value>, key: string, value: Value): void {
  calls.set(key, value);
  if (calls.size > REMEMBERED_CALLS) calls.delete(calls.keys().next().value!);
}

/**
 * In the page: turns what workers send into entries of the page's log. They are plain data, as those of an
 * imported file are, and no source links to them, so time travel passes them by.
 */
export class Adopter {
  readonly #chooseLogger: () => LoggerLike;
  /** The number of each worker, from 1, by the run id that its lines carry. */
  readonly #threads = new Map<unknown, number>();
  // Calls are known by their worker's run id, and their sequence in that worker.
  readonly #running = new Map<string, { readonly entry: LogEntry; readonly logger: LoggerLike }>();
  readonly #endedSequences = new Map<string, number>();

  constructor(chooseLogger: () => LoggerLike) {
    this.#chooseLogger = chooseLogger;
  }

  adopt({ worker, lines }: Batch): void {
    for (const line of lines.split('\n')) {
      const record = line === '' ? {} : (JSON.parse(line) as Fields);
      if (record.type === 'entry') this.#log(record, worker);
      else if (record.type === 'outcome') this.#settle(record);
    }
  }

  /** Says in the log itself that entries were dropped on their way here. */
  reportLoss(count: number): void {
    const message = `${count} entries were left out, since they came faster than the page could read them`;
    const owner = { name: 'workers', id: IDS_PER_THREAD };
    deliver(
      this.#chooseLogger(),
      { ...nextInSequence(), kind: 'event', owner, name: 'left out', message },
      undefined,
    );
  }

  #log(record: Fields, worker: string): void {
    const sent = readEntry(record);
    const thread = this.#threads.get(record.run) ?? this.#threads.size + 1;
    this.#threads.set(record.run, thread);
    const causes = sent.causes?.flatMap((cause) => this.#sequenceOf(record.run, cause) ?? []);
    const entry = copyEntry({
      ...sent,
      sequence: nextInSequence().sequence,
      owner: { name: `${sent.owner.name} (${worker})`, id: thread * IDS_PER_THREAD + sent.owner.id },
      parent: this.#sequenceOf(record.run, sent.parent),
      causes: causes?.length ? causes : undefined,
    });
    // The worker wrote this text without knowing the page's secrets. Snapshots hide them whenever they are read.
    const { message } = sent;
    Object.defineProperty(entry, 'message', { get: () => hideKnownSecrets(message) });
    const logger = this.#chooseLogger();
    if (entry.kind === 'call')
      remember(this.#running, `${String(record.run)} ${sent.sequence}`, { entry, logger });
    deliver(logger, entry, undefined);
  }

  /** The page's number for a worker's call. */
  #sequenceOf(run: unknown, sent: number | undefined): number | undefined {
    const key = `${String(run)} ${sent}`;
    return this.#running.get(key)?.entry.sequence ?? this.#endedSequences.get(key);
  }

  #settle(record: Fields): void {
    const key = `${String(record.run)} ${String(record.sequence)}`;
    const call = this.#running.get(key);
    if (call === undefined) return;
    this.#running.delete(key);
    remember(this.#endedSequences, key, call.entry.sequence);
    deliverOutcome(call.logger, Object.assign(call.entry, { outcome: readOutcome(record) }));
  }
}
