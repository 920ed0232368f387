import type { Snapshot } from 'debuggable';
import type { ReactElement } from 'react';
import type { Finder } from '../filter/finders.js';
import { highlight } from '../filter/highlight.js';
import { literalTokens, type Token } from '../model/tokens.js';

interface Props {
  readonly tokens: readonly Token[];
  readonly finders?: readonly Finder[];
}

/** Coloured text, with what the finders find marked. */
export function Tokens({ tokens, finders = [] }: Props): ReactElement {
  return (
    <>
      {highlight(tokens, finders).map(({ tone, text, pieces }, index) => {
        const content =
          pieces.length === 1
            ? text
            : pieces.map((piece, turn) => (turn % 2 ? <mark key={turn}>{piece}</mark> : piece));
        return tone === 'plain' ? (
          content
        ) : (
          <span key={index} className={`t-${tone}`}>
            {content}
          </span>
        );
      })}
    </>
  );
}

export function Literal({ value, room }: { readonly value: Snapshot; readonly room?: number }): ReactElement {
  return <Tokens tokens={literalTokens(value, room)} />;
}
