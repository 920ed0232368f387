import { LIMITS } from '../limits.js';

/** Where the logs of pages are kept. A page's id starts with the time at which it was loaded. */
export interface Shelf {
  read(id: string): Promise<unknown>;
  write(id: string, text: string): Promise<unknown>;
  remove(ids: readonly string[]): Promise<unknown>;
  /** Removes what closed tabs have left behind. */
  tidy(spared: readonly string[]): Promise<unknown>;
}

const DATABASE = 'debuggable-viewer';
const VERSION = 1;
const LOGS = 'logs';

/** The database is open for one transaction at a time, so it never stands in the way of an app that deletes it. */
function transact<T>(
  mode: IDBTransactionMode,
  work: (logs: IDBObjectStore) => IDBRequest<T> | void,
): Promise<T | undefined> {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.addEventListener('upgradeneeded', () => opening.result.createObjectStore(LOGS));
    opening.addEventListener('success', () => resolve(opening.result));
    opening.addEventListener('error', (event) => {
      // Firefox would report it to the app's error handlers as well.
      event.preventDefault();
      reject(opening.error);
    });
  }).then((database) =>
    new Promise<T | undefined>((resolve, reject) => {
      const transaction = database.transaction(LOGS, mode);
      const request = work(transaction.objectStore(LOGS));
      transaction.addEventListener('complete', () => resolve(request?.result));
      transaction.addEventListener('abort', () => reject(transaction.error));
    }).finally(() => database.close()),
  );
}

/** IndexedDB outlives a crash of the page, and does not share the few megabytes that the app has in web storage. */
export const databaseShelf: Shelf = {
  read: (id) => transact('readonly', (logs) => logs.get(id)),
  write: (id, text) => transact('readwrite', (logs) => logs.put(text, id)),
  remove: (ids) => transact('readwrite', (logs) => ids.forEach((id) => logs.delete(id))),
  async tidy(spared) {
    const ids = ((await transact('readonly', (logs) => logs.getAllKeys())) ?? []).map(String);
    const others = ids.filter((id) => !spared.includes(id)).reverse();
    const isRecent = (id: string): boolean => Date.now() - Number.parseInt(id) < LIMITS.keptAge;
    const old = others.filter((id, index) => index >= LIMITS.keptOfOtherTabs || !isRecent(id));
    return old.length > 0 && this.remove(old);
  },
};
