import type { LogEntry } from 'debuggable';
import { changeSummary, clip, formatCount, formatTime } from 'debuggable/internal/analysis';
import { oneLine, type LiveOwner } from 'debuggable/internal/inspect';
import { useCallback, useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import type { LogView } from '../model/log-view.js';
import { useModel } from '../ui/hooks.js';
import { IconButton } from '../ui/IconButton.js';
import { Literal } from '../ui/Tokens.js';
import { usePolled } from '../ui/use-polled.js';
import { pastValuesOf } from './past-values.js';

/** The source whose history is on show. */
export interface Subject {
  /** The log that it belongs to. Ids mean something else in another. */
  readonly view: LogView;
  readonly owner: LiveOwner;
  readonly name: string;
  readonly opener: HTMLElement;
}

interface Props {
  readonly subject: Subject;
  readonly onClose: () => void;
}

/** A change inside a value is told by its path, since two previews of the whole would look alike. */
function Change({ entry }: { readonly entry: LogEntry }): ReactElement {
  if (entry.value === undefined) return <>[removed]</>;
  return entry.changes?.[0]?.path.length ? (
    <>{changeSummary(entry).join(' ')}</>
  ) : (
    <Literal value={entry.value} />
  );
}

/** The values that one source has had, the latest first. Each leads to its entry in the log. */
export function History({ subject, onClose }: Props): ReactElement {
  const { owner, name, opener } = subject;
  const model = useModel();
  const [most, setMost] = useState<number>(LIMITS.itemsPerPage);
  const [{ values, older }] = usePolled(
    useCallback(() => pastValuesOf(model.entries, owner.id, name, most), [model, owner.id, name, most]),
  );
  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current?.focus(), [subject]);
  // A first value often has no entry of its own.
  const first = older === 0 ? values.at(-1)?.entry.previous : undefined;
  const title = oneLine(`History of ${owner.name}.${name}`);

  function close(): void {
    opener.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (step === undefined) return close();
    const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('.past')];
    rows[rows.indexOf(event.target as HTMLElement) + step]?.focus();
  }

  return (
    <section ref={panel} className="history" aria-label={title} tabIndex={-1} onKeyDown={onKeyDown}>
      <div className="group">
        <b className="clip grow">{title}</b>
        <IconButton icon="close" label="Close history" onClick={close} />
      </div>
      <div className="history-body">
        {values.map(({ entry, cause }, index) => (
          <button
            key={entry.sequence}
            type="button"
            className="past"
            title="Show in the log"
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => model.reveal(entry.sequence)}
          >
            <span className="clip">
              <Change entry={entry} />
            </span>{' '}
            <span className="past-time">{formatTime(entry.time)}</span>{' '}
            {(cause || entry.foundLate) && (
              <span className="past-cause clip">
                {cause ? oneLine(clip(cause.message, LIMITS.preview)) : 'found late'}
              </span>
            )}
          </button>
        ))}
        {first && (
          <p className="note">
            <span>Before:</span>{' '}
            <span className="past-first clip">
              <Literal value={first} />
            </span>
          </p>
        )}
        {values.length === 0 && <p className="note">The log holds no change of this value.</p>}
        {older > 0 && (
          <button type="button" className="link note" onClick={() => setMost(most + LIMITS.itemsPerPage)}>
            Show more of {formatCount(older)} older
          </button>
        )}
      </div>
    </section>
  );
}
