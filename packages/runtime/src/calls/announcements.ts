/*
 * A store that tells its subscribers from a timer leaves no trace of which change it is telling them of. Its adapter
 * knows, and says so here for as long as the subscribers run.
 */

/** The entries of a change. There are none if only something that is not logged has changed, such as a timestamp. */
export type Announcement = readonly { readonly name: string; readonly sequence: number }[];

let current: Announcement | undefined;

export function currentAnnouncement(): Announcement | undefined {
  return current;
}

export function announcing<T>(announcement: Announcement | undefined, tell: () => T): T {
  const outer = current;
  current = announcement;
  try {
    return tell();
  } finally {
    current = outer;
  }
}
