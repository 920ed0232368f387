import { harmless } from '../../base/report.js';
import { preciseNow } from '../../log/clock.js';
import { recorder } from '../../log/recorder.js';
import type { Adopter } from './adopter.js';
import type { Batch } from './sender.js';

/** The page reads for this many milliseconds, and then leaves as many to the app. */
const SLICE = 8;

/** Beyond this many unread characters, the oldest batches are dropped. */
const CAPACITY = 32_000_000;

/** In the page: the batches that wait to be read. A worker can log faster than the page can keep up with. */
export class Inbox {
  readonly #adopter: Pick<Adopter, 'adopt' | 'reportLoss'>;
  readonly #batches: Batch[] = [];
  #characters = 0;
  #lostEntries = 0;
  #isScheduled = false;

  constructor(adopter: Pick<Adopter, 'adopt' | 'reportLoss'>) {
    this.#adopter = adopter;
  }

  add(batch: Batch): void {
    this.#batches.push(batch);
    this.#characters += batch.lines.length;
    while (this.#characters > CAPACITY) this.#lostEntries += this.#take().entries;
    this.#schedule();
  }

  #take(): Batch {
    const batch = this.#batches.shift()!;
    this.#characters -= batch.lines.length;
    return batch;
  }

  #schedule(): void {
    if (this.#isScheduled || (this.#batches.length === 0 && this.#lostEntries === 0)) return;
    this.#isScheduled = true;
    setTimeout(() => {
      // What a logger does is not logged, here as for the page's own entries.
      recorder.busy = true;
      this.#readSlice();
      recorder.busy = this.#isScheduled = false;
      this.#schedule();
    }, SLICE);
  }

  readonly #readSlice = harmless((): void => {
    if (this.#lostEntries > 0) this.#adopter.reportLoss(this.#lostEntries);
    this.#lostEntries = 0;
    const end = preciseNow() + SLICE;
    while (this.#batches.length > 0 && preciseNow() < end) this.#adopter.adopt(this.#take());
  });
}
