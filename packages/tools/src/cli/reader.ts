import type { LogEntry } from 'debuggable';
import { clip } from 'debuggable/internal/analysis';
import { LiveError, readLiveLog, readLiveState, type LiveValue, type PageInfo } from '../live/client.js';
import { CommandError } from './answer.js';
import { LIMITS } from './limits.js';
import { readLogFile } from './log-file.js';

export function describePage({ url, title, tabs }: PageInfo): string {
  const name = title === '' ? '' : ` "${clip(title, LIMITS.name)}"`;
  return `Page${name} at ${clip(url, LIMITS.rowText)}${tabs > 1 ? `, the last used of ${tabs} tabs` : ''}`;
}

export function isUsersError(error: unknown): error is Error {
  return error instanceof CommandError || error instanceof LiveError;
}

/** Where one command gets its entries: a file or, without one, the open page. Each is read once, when first needed. */
export class Reader {
  readonly file: string | undefined;
  /** The page that has answered. */
  page: PageInfo | undefined;
  /** What the file or the page lacks. */
  readonly warnings: string[] = [];
  #entries: Promise<readonly LogEntry[]> | undefined;
  #values: Promise<readonly LiveValue[]> | undefined;

  constructor(file: string | undefined) {
    this.file = file;
  }

  /** Oldest first, up to the entry with the sequence `until`. */
  async entries(until: number | undefined): Promise<readonly LogEntry[]> {
    const entries = await (this.#entries ??= this.#readEntries());
    return until === undefined ? entries : entries.filter(({ sequence }) => sequence <= until);
  }

  /** The open page's values, as they are now. */
  liveValues(): Promise<readonly LiveValue[]> {
    return (this.#values ??= readLiveState(process.cwd()).then(({ page, values, warnings }) => {
      this.page = page;
      this.warnings.push(...warnings);
      return values;
    }));
  }

  async #readEntries(): Promise<readonly LogEntry[]> {
    const { page, log } =
      this.file === undefined
        ? await readLiveLog(process.cwd())
        : { page: undefined, log: await readLogFile(this.file) };
    this.page = page;
    this.warnings.push(...log.warnings);
    return log.entries;
  }
}
