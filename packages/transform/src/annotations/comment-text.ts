import type { Comment } from 'oxc-parser';
import type { Span } from '../syntax/tree.js';
import type { MarkerName } from './model.js';

export interface CommentTag {
  readonly name: MarkerName;
  readonly isFile: boolean;
  readonly span: Span;
  /** It ends a line of JSDoc without a sentence's end before it, so it may be a mere mention. */
  readonly isLoose: boolean;
  /** The text between its parentheses. Null if they do not close. */
  readonly options: string | null | undefined;
}

const TAG = /(?<=^|[\s*/])@(file:)?(Debuggable|IgnoreDebuggable|FocusDebuggable|Redact)(?![\w$:-])/g;

function closingParenthesis(text: string, open: number): number {
  let depth = 0;
  for (const match of text.slice(open).matchAll(/(["'`])(?:\\.|[^\\])*?\1|[()]/g)) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && --depth === 0) return open + match.index;
  }
  return -1;
}

/**
 * The markers in a comment. One counts at the start of a line, or in JSDoc at the end of a line too. A
 * mention within a sentence or an example does not.
 */
export function tagsIn(comment: Comment): CommentTag[] {
  const text = comment.value;
  const offset = comment.start + 2;
  const tags: CommentTag[] = [];
  let previousEnd = -1;
  for (const match of text.matchAll(TAG)) {
    if (match.index < previousEnd) continue;
    const nameEnd = match.index + match[0].length;
    // `@Debuggable ({ … })` has options, and `@Debuggable (for now)` a remark.
    const open = nameEnd + (/^[ \t]+(?=\(\s*\{)/.exec(text.slice(nameEnd))?.[0].length ?? 0);
    const close = text[open] === '(' ? closingParenthesis(text, open) : undefined;
    const end = close === undefined || close < 0 ? open : close + 1;
    const before = text.slice(0, match.index);
    const startsLine = /^[\s*/]*$/.test(
      text.slice(Math.max(previousEnd, before.lastIndexOf('\n') + 1), match.index),
    );
    const endsDocLine =
      comment.type === 'Block' && text[0] === '*' && /^[ \t*]*(?:\r?\n|$|@)/.test(text.slice(end));
    const isLoose = !startsLine && !/(?:[.!?]|@\w+)\s+$/.test(before);
    const inExample = before.split('```').length % 2 === 0;
    // A `@Redact` that is missed gives a secret away, so it gets the benefit of the doubt.
    if (inExample || !(startsLine || endsDocLine) || (isLoose && match[0] !== '@Redact')) continue;
    previousEnd = end;
    tags.push({
      name: match[2] as MarkerName,
      isFile: match[1] !== undefined,
      isLoose,
      span: { start: offset + match.index, end: offset + end },
      options:
        close === undefined
          ? undefined
          : close < 0
            ? null
            : text.slice(open + 1, close).replace(/^[ \t]*\*/gm, ''),
    });
  }
  return tags;
}

/** What to erase of a comment: its markers, their lines if that leaves them blank, or all of it. */
export function erasedSpans(comment: Comment, tags: readonly CommentTag[], code: string): Span[] {
  let rest = code.slice(comment.start, comment.end);
  for (const { span } of tags.toReversed())
    rest = rest.slice(0, span.start - comment.start) + rest.slice(span.end - comment.start);
  if (/^[\s*/]*$/.test(rest)) return [comment];
  return tags.map(({ span }) => {
    const lead = /(?:\r?\n[ \t]*\*?)?[ \t]*$/.exec(code.slice(comment.start + 2, span.start))![0];
    const ownsLine = lead.includes('\n') && /^[ \t]*\r?\n/.test(code.slice(span.end, comment.end));
    return { start: span.start - (ownsLine || !lead.includes('\n') ? lead.length : 0), end: span.end };
  });
}
