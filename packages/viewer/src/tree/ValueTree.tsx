import { formatSnapshot } from 'debuggable';
import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../text/format.js';
import { withToggled } from '../ui/toggled.js';
import { Literal } from '../ui/Tokens.js';
import { longTextOf } from './children.js';
import { treeLines, type TreeLine, type TreeRoot } from './lines.js';

interface Props<Root extends TreeRoot> {
  readonly label: string;
  readonly roots: readonly Root[];
  readonly openRoots?: boolean;
  /** Draws a line's value, given its ordinary preview. */
  readonly renderValue?: (line: TreeLine<Root>, preview: ReactNode) => ReactNode;
  /** Enter, F2 or a double click. */
  readonly onActivate?: (line: TreeLine<Root>) => void;
}

/** Values that open into their parts, by pointer or with the arrow keys. */
export function ValueTree<Root extends TreeRoot>(props: Props<Root>): ReactElement {
  const { label, roots, openRoots = false, renderValue, onActivate } = props;
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState<string>();
  const lines = treeLines(roots, toggled, openRoots);
  const tabStop = lines.find((line) => line.id === focused) ?? lines[0];

  function toggle(line: TreeLine<Root>): void {
    if (line.open !== undefined) setToggled(withToggled(toggled, line.id));
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, line: TreeLine<Root>, index: number): void {
    if (event.target !== event.currentTarget) return;
    const items = event.currentTarget.parentElement!.children;
    const focus = (to: number): void => (items[to] as HTMLElement | undefined)?.focus();
    const actions: Readonly<Record<string, () => void>> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => focus(index - 1),
      Home: () => focus(0),
      End: () => focus(lines.length - 1),
      ArrowRight: () => (line.open ? focus(index + 1) : toggle(line)),
      ArrowLeft: () => (line.open ? toggle(line) : focus(lines.findIndex((it) => it.id === line.parent))),
      ' ': () => toggle(line),
      Enter: () => (onActivate ?? toggle)(line),
      F2: () => onActivate?.(line),
    };
    if (actions[event.key] === undefined) return;
    event.preventDefault();
    actions[event.key]!();
  }

  return (
    <div className="tree" role="tree" aria-label={label}>
      {lines.map((line, index) => {
        const text = line.open ? longTextOf(line.value) : undefined;
        const preview = text ? (
          <span className="t-string long-text">{formatSnapshot(text)}</span>
        ) : (
          <span className="clip">
            <Literal value={line.value} />
          </span>
        );
        return (
          <div
            key={line.id}
            className="tree-line"
            role="treeitem"
            aria-level={line.depth + 1}
            aria-expanded={line.open}
            tabIndex={line === tabStop ? 0 : -1}
            style={{ paddingLeft: `${line.depth + 0.5}em` }}
            onFocus={() => setFocused(line.id)}
            onClick={() => toggle(line)}
            onDoubleClick={() => line.open === undefined && onActivate?.(line)}
            onKeyDown={(event) => onKeyDown(event, line, index)}
          >
            <span className="twisty" />
            <span className="tree-label">
              <span className="t-key">{line.label}</span>:{' '}
            </span>
            {renderValue ? renderValue(line, preview) : preview}
            {line.missing > 0 && <span className="flag">{formatCount(line.missing)} not captured</span>}
          </div>
        );
      })}
    </div>
  );
}
