import type { LogEntry } from 'debuggable';
import { isError, type Query } from 'debuggable/internal/analysis';
import { secretsEdition } from 'debuggable/internal/inspect';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { causeToName, depthOf, startersOf } from '../model/causes.js';
import type { LogView } from '../model/log-view.js';
import { rowProps } from '../ui/RowList.js';
import { cellsOf } from './cells.js';

interface Props {
  readonly view: LogView;
  readonly position: number;
  readonly entry: LogEntry;
  readonly query: Query;
  readonly selected: boolean;
  /** The app has been rewound to before this entry. */
  readonly undone: boolean;
}

export function LogRow({ view, position, entry, query, selected, undone }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  // The first depth is kept, so that the row does not shift when its causes are dropped.
  const [depth] = useState(() => depthOf(view.store.getState().window, { position, entry }, LIMITS.indent));
  // A call's outcome is set on the same entry when it ends, so the cells depend on it as well.
  const { outcome } = entry;
  // So do they on the secrets that are known, since one may come to light after the row was drawn.
  const secrets = secretsEdition;
  useLayoutEffect(() => {
    const { window, rows } = view.store.getState();
    const cause = causeToName(window, rows, { position, entry }, LIMITS.indent);
    const starters = startersOf(window, { position, entry });
    element.current?.replaceChildren(...cellsOf(entry, query, { depth, cause, starters }));
  }, [view, position, entry, outcome, depth, query, secrets]);
  const className = `row${isError(entry) ? ' error' : ''}${undone ? ' undone' : ''}`;
  return (
    <div
      ref={element}
      className={className}
      data-sequence={entry.sequence}
      data-depth={depth}
      {...rowProps(selected)}
    />
  );
}
