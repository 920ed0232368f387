// What a page and its dev server say to each other over Vite's socket. Each message goes to one peer only.

export const LIVE_EVENT = 'debuggable:live';

export type Question = 'log' | 'state' | 'follow';

export type ToPage =
  | { readonly type: 'roll-call'; readonly id: number }
  | { readonly type: 'ask'; readonly id: number; readonly question: Question }
  /** The reader has taken the last part of this answer, and is ready for another. */
  | { readonly type: 'more'; readonly id: number }
  | { readonly type: 'stop'; readonly id: number };

/** A page sends this when it loads, when it gets the focus, and in reply to the roll call `id`. */
export interface Presence {
  readonly type: 'here';
  readonly id?: number;
  /** The same for each page that the tab loads. */
  readonly tab: string;
  /** How many pages the tab has loaded, with this one. */
  readonly load: number;
  /** Milliseconds since the tab was last used. Unlike a time, this does not depend on the device's clock. */
  readonly idle: number;
  readonly origin: string;
}

export type FromPage = Presence | { readonly type: 'part'; readonly id: number; readonly part: Part };

/** What the State tab knows of a value, beyond what an entry can hold. */
export interface ValueFacts {
  /** Rises with each change of the owner's state, on the scale of sequences. It is 0 until the first. */
  readonly lastChange: number;
  /**
   * The owner has had no call or change, while another of its name has. StrictMode's discarded twin is such an owner,
   * and the State tab folds them away.
   */
  readonly unused: boolean;
}

/** A piece of an answer. Each text of `entries`, `settled` or `values` is a whole log file. */
export type Part =
  | { readonly type: 'page'; readonly url: string; readonly title: string }
  | { readonly type: 'warning'; readonly message: string }
  | { readonly type: 'entries'; readonly text: string }
  /** Calls that were sent before, and have got an outcome since. */
  | { readonly type: 'settled'; readonly text: string }
  /** One state entry for each value, and the facts in the same order. */
  | { readonly type: 'values'; readonly text: string; readonly facts: readonly ValueFacts[] }
  /** All that the page held when it was asked has been sent. Only a followed log goes on after this. */
  | { readonly type: 'caught-up' }
  /** The page is being left, and has sent what it had. */
  | { readonly type: 'left' }
  | { readonly type: 'failed'; readonly message: string };

/** The part of `import.meta.hot` that the channel uses. */
export interface PageSocket {
  on(event: typeof LIVE_EVENT, listener: (message: ToPage) => void): void;
  on(event: 'vite:ws:disconnect', listener: () => void): void;
  send(event: typeof LIVE_EVENT, message: FromPage): void;
}

export interface PageOptions {
  /** The plugin's option. It applies to the page's address and title too. */
  readonly redact?: readonly string[] | false;
}
