type Field = 'owner' | 'name' | 'kind' | 'role' | 'is';

export interface Term {
  readonly type: 'text' | 'regex' | Field;
  readonly value: string;
  readonly negated: boolean;
}

/** A slash inside makes it a path, such as `/api/users/`, and not a pattern. */
const REGEX = /\/((?:[^/\\]|\\.)+)\/i?(?=\s|$)/y;
/** The closing quote is optional, so that a phrase works while it is being typed. */
const PHRASE = /"([^"]*)(?:"(?=\s|$)|$)/y;
const FIELD = /(owner|name|kind|role|is):(?=\S)/iy;
const WORD = /(\S+)/y;
/** A word that ends in `:` or `,` takes the next one along, so `count: -1` is searched as written. */
const TEXT = /((?:\S*[:,] )*\S*)/y;

/** Splits a filter into terms, all of which an entry must meet. Any text is a valid input. */
export function parseFilter(text: string): Term[] {
  const terms: Term[] = [];
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match !== null) at = pattern.lastIndex;
    return match?.[1];
  }

  function readTerm(negated: boolean): Term {
    const field = take(FIELD)?.toLowerCase() as Field | undefined;
    if (field !== undefined) return { type: field, value: take(PHRASE) ?? take(WORD) ?? '', negated };
    const pattern = take(REGEX);
    if (pattern !== undefined) return { type: 'regex', value: pattern, negated };
    return { type: 'text', value: take(PHRASE) ?? take(TEXT) ?? '', negated };
  }

  for (take(/(\s*)/y); at < text.length; take(/(\s*)/y)) {
    const term = readTerm(take(/(-)(?=\S)/y) !== undefined);
    if (term.value !== '') terms.push(term);
  }
  return terms;
}
