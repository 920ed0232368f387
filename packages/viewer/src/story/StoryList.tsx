import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import { useFollowOnUnmount, useFrame, useIsUndone, useView } from '../ui/hooks.js';
import { NoRows } from '../ui/NoRows.js';
import { RowList } from '../ui/RowList.js';
import { useScroller } from '../ui/use-scroller.js';
import type { Lines } from './outline.js';
import type { Line } from './section.js';
import type { StoryFrame } from './story.js';
import { lookOf, StoryRow } from './StoryRow.js';

const NO_STORY: StoryFrame = {
  lines: { count: 0, at: () => undefined, startOf: () => -1 },
  cursor: -1,
  through: -1,
};

/** The row that a row hangs under. */
function lineAbove(lines: Lines, index: number): Line {
  const { depth } = lines.at(index)!;
  let above = index - 1;
  while (lines.at(above)!.depth >= depth) above--;
  return lines.at(above)!;
}

export function StoryList(): ReactElement {
  const view = useView();
  const { story = NO_STORY, query, following, reveals, unseen } = useFrame((frame) => frame);
  const { lines, cursor, through } = story;
  const isUndone = useIsUndone();
  useFollowOnUnmount(view);
  const element = useRef<HTMLDivElement>(null);
  const scroller = useScroller(element, {
    count: lines.count,
    following,
    onFollow: (next) => view.setFollowing(next),
    selected: cursor,
    through,
    reveals,
  });

  function onPress(index: number, target: Element): void {
    const line = lines.at(index)!;
    // A chapter's row is a heading, so a press on it only folds, and leaves the room that Details would take.
    const onlyFolds =
      target.matches('.twisty') || (line.type === 'chapter' && line.chapter.gesture !== undefined);
    if (line.open !== undefined && onlyFolds) view.fold(line, !line.open);
    else view.choose(line, line.open === false || undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const line = lines.at(cursor);
    if (line === undefined || event.altKey || event.metaKey) return;
    if (event.key === 'Enter') view.choose(line);
    else if (event.key === ' ' && line.open !== undefined) view.fold(line, !line.open);
    else if (event.key === 'ArrowRight' && line.open === false) view.fold(line, true);
    else if (event.key === 'ArrowRight' && line.open) view.choose(lines.at(cursor + 1)!);
    else if (event.key === 'ArrowLeft' && line.open) view.fold(line, false);
    else if (event.key === 'ArrowLeft' && line.depth > 0) view.choose(lineAbove(lines, cursor));
    else return;
    event.preventDefault();
  }

  const drawn: ReactElement[] = [];
  for (let index = scroller.slice.start; index < scroller.slice.end; index++) {
    const line = lines.at(index)!;
    drawn.push(
      <StoryRow
        key={`${line.key} ${line.chapter.first.time}`}
        view={view}
        look={lookOf(line, query)}
        selected={index === cursor}
        undone={isUndone(line.type === 'chapter' ? line.chapter.first : line.entry)}
      />,
    );
  }
  return (
    <RowList
      element={element}
      scroller={scroller}
      role="log"
      label="Log entries"
      unseen={unseen}
      onSelect={(index) => view.choose(lines.at(index)!)}
      tree={{ onPress, onKeyDown }}
      empty={<NoRows />}
    >
      {drawn}
    </RowList>
  );
}
