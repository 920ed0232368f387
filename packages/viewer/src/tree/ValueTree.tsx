import { formatSnapshot } from 'debuggable';
import { formatCount } from 'debuggable/internal/analysis';
import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { LIMITS } from '../limits.js';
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
  /** The key H. */
  readonly onHistory?: (line: TreeLine<Root>, element: HTMLElement) => void;
}

const OPENING_KEYS = ['Enter', ' ', 'ArrowRight'];

/** Values that open into their parts, by pointer or with the arrow keys. */
export function ValueTree<Root extends TreeRoot>(props: Props<Root>): ReactElement {
  const { label, roots, openRoots = false, renderValue, onActivate, onHistory } = props;
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState<string>();
  const [lengths, setLengths] = useState<ReadonlyMap<string, number>>(new Map());
  const lines = treeLines(roots, toggled, openRoots, lengths);
  const tabStop = lines.find((line) => line.id === focused) ?? lines[0];

  function toggle(line: TreeLine<Root>): void {
    if (line.more) setLengths(new Map(lengths).set(line.parent!, line.more.shown + LIMITS.itemsPerPage));
    else if (line.open !== undefined) setToggled(withToggled(toggled, line.id));
  }

  function contentOf(line: TreeLine<Root>): ReactNode {
    if (line.more) {
      const { hidden } = line.more;
      const count =
        hidden > LIMITS.itemsPerPage ? `${LIMITS.itemsPerPage} of ${formatCount(hidden)}` : hidden;
      return <span className="link">Show {count} more</span>;
    }
    const text = line.open ? longTextOf(line.value) : undefined;
    const preview = text ? (
      <span className="t-string long-text">{formatSnapshot(text)}</span>
    ) : (
      <span className="clip">
        <Literal value={line.value} />
      </span>
    );
    return (
      <>
        <span className="tree-label">
          <span className="t-key">{line.isMatch ? <mark>{line.label}</mark> : line.label}</span>:{' '}
        </span>
        {renderValue ? renderValue(line, preview) : preview}
        {line.missing > 0 && <span className="flag">{formatCount(line.missing)} not captured</span>}
      </>
    );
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
      Enter: () => (onActivate && !line.more ? onActivate(line) : toggle(line)),
      F2: () => onActivate?.(line),
    };
    if (onHistory && event.key.toLowerCase() === 'h' && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      return onHistory(line, event.currentTarget);
    }
    if (actions[event.key] === undefined) return;
    event.preventDefault();
    // That line goes away with the last of its items, and would take the focus with it.
    if (line.more && line.more.hidden <= LIMITS.itemsPerPage && OPENING_KEYS.includes(event.key))
      focus(index - 1);
    actions[event.key]!();
  }

  return (
    <div className="tree" role="tree" aria-label={label}>
      {lines.map((line, index) => (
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
          {contentOf(line)}
        </div>
      ))}
    </div>
  );
}
