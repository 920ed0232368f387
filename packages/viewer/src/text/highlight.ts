import type { Finder, Token } from 'debuggable/internal/analysis';

interface MarkedToken extends Token {
  /** The text in pieces. Those at odd indices are matches, and those at even indices lie between them. */
  readonly pieces: readonly string[];
}

/** Splits tokens where matches begin and end. A match may span several. */
export function highlight(tokens: readonly Token[], finders: readonly Finder[]): MarkedToken[] {
  if (finders.length === 0) return tokens.map((token) => ({ ...token, pieces: [token.text] }));
  const whole = tokens.map((token) => token.text).join('');
  const marked = new Uint8Array(whole.length);
  for (const finder of finders) for (const [start, end] of finder.ranges(whole)) marked.fill(1, start, end);
  let at = 0;
  return tokens.map((token) => {
    const pieces = [''];
    for (const end = at + token.text.length; at < end; at++) {
      if (marked[at] === pieces.length % 2) pieces.push('');
      pieces[pieces.length - 1] += whole[at]!;
    }
    return { ...token, pieces };
  });
}
