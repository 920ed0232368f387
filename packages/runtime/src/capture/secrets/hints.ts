/** Patterns that find where a text may name a secret, far faster than a parser could. */
export interface Hints {
  /** Rules out nearly every text, with all the layers of escapes beneath it, since no escape changes a letter. */
  readonly gate: RegExp;
  /** Matches in each name that may be a secret's. Its first group matches where credentials may follow with no name. */
  readonly places: RegExp;
}

/** A pattern for a name with or without separators: `api_key` and `api-key` for `apikey`. */
function patternOf(name: string): string {
  return [...name].map((character) => character.replace(/[$()*+.?[\\\]^{|}]/, '\\$&')).join('[-_]?');
}

/** The start of `://user:`, with its slashes escaped or not, and the schemes of an Authorization header. */
const ANY_CREDENTIALS = String.raw`/\\{0,7}/[^\s/:]{0,200}:|3A%(?:25){0,2}2F|bearer|basic`;
const CREDENTIALS = String.raw`(://(?=[^\s/:]{0,200}:)|bearer |basic )`;

export function hintsFor(names: readonly string[], withCredentials: boolean): Hints {
  const patterns = names.map(patternOf);
  // Escapes do change a name that has other characters than these.
  const escapes = names.every((name) => /^[\w-]+$/.test(name)) ? [] : [String.raw`%|\\u`];
  return {
    gate: new RegExp([...patterns, ...escapes, ...(withCredentials ? [ANY_CREDENTIALS] : [])].join('|'), 'i'),
    places: new RegExp([withCredentials ? CREDENTIALS : '((?!))', ...patterns].join('|'), 'gi'),
  };
}
