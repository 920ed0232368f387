// Reads the open page of a project's dev server. `directory` is where the command runs.
import type { LogEntry, ParsedLog, Snapshot } from 'debuggable';
import type { Part, ValueFacts } from 'debuggable/internal/live-page';
import { findPages, PATIENCE } from './find-pages.js';
import { LiveError } from './live-error.js';
import { ask, entriesOf, frozenMessage, infoOf, type PageInfo } from './parts.js';
import { ServerGone } from './request.js';

export { followLiveLog, type FollowEvent } from './follow.js';
export { LiveError, type PageInfo };

export interface LiveValue extends ValueFacts {
  readonly owner: string;
  readonly ownerId: number;
  readonly name: string;
  readonly value: Snapshot;
}

/** How often a question is put, if the page goes before it has answered. */
const ATTEMPTS = 3;

interface Answer<Item> {
  readonly page: PageInfo;
  readonly items: Item[];
  readonly warnings: string[];
}

async function readAnswer<Item>(
  directory: string,
  question: 'log' | 'state',
  itemsOf: (part: Part) => Item[],
): Promise<Answer<Item>> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const pages = await findPages(directory);
    const batches: Item[][] = [];
    const warnings: string[] = [];
    let page: PageInfo | undefined;
    try {
      for await (const part of ask(pages[0]!, question, PATIENCE)) {
        if (part === 'silence') throw new LiveError(frozenMessage(pages[0]!));
        if (part.type === 'caught-up' && page) return { page, items: batches.flat(), warnings };
        if (part.type === 'page') page = infoOf(part, pages.length);
        else if (part.type === 'warning') warnings.push(String(part.message));
        else batches.push(itemsOf(part));
      }
    } catch (error) {
      if (!(error instanceof ServerGone)) throw error;
    }
  }
  throw new LiveError('The page keeps reloading before it has answered. Try again, or use --follow.');
}

/** The entries that the page holds. The log's warnings say what it no longer has. */
export async function readLiveLog(directory: string): Promise<{ page: PageInfo; log: ParsedLog }> {
  const itemsOf = (part: Part): LogEntry[] => (part.type === 'entries' ? entriesOf(part) : []);
  const { page, items, warnings } = await readAnswer(directory, 'log', itemsOf);
  return { page, log: { entries: items, warnings } };
}

function valuesOf(part: Part): LiveValue[] {
  if (part.type !== 'values') return [];
  return entriesOf(part).map(({ owner, name, value }, index) => {
    const { lastChange, unused } = part.facts[index]!;
    return { owner: owner.name, ownerId: owner.id, name, value: value!, lastChange, unused };
  });
}

/** The page's current values, as the State tab has them. The oldest owner comes first. */
export async function readLiveState(
  directory: string,
): Promise<{ page: PageInfo; values: LiveValue[]; warnings: string[] }> {
  const { page, items, warnings } = await readAnswer(directory, 'state', valuesOf);
  return { page, values: items, warnings };
}
