import { Highlight, type PrismTheme } from 'prism-react-renderer';
import { useState, type ReactNode } from 'react';

/** The colours are in the style sheet, where they follow the theme. */
const NO_THEME: PrismTheme = { plain: {}, styles: [] };
const ANNOTATION = /@\w*Debuggable|@Redact|\bdebuggable\(/;

export function Source({ files }: { files: Readonly<Record<string, string>> }): ReactNode {
  const names = Object.keys(files);
  const [shown, setShown] = useState(names[0]!);
  return (
    <section className="source" aria-label="Source">
      <div className="files">
        {names.map((name) => (
          <button key={name} aria-pressed={name === shown} onClick={() => setShown(name)}>
            {name}
          </button>
        ))}
      </div>
      <Highlight code={files[shown]!.trimEnd()} language="tsx" theme={NO_THEME}>
        {({ tokens: lines, getTokenProps }) => (
          <pre key={shown} tabIndex={0}>
            {lines.map((line, number) => (
              <div
                key={number}
                data-annotation={ANNOTATION.test(line.map((token) => token.content).join(''))}
              >
                {line.map((token, index) => (
                  <span key={index} {...getTokenProps({ token })} />
                ))}
              </div>
            ))}
          </pre>
        )}
      </Highlight>
    </section>
  );
}
