import type { LogEntry } from 'debuggable';
import { drawDiagram, oneLine } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { ValueTree } from '../tree/ValueTree.js';
import { Section } from './Section.js';

function Result({ outcome }: { readonly outcome: LogEntry['outcome'] }): ReactElement {
  if (outcome === undefined) return <p className="note">The call has not ended.</p>;
  if (outcome.status === 'deferred')
    return <p className="note">It returned a promise whose end cannot be watched.</p>;
  if (outcome.value === undefined)
    return <p className="note">It {outcome.status}, with no value captured.</p>;
  return <ValueTree label="Result" roots={[{ label: outcome.status, value: outcome.value }]} openRoots />;
}

/** What an entry captured: its value, or a call's arguments, result and diagram. */
export function Values({ entry }: { readonly entry: LogEntry }): ReactElement {
  const { value, previous, args = [], diagram } = entry;
  return (
    <>
      {value && (
        <Section title="Value">
          {entry.foundLate && (
            <p className="note">
              Code that is not instrumented made this change, at some time before this entry.
            </p>
          )}
          <ValueTree label="Value" roots={[{ label: oneLine(entry.name), value }]} openRoots />
          {previous && entry.changes && (
            <ValueTree label="Previous value" roots={[{ label: 'before', value: previous }]} />
          )}
        </Section>
      )}
      {diagram && (
        <Section title="Diagram">
          <pre tabIndex={0}>{drawDiagram(diagram)}</pre>
        </Section>
      )}
      {args.length > 0 && entry.role === undefined && (
        <Section title="Arguments">
          {entry.argsLate && (
            <p className="note">Captured after the call had begun, so they may have changed by then.</p>
          )}
          <ValueTree
            label="Arguments"
            roots={args.slice(0, LIMITS.items).map((arg, index) => ({ label: String(index), value: arg }))}
            openRoots={args.length === 1}
          />
        </Section>
      )}
      {entry.kind === 'call' && entry.role !== 'input' && (
        <Section title="Result">
          <Result outcome={entry.outcome} />
        </Section>
      )}
    </>
  );
}
