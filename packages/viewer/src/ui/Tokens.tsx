import type { Snapshot } from 'debuggable';
import { literalTokens, type Token } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';

export function Tokens({ tokens }: { readonly tokens: readonly Token[] }): ReactElement {
  return (
    <>
      {tokens.map(({ tone, text }, index) =>
        tone === 'plain' ? (
          text
        ) : (
          <span key={index} className={`t-${tone}`}>
            {text}
          </span>
        ),
      )}
    </>
  );
}

export function Literal({ value }: { readonly value: Snapshot }): ReactElement {
  return <Tokens tokens={literalTokens(value)} />;
}
