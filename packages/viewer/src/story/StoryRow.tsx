import { isError, type Query } from 'debuggable/internal/analysis';
import { secretsEdition } from 'debuggable/internal/inspect';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { LogView } from '../model/log-view.js';
import { rowProps } from '../ui/RowList.js';
import { storyCells } from './cells.js';
import type { Line } from './section.js';
import { summaryLabels } from './summary.js';

interface Props {
  readonly view: LogView;
  readonly line: Line;
  readonly query: Query;
  readonly selected: boolean;
  /** The app has been rewound to before this entry. */
  readonly undone: boolean;
}

export function StoryRow({ view, line, query, selected, undone }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef<readonly unknown[]>([]);
  const { type, entry, chapter, depth, open, count, under } = line;
  const isChapter = type === 'chapter';
  const summary = isChapter && chapter.size > 1 ? chapter.summary() : undefined;
  const labels = summary ? summaryLabels(summary) : [];
  // A line is made anew in each frame, and outcomes and chapters change in place, so this lists what the cells show.
  const shown: unknown[] = [
    entry,
    entry.outcome,
    depth,
    count,
    under,
    query,
    secretsEdition,
    isChapter && chapter.size,
  ];
  shown.push(labels.map(({ text }) => text).join());
  useLayoutEffect(() => {
    if (shown.every((part, index) => part === drawn.current[index])) return;
    drawn.current = shown;
    element.current?.replaceChildren(...storyCells(line, labels, view.store.getState().window, query));
  });
  const failed = summary ? summary.errors > 0 : isError(entry);
  return (
    <div
      ref={element}
      className={`row ${type}${failed ? ' error' : ''}${undone ? ' undone' : ''}`}
      data-sequence={entry.sequence}
      {...rowProps(selected)}
      role="treeitem"
      aria-level={depth + 1}
      aria-expanded={open}
    />
  );
}
