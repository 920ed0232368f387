import type { LogEntry } from 'debuggable';
import { messageOf, type Filter } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import { PageText } from './page-text.js';
import type { Shelf } from './shelf.js';
import { NO_RECORD, parseRecord, serializeRecord, type TabRecord } from './tab-record.js';

export interface Surroundings {
  readonly shelf: Shelf;
  /** A function, because reading `sessionStorage` can throw. */
  readonly session: () => Storage;
  /** What this frame's keys in `session` start with. */
  readonly key: string;
  readonly pageId: string;
  readonly entries: () => readonly LogEntry[];
  readonly warn: (text: string) => void;
}

function reasonOf(error: unknown): string {
  const reasons: Readonly<Record<string, string>> = {
    QuotaExceededError: "The browser's storage is full.",
    SecurityError: "The browser's storage is blocked.",
    VersionError: 'The storage belongs to a later version of Debuggable.',
  };
  return reasons[(error as Error | null)?.name ?? ''] ?? messageOf(error);
}

/**
 * Keeps a tab's logs from one page to the next. The log goes to the shelf whenever it is quiet, which is what a crash
 * leaves. A page that is being left cannot wait for the shelf, so it hands its log over in `sessionStorage`, and
 * the next page moves it to the shelf.
 */
export class Keeper {
  readonly #around: Surroundings;
  readonly #text = new PageText();
  #record = NO_RECORD;
  /** Logs that were handed over, until they are on the shelf. */
  readonly #handed = new Map<string, string>();
  readonly #warned = new Set<string>();
  /** The buffer's changes are counted, to tell whether it is quiet and whether the shelf is up to date. */
  #changes = 0;
  #shelved = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  get filter(): Filter {
    return this.#record.filter;
  }

  /** The ids of the earlier pages, latest first. */
  get earlier(): string[] {
    return this.#record.pages.filter((id) => id !== this.#around.pageId).slice(0, LIMITS.keptPages);
  }

  start(): void {
    const { session, key, shelf, pageId } = this.#around;
    try {
      this.#record = parseRecord(session().getItem(key));
      for (const id of this.earlier) this.#takeOver(id);
    } catch (error) {
      this.#warn("The previous page's log could not be read.", error);
      this.#store(NO_RECORD, true);
    }
    // Whatever is wrong with the shelf is told when a log is read or written.
    shelf.tidy([pageId, ...this.#record.pages]).catch(() => {});
    if (this.#around.entries().length > 0) this.noteChange();
  }

  /** The text of an earlier page's log. It rejects in words for the user. */
  async read(id: string): Promise<string> {
    const text =
      this.#handed.get(id) ??
      (await this.#around.shelf.read(id).catch((error: unknown) => {
        throw new Error(reasonOf(error));
      }));
    if (typeof text === 'string') return text;
    throw new Error(text === undefined ? 'The browser no longer has it.' : 'What was saved is damaged.');
  }

  keepFilter(filter: Filter): void {
    this.#store({ ...this.#record, filter });
  }

  noteChange(): void {
    this.#changes++;
    if (this.#timer === undefined) this.#awaitQuiet(0);
  }

  /** Forgets the logs of the earlier pages and, with `all`, what is kept of this one. */
  forget(all: boolean): void {
    const { pageId } = this.#around;
    this.#keepOnly(this.#record.pages.filter((id) => id === pageId && !all));
  }

  /** Puts the log on the shelf now, if that is behind. */
  save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const changes = this.#changes;
    const text = this.#unsavedText();
    if (text === undefined) return;
    this.#around.shelf.write(this.#around.pageId, text).then(
      () => (this.#shelved = changes),
      (error: unknown) => this.#warn('The log may not survive a reload or a crash.', error),
    );
  }

  /** The page is being left. */
  handOver(): void {
    const { session, pageId } = this.#around;
    const text = this.#unsavedText();
    if (text === undefined) return;
    try {
      const storage = session();
      let used = 0;
      for (let index = 0; index < storage.length; index++)
        used += storage.getItem(storage.key(index)!)!.length;
      // The app's next page may write before the viewer has taken the log out, so most of the room stays free.
      if (used + text.length <= LIMITS.sessionShare) return storage.setItem(this.#keyOf(pageId), text);
    } catch {
      // The shelf is the last resort.
    }
    this.save();
  }

  /** The page is back from the browser's history, and other pages of the tab have run meanwhile. */
  resume(): void {
    this.#removeHanded(this.#around.pageId);
    this.start();
  }

  #awaitQuiet(waited: number): void {
    const changes = this.#changes;
    this.#timer = setTimeout(() => {
      if (changes === this.#changes || waited >= LIMITS.keptWait) this.save();
      else this.#awaitQuiet(waited + LIMITS.keptQuiet);
    }, LIMITS.keptQuiet);
  }

  /** Also lists this page among the tab's, or takes it off the list if its log has been emptied. */
  #unsavedText(): string | undefined {
    if (this.#text.isStale) this.#changes++;
    if (this.#shelved === this.#changes) return undefined;
    const { entries, pageId } = this.#around;
    const text = this.#text.of(entries());
    this.#keepOnly(text === undefined ? this.earlier : [pageId, ...this.earlier]);
    return text;
  }

  #keepOnly(pages: readonly string[]): void {
    if (pages.join() === this.#record.pages.join()) return;
    const gone = this.#record.pages.filter((id) => !pages.includes(id));
    for (const id of gone) this.#removeHanded(id);
    if (gone.length > 0) this.#around.shelf.remove(gone).catch(() => {});
    this.#store({ ...this.#record, pages });
  }

  #takeOver(id: string): void {
    const text = this.#around.session().getItem(this.#keyOf(id));
    if (text === null) return;
    this.#handed.set(id, text);
    this.#around.shelf
      .write(id, text)
      .then(
        () => this.#handed.delete(id),
        // This page can still show it from memory.
        () => {},
      )
      .finally(() => this.#removeHanded(id));
  }

  #removeHanded(id: string): void {
    try {
      this.#around.session().removeItem(this.#keyOf(id));
    } catch {
      // Blocked storage has nothing to remove.
    }
  }

  #store(record: TabRecord, isQuiet = false): void {
    this.#record = record;
    try {
      this.#around.session().setItem(this.#around.key, serializeRecord(record));
    } catch (error) {
      if (!isQuiet) this.#warn('The log and the filter will not survive a reload.', error);
    }
  }

  #keyOf(id: string): string {
    return `${this.#around.key}:${id}`;
  }

  /** Each cause is told once. */
  #warn(consequence: string, error: unknown): void {
    const reason = reasonOf(error);
    if (!this.#warned.has(reason)) this.#around.warn(`${consequence} ${reason}`);
    this.#warned.add(reason);
  }
}
