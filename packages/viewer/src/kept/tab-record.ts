import { KINDS, NO_FILTER, type Filter, type Mute } from 'debuggable/internal/analysis';

/** The little that a tab keeps in `sessionStorage` while the app runs. */
export interface TabRecord {
  /** The ids of the pages whose logs are kept, latest first. */
  readonly pages: readonly string[];
  readonly filter: Filter;
}

const VERSION = 1;

export const NO_RECORD: TabRecord = { pages: [], filter: NO_FILTER };

function isListOf(value: unknown, isItem: (item: never) => boolean): boolean {
  return Array.isArray(value) && value.every((item) => isItem(item as never));
}

function isMute(mute: Partial<Mute> | null): boolean {
  return typeof mute?.owner === 'string' && ['string', 'undefined'].includes(typeof mute.name);
}

/** Throws, in words for the user, if the text is damaged or of a later version. */
export function parseRecord(text: string | null): TabRecord {
  if (text === null) return NO_RECORD;
  let saved: Partial<TabRecord & { version: number }> | null | undefined;
  try {
    saved = JSON.parse(text);
  } catch {
    // The checks below find it damaged.
  }
  const { version = 0, pages, filter } = saved ?? {};
  if (version > VERSION) throw new Error('It was saved by a later version of Debuggable.');
  const isSound =
    isListOf(pages, (id) => typeof id === 'string') &&
    typeof filter?.text === 'string' &&
    typeof filter.hidesIdle === 'boolean' &&
    isListOf(filter.hiddenKinds, (kind) => KINDS.includes(kind)) &&
    isListOf(filter.mutes, isMute);
  if (!isSound) throw new Error('What was saved is damaged.');
  return { pages: pages!, filter };
}

export function serializeRecord(record: TabRecord): string {
  return JSON.stringify({ version: VERSION, ...record });
}
