import { formatLiteral } from '../../capture/format.js';
import { isComposite, nodeOf, type CompositeNode, type Snapshot } from '../../capture/snapshot.js';
import type { Masker, Volatile } from './volatile.js';

/** A value as two runs are compared by it: its text with placeholders, and the volatile parts that those stand for. */
export interface Likeness {
  readonly text: string;
  readonly parts: readonly Volatile[];
}

const NO_PARTS: readonly Volatile[] = [];

export const BLANK: Likeness = { text: '', parts: NO_PARTS };

function byText(a: Likeness, b: Likeness): number {
  return a.text < b.text ? -1 : Number(a.text > b.text);
}

/** Keys, and the items of a Set, are sorted, because replies that arrive in another order add them in another order. */
function sortedMembers(node: CompositeNode, masker: Masker): string[] {
  const { found } = masker;
  const start = found.length;
  const members = node.values.map((value, index): Likeness => {
    const key = 'keys' in node ? node.keys[index]! : '';
    // A stack has the dev server's addresses, and the lines of whatever code was loaded.
    if (node.type === 'error' && key === 'stack') return BLANK;
    const label = node.type === 'map' ? textOf(key as Snapshot, '', masker) : masker.key(String(key));
    const text = `${label}:${textOf(value, typeof key === 'string' ? key : '', masker)}`;
    return { text, parts: found.length > start ? found.splice(start) : NO_PARTS };
  });
  members.sort(byText);
  return members.map(({ text, parts }, index) => {
    const hasTwin = text === members[index - 1]?.text || text === members[index + 1]?.text;
    for (const part of parts) found.push(hasTwin && part.type === 'word' ? { ...part, isLoose: true } : part);
    return text;
  });
}

/** `key` is the name that the value goes by, which may say that it is a measurement. */
export function textOf(snapshot: Snapshot, key: string, masker: Masker): string {
  const node = nodeOf(snapshot);
  if (typeof node === 'string') return JSON.stringify(masker.text(node));
  if (typeof node === 'number') return masker.number(node, key);
  if (typeof node !== 'object') return formatLiteral(snapshot);
  if (node.type === 'handle') return textOf(node.value, key, masker);
  if (node.type === 'falsy' && Object.is(node.value, 0)) return masker.number(0, key);
  if (node.type === 'date') return masker.time(node.time) ?? formatLiteral(snapshot);
  if (!isComposite(node)) return masker.text(formatLiteral(snapshot));
  const members =
    node.type === 'array' || node.type === 'binary'
      ? node.values.map((item) => textOf(item, key, masker))
      : sortedMembers(node, masker);
  return `${node.className ?? node.type} ${node.size}(${members.join()})`;
}

/** Joins a text that `masker` has just helped to make with the parts that it took out. */
export function likenessOf(text: string, { found }: Masker): Likeness {
  return { text, parts: found.length > 0 ? found.splice(0) : NO_PARTS };
}
