import type { LogEntry } from 'debuggable';
import { changesOf, formatPath } from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { Literal } from '../ui/Tokens.js';
import { Section } from './Section.js';

/** The diff, by path. */
export function Changes({ entry }: { readonly entry: LogEntry }): ReactElement | null {
  const changes = changesOf(entry);
  if (changes === undefined) return null;
  const incomplete = entry.changesCut || changes.length > LIMITS.items;
  return (
    <Section title="Changes">
      <ul>
        {changes.slice(0, LIMITS.items).map(({ path, before, after }, index) => (
          <li key={index} className="diff">
            <span className="t-key">{oneLine(entry.name + formatPath(path))}</span>{' '}
            {before ? (
              <del>
                <Literal value={before} />
              </del>
            ) : (
              <span className="label">added</span>
            )}
            {before && after ? ' → ' : ' '}
            {after ? (
              <ins>
                <Literal value={after} />
              </ins>
            ) : (
              <span className="label">removed</span>
            )}
          </li>
        ))}
      </ul>
      {incomplete && <p className="note">The value is large, and more may have changed.</p>}
      {!incomplete && changes.length === 0 && (
        <p className="note">It was set again, with the same contents.</p>
      )}
    </Section>
  );
}
