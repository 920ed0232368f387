import { formatCount, formatPath } from 'debuggable/internal/analysis';
import { formatLiteral, oneLine, type LiveOwner, type LiveSource } from 'debuggable/internal/inspect';
import { memo, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { LIMITS } from '../limits.js';
import type { Found, TreeLine, TreeRoot } from '../tree/lines.js';
import { ValueTree } from '../tree/ValueTree.js';
import { IconButton } from '../ui/IconButton.js';
import { Editor } from './Editor.js';
import { isEditable } from './literal.js';
import { partOf } from './readers.js';
import { numberIn, type Series } from './series.js';
import { Sparkline } from './Sparkline.js';

/** Asks for the history of the source `name`. `opener` gets the focus back when that closes. */
export type OnHistory = (owner: LiveOwner, name: string, opener: HTMLElement) => void;

interface Props {
  readonly owner: LiveOwner;
  /** Each reading of the app brings a new one, which is what has the values read again. */
  readonly series: Series;
  /** The sources in which the filter has found its text, by name. With this, the others are left out. */
  readonly found: ReadonlyMap<string, Found> | undefined;
  readonly onWritten: () => void;
  readonly onHistory: OnHistory;
}

interface SourceRoot extends TreeRoot {
  readonly source: LiveSource;
}

function canEdit({ root, path, value }: TreeLine<SourceRoot>): boolean {
  return root.source.writable && path !== undefined && isEditable(value);
}

function Values({ owner, series, found, onWritten, onHistory }: Props): ReactElement {
  const [editing, setEditing] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);
  const [warning, setWarning] = useState<string>();
  const sources = owner.sources().filter((source) => found?.has(source.name) ?? true);
  if (sources.length === 0) return <p className="note">It holds no state.</p>;
  const roots = (showsAll ? sources : sources.slice(0, LIMITS.ownerSources)).map((source) => ({
    label: oneLine(source.name),
    ...partOf(source),
    found: found?.get(source.name),
    source,
  }));

  function renderValue(line: TreeLine<SourceRoot>, preview: ReactNode): ReactNode {
    const { root, path = [], value, id, depth } = line;
    const name = root.label + formatPath(path);
    if (id === editing) {
      const write = (next: unknown): void => {
        setWarning(root.source.write(path, next) ?? undefined);
        onWritten();
      };
      return (
        <Editor
          name={name}
          initial={formatLiteral(value, Infinity)}
          onWrite={write}
          onDone={() => setEditing(undefined)}
        />
      );
    }
    const points =
      depth === 0 && numberIn(value) !== undefined ? series.get(owner.id)?.get(root.source.name) : undefined;
    return (
      <>
        {preview}
        {points && points.length > 1 && <Sparkline name={name} points={points} />}
        {canEdit(line) && (
          <IconButton
            icon="edit"
            label={`Edit ${name}`}
            tabIndex={-1}
            onClick={(event) => {
              event.stopPropagation();
              setEditing(id);
            }}
          />
        )}
        {depth === 0 && (
          <IconButton
            icon="rewind"
            label={`History of ${name}`}
            title={`History of ${name} (H)`}
            tabIndex={-1}
            onClick={(event) => {
              event.stopPropagation();
              onHistory(owner, root.source.name, event.currentTarget.parentElement!);
            }}
          />
        )}
      </>
    );
  }

  return (
    <>
      <ValueTree
        label={`${owner.name} #${owner.id}`}
        roots={roots}
        renderValue={renderValue}
        onActivate={(line) => canEdit(line) && setEditing(line.id)}
        onHistory={({ root }, element) => onHistory(owner, root.source.name, element)}
      />
      {warning !== undefined && (
        <p className="note" role="status">
          {warning}
        </p>
      )}
      {roots.length < sources.length && (
        <button type="button" className="link note" onClick={() => setShowsAll(true)}>
          Show all {formatCount(sources.length)}
        </button>
      )}
    </>
  );
}

/** The current values of one owner. Scrolling and measuring the list do not draw them again. */
export const OwnerValues: ComponentType<Props> = memo(Values);
