import { isError, summaryLabels, type Label, type Query } from 'debuggable/internal/analysis';
import { secretsEdition } from 'debuggable/internal/inspect';
import { memo, useLayoutEffect, useRef, type ReactElement } from 'react';
import type { LogView } from '../model/log-view.js';
import { rowProps } from '../ui/RowList.js';
import { storyCells } from './cells.js';
import type { Line } from './section.js';

/** What a row shows of its line in one frame. */
interface Look {
  readonly line: Line;
  readonly query: Query;
  readonly labels: readonly Label[];
  readonly failed: boolean;
  /** A line is made anew in each frame, and outcomes and chapters change in place, so this lists what the cells show. */
  readonly parts: readonly unknown[];
}

export function lookOf(line: Line, query: Query): Look {
  const { type, entry, chapter, depth, count, under } = line;
  const size = type === 'chapter' ? chapter.size : 0;
  const summary = size > 1 ? chapter.summary() : undefined;
  const labels = summary ? summaryLabels(summary) : [];
  const gist = labels.map(({ text }) => text).join();
  const parts = [entry, entry.outcome, depth, count, under, query, secretsEdition, size, gist];
  return { line, query, labels, failed: summary ? summary.errors > 0 : isError(entry), parts };
}

function hasSameCells(one: Look | undefined, other: Look): boolean {
  return other.parts.every((part, index) => part === one?.parts[index]);
}

interface Props {
  readonly view: LogView;
  readonly look: Look;
  readonly selected: boolean;
  /** The app has been rewound to before this entry. */
  readonly undone: boolean;
}

function Row({ view, look, selected, undone }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef<Look>(undefined);
  const { line, labels, query, failed } = look;
  useLayoutEffect(() => {
    if (hasSameCells(drawn.current, look)) return;
    drawn.current = look;
    element.current?.replaceChildren(...storyCells(line, labels, view.store.getState().window, query));
  });
  return (
    <div
      ref={element}
      className={`row ${line.type}${failed ? ' error' : ''}${undone ? ' undone' : ''}`}
      data-sequence={line.entry.sequence}
      {...rowProps(selected)}
      role="treeitem"
      aria-level={line.depth + 1}
      aria-expanded={line.open}
    />
  );
}

/** Mostly only the last row changes, and React's development build spends much on each row that it renders. */
export const StoryRow = /* @__PURE__ */ memo(
  Row,
  (before, after) =>
    before.view === after.view &&
    before.selected === after.selected &&
    before.undone === after.undone &&
    before.look.line.open === after.look.line.open &&
    hasSameCells(before.look, after.look),
);
