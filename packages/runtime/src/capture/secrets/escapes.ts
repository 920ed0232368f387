/*
 * URLs and JSON each have several ways to spell a character, and they nest. So a secret is not searched for in
 * every spelling. The text is unescaped, one layer at a time, and each layer is searched.
 */

/** How many layers are taken off. JSON in a JSON string in a URL has three. */
export const LAYERS = 3;

const ESCAPE =
  /\+|%[0-7][\da-f]|%[cd][\da-f]%[\da-f]{2}|%e[\da-f](?:%[\da-f]{2}){2}|%f[0-4](?:%[\da-f]{2}){3}|\\u[\da-f]{4}|\\["'\\/bfnrt]/gi;
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

function meaningOf(escape: string): string {
  if (escape === '+') return ' ';
  if (escape[0] === '\\') {
    const letter = escape[1]!;
    return escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (CONTROLS[letter] ?? letter);
  }
  if (escape.length === 3) return String.fromCharCode(parseInt(escape.slice(1), 16));
  try {
    return decodeURIComponent(escape);
  } catch {
    return escape;
  }
}

/** The text with one layer of escapes taken off. It is the same text if it has none. */
export function unescape(text: string): string {
  const mayHaveEscapes = text.includes('%') || text.includes('\\') || text.includes('+');
  return mayHaveEscapes ? text.replace(ESCAPE, meaningOf) : text;
}

/** For each position of `unescape(text)`, and for its end, the position in `text` that it came from. */
export function positionsBeforeUnescaping(text: string): number[] {
  const positions: number[] = [];
  let at = 0;
  for (const { 0: escape, index } of text.matchAll(ESCAPE)) {
    while (at < index) positions.push(at++);
    for (let left = meaningOf(escape).length; left > 0; left--) positions.push(index);
    at += escape.length;
  }
  while (at <= text.length) positions.push(at++);
  return positions;
}
