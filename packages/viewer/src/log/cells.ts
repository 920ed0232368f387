import type { LogEntry } from 'debuggable';
import { oneLine } from 'debuggable/internal/inspect';
import type { Finder } from '../filter/finders.js';
import { highlight } from '../filter/highlight.js';
import type { Query } from '../filter/query.js';
import { LIMITS } from '../limits.js';
import type { Row } from '../model/log-window.js';
import { changeSummary } from '../text/change-summary.js';
import { clip, formatTime } from '../text/format.js';
import { flagLabels, kindLabel, outcomeLabel, type Label } from '../text/labels.js';
import { messageTokens, type Token } from '../text/tokens.js';

/*
 * In a flood every row is replaced many times a second, and the viewer runs on React's development
 * build, which records a stack for each element. So a row's cells are made directly. Strings only ever
 * go through `append`, which takes them as text.
 */

type Content = Node | string;

function span(className: string, ...content: Content[]): HTMLElement {
  const element = document.createElement('span');
  element.className = className;
  element.append(...content);
  return element;
}

function tag({ className, text }: Label): HTMLElement {
  return span(className, text);
}

function mark(text: string): HTMLElement {
  return Object.assign(document.createElement('mark'), { textContent: text });
}

function marked(tokens: readonly Token[], finders: readonly Finder[]): Content[] {
  return highlight(tokens, finders).flatMap(({ tone, pieces }) => {
    const content = pieces.map((piece, turn) => (turn % 2 ? mark(piece) : piece)).filter(Boolean);
    return tone === 'plain' ? content : span(`t-${tone}`, ...content);
  });
}

/** Where a row stands among its causes. */
interface Nesting {
  readonly depth: number;
  /** The cause, if the row has to name it. */
  readonly cause: Row | 'missing' | undefined;
}

function causeTag(cause: Row | 'missing'): HTMLElement {
  const call =
    cause === 'missing' ? 'an earlier call' : oneLine(clip(cause.entry.message, LIMITS.changeText));
  const element = span('cause', `from ${call}`);
  element.title = `Caused by ${call}`;
  return element;
}

function what(entry: LogEntry, { depth, cause }: Nesting, query: Query): HTMLElement {
  const cell = span(
    'what',
    span('message', ...marked(messageTokens(entry), query.inMessage)),
    ...flagLabels(entry).map(tag),
  );
  if (cause !== undefined) cell.append(causeTag(cause));
  if (depth > 0) {
    const indent = span('indent');
    indent.style.width = `${depth}em`;
    cell.prepend(indent);
  }
  const change = changeSummary(entry).map((part, index) => span('clip', index > 0 ? ` ${part}` : part));
  if (change.length > 0) cell.append(span('change', ...change));
  return cell;
}

export function cellsOf(entry: LogEntry, nesting: Nesting, query: Query): HTMLElement[] {
  try {
    const name = oneLine(clip(entry.owner.name, LIMITS.preview));
    const owner = span('owner', ...marked([{ text: name, tone: 'plain' }], query.inOwner));
    owner.title = `${name} #${entry.owner.id}`;
    const cells = [
      span('time', formatTime(entry.time)),
      tag(kindLabel(entry)),
      owner,
      what(entry, nesting, query),
    ];
    return entry.kind === 'call' ? [...cells, tag(outcomeLabel(entry))] : cells;
  } catch {
    return [span('t-mark', 'This entry is malformed.')];
  }
}
