import type { LogEntry } from 'debuggable';
import {
  because,
  changeSummary,
  clip,
  flagLabels,
  formatTime,
  kindLabel,
  leadingChanges,
  messageTokens,
  outcomeLabel,
  type Finder,
  type Label,
  type Query,
  type Token,
} from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import { highlight } from '../text/highlight.js';
import { LIMITS } from '../limits.js';
import type { Row } from '../model/log-window.js';

/*
 * In a flood every row is replaced many times a second, and the viewer runs on React's development
 * build, which records a stack for each element. So a row's cells are made directly. Strings only ever
 * go through `append`, which takes them as text.
 */

type Content = Node | string;

export function span(className: string, ...content: Content[]): HTMLElement {
  const element = document.createElement('span');
  element.className = className;
  element.append(...content);
  return element;
}

export function tag({ className, text }: Label): HTMLElement {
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

/** Where a row stands among the others. */
interface Setting {
  readonly depth: number;
  /** The cause, if the row has to name it. */
  readonly cause: Row | 'missing' | undefined;
  /** For a render, the changes that started it. */
  readonly starters: readonly LogEntry[] | undefined;
  /** What the story puts around the message. */
  readonly before?: readonly HTMLElement[];
  readonly after?: readonly HTMLElement[];
  readonly time?: number;
  /** The owner comes after the message, so that the tree's left edge is unbroken. */
  readonly ownerLast?: boolean;
}

function causeTag(cause: Row | 'missing'): HTMLElement {
  const call =
    cause === 'missing' ? 'an earlier call' : oneLine(clip(cause.entry.message, LIMITS.changeText));
  const element = span('cause', `from ${call}`);
  element.title = `Caused by ${call}`;
  return element;
}

function message(entry: LogEntry, lead: readonly Token[] | undefined, query: Query): HTMLElement[] {
  if (lead === undefined) return [span('message', ...marked(messageTokens(entry), query.inMessage))];
  // The whole value only fills the room that is left, so it is not worth a node for each of its tokens.
  const rest: Token = { text: oneLine(clip(entry.message, LIMITS.rowText)), tone: 'plain' };
  return [
    span('lead', ...marked(lead, query.inMessage)),
    span('message rest', ...marked([rest], query.inMessage)),
  ];
}

function what(entry: LogEntry, query: Query, setting: Setting): HTMLElement {
  const { depth, cause, starters = [], before = [], after = [] } = setting;
  const lead = leadingChanges(entry);
  const [text, ...rest] = message(entry, lead, query);
  const cell = span('what', ...before, text!, ...after, ...flagLabels(entry).map(tag));
  if (cause !== undefined && starters.length === 0) cell.append(causeTag(cause));
  if (depth > 0) {
    const indent = span('indent');
    indent.style.width = `${depth}em`;
    cell.prepend(indent);
  }
  const parts = starters.length > 0 ? [because(starters)] : lead ? [] : changeSummary(entry);
  const change = parts.map((part, index) => span('clip', index > 0 ? ` ${part}` : part));
  cell.append(...rest);
  if (change.length > 0) cell.append(span('change', ...change));
  return cell;
}

export function cellsOf(entry: LogEntry, query: Query, setting: Setting): HTMLElement[] {
  try {
    const name = oneLine(clip(entry.owner.name, LIMITS.preview));
    const owner = span('owner', ...marked([{ text: name, tone: 'plain' }], query.inOwner));
    owner.title = `${name} #${entry.owner.id}`;
    const start = [span('time', formatTime(setting.time ?? entry.time)), tag(kindLabel(entry))];
    const rest = [what(entry, query, setting), ...(entry.kind === 'call' ? [tag(outcomeLabel(entry))] : [])];
    return setting.ownerLast ? [...start, ...rest, owner] : [...start, owner, ...rest];
  } catch {
    return [span('t-mark', 'This entry is malformed.')];
  }
}
