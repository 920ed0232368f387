import { formatCount, kindLabel, messageTokens } from 'debuggable/internal/analysis';
import { useCallback, useState, type ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { chainOf, effectsOf } from '../model/causes.js';
import type { Row } from '../model/log-window.js';
import { Tag } from '../ui/Tag.js';
import { Tokens } from '../ui/Tokens.js';
import { useView } from '../ui/hooks.js';
import { usePolled } from '../ui/use-polled.js';
import { Section } from './Section.js';

interface Props {
  readonly row: Row;
  readonly onOpen: (row: Row) => void;
}

function Links({
  rows,
  onOpen,
}: {
  readonly rows: readonly Row[];
  readonly onOpen: Props['onOpen'];
}): ReactElement {
  return (
    <ol>
      {rows.map((row) => (
        <li key={row.position}>
          <button type="button" className="related" onClick={() => onOpen(row)}>
            <Tag label={kindLabel(row.entry)} /> <span className="label clip">{row.entry.owner.name}</span>{' '}
            <span className="clip">
              <Tokens tokens={messageTokens(row.entry)} />
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export function Causes({ row, onOpen }: Props): ReactElement {
  const view = useView();
  // The chain is worked out once, so that it stays when the buffer drops its entries.
  const [{ rows, more }] = useState(() => chainOf(view.store.getState().window, row, LIMITS.related));
  return (
    <Section title="Caused by">
      {more === 'missing' && (
        <p className="note">A call that is not in this log: it was dropped, cleared or muted.</p>
      )}
      {more === 'cut' && <p className="note">The chain goes on. Open its first call to see more.</p>}
      <Links rows={rows} onOpen={onOpen} />
    </Section>
  );
}

export function Effects({ row, onOpen }: Props): ReactElement | null {
  const view = useView();
  const [{ rows, count, dropped }] = usePolled(
    useCallback(() => {
      const { window } = view.store.getState();
      return {
        ...effectsOf(window, row, LIMITS.related),
        dropped: row.entry.kind === 'call' && row.position + 1 < window.first,
      };
    }, [view, row]),
  );
  if (count === 0 && !dropped) return null;
  return (
    <Section title="Effects">
      {dropped && <p className="note">The buffer has dropped this call, and may have dropped its effects.</p>}
      <Links rows={rows} onOpen={onOpen} />
      {count > rows.length && <p className="note">And {formatCount(count - rows.length)} more.</p>}
    </Section>
  );
}
