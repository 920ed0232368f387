import {
  flagLabels,
  formatLocation,
  formatTime,
  kindLabel,
  messageTokens,
  nearestCause,
  outcomeLabel,
} from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import { memo, useRef, type ReactElement } from 'react';
import type { Row } from '../model/log-window.js';
import { Boundary } from '../ui/Boundary.js';
import { IconButton } from '../ui/IconButton.js';
import { Tag } from '../ui/Tag.js';
import { Tokens } from '../ui/Tokens.js';
import { useFrame, useIsLive } from '../ui/hooks.js';
import { Actions } from './Actions.js';
import { Changes } from './Changes.js';
import { Causes, Effects } from './Related.js';
import { SourceLink } from './SourceLink.js';
import { Stack } from './Stack.js';
import { Values } from './Values.js';

interface Props {
  readonly row: Row;
  readonly onOpen: (row: Row) => void;
}

function Body({ row, onOpen }: Props): ReactElement {
  const { entry } = row;
  const { location, stack } = entry;
  // A call's outcome is set on the same entry when it ends, so the outcome itself is watched.
  useFrame(() => entry.outcome);
  // A file from someone else must not choose what the editor opens.
  const canOpen = useIsLive();
  return (
    <>
      <div className="summary">
        <div className="headline">
          <Tokens tokens={messageTokens(entry)} />
        </div>
        <div className="facts">
          <Tag label={kindLabel(entry)} />
          <span className="clip">
            {oneLine(entry.owner.name)} #{entry.owner.id}
          </span>
          <span>{formatTime(entry.time)}</span>
          {entry.kind === 'call' && <Tag label={outcomeLabel(entry)} />}
          {flagLabels(entry).map((label) => (
            <Tag key={label.text} label={label} />
          ))}
          {location && (canOpen ? <SourceLink place={formatLocation(location)} /> : formatLocation(location))}
        </div>
        <Actions entry={entry} />
      </div>
      <Changes entry={entry} />
      <Values entry={entry} />
      {nearestCause(entry) !== undefined && <Causes row={row} onOpen={onOpen} />}
      <Effects row={row} onOpen={onOpen} />
      {stack && <Stack stack={stack} canOpen={canOpen} />}
    </>
  );
}

export const Details = /* @__PURE__ */ memo(function Details(
  props: Props & { readonly onClose: () => void },
): ReactElement {
  const { row, onOpen, onClose } = props;
  const panel = useRef<HTMLElement>(null);

  // The link that was followed is about to go, and would take the focus with it.
  function open(next: Row): void {
    panel.current?.focus();
    onOpen(next);
  }

  return (
    <section ref={panel} className="details" aria-label="Details" tabIndex={-1}>
      <div key={row.position} className="details-body">
        <Boundary what="This entry">
          <Body row={row} onOpen={open} />
        </Boundary>
      </div>
      <IconButton icon="close" label="Close details" onClick={onClose} />
    </section>
  );
});
