import { formatCount } from 'debuggable/internal/analysis';
import {
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { moveSelection } from '../model/selection.js';
import { Icon } from './Icon.js';
import type { Scroller } from './use-scroller.js';

interface Props {
  /** What `useScroller` was given, and what it returned. */
  readonly element: RefObject<HTMLDivElement | null>;
  readonly scroller: Scroller;
  readonly role: 'log' | 'group';
  readonly label: string;
  readonly unseen: number;
  readonly empty: ReactNode;
  readonly onSelect: (index: number) => void;
  /** Makes the list a tree, whose rows fold. It gets the presses on rows, and the keys that do not move up or down. */
  readonly tree?: {
    readonly onPress: (index: number, target: Element) => void;
    readonly onKeyDown: (event: KeyboardEvent) => void;
  };
  readonly header?: ReactNode;
  /**
   * One element for each row of the slice, with `rowProps`. They must be made in a loop, and not in a callback: React's
   * development build keeps the stack of a row's first element, and with it all that such a callback can see.
   */
  readonly children: ReactNode;
}

const SELECTED_ID = 'selected-row';

export function rowProps(selected: boolean): {
  role: 'option';
  id: string | undefined;
  'aria-selected': boolean;
} {
  return { role: 'option', id: selected ? SELECTED_ID : undefined, 'aria-selected': selected };
}

/** A virtualized list of fixed-height rows, with a selection and a tail to follow. */
export function RowList(props: Props): ReactElement {
  const { element, role, label, unseen, onSelect, tree } = props;
  const { count, following, onFollow, selected, height, slice, onScroll } = props.scroller;
  const list = useRef<HTMLDivElement>(null);

  function onKeyDown(event: KeyboardEvent): void {
    const index = moveSelection(event.key, selected, count, slice);
    if (index === undefined) return event.target === list.current ? tree?.onKeyDown(event) : undefined;
    event.preventDefault();
    onSelect(index);
    if (event.key === 'End') onFollow(true);
  }

  // A row is selected on the press, since a list that follows its tail has moved on by the release.
  function onMouseDown({ target }: MouseEvent): void {
    const index = [...list.current!.children].findIndex((row) => row.contains(target as Node));
    if (index >= 0) (tree?.onPress ?? onSelect)(slice.start + index, target as Element);
  }

  function jump(): void {
    onFollow(true);
    list.current?.focus({ preventScroll: true });
  }

  // React 18 keeps an element's first props until a prop other than `children` changes, which would keep the
  // first rows' entries alive. Each wrapper here therefore gets a new handler, even one that does nothing.
  return (
    <div className="list" onKeyDown={onKeyDown}>
      {count > 0 && props.header}
      <div
        ref={element}
        className="scroller"
        role={role}
        aria-label={label}
        aria-live="off"
        tabIndex={-1}
        onScroll={onScroll}
      >
        <div className="extent" style={{ height }} onMouseDown={onMouseDown}>
          {count > 0 && (
            <div
              ref={list}
              className="rows"
              role={tree ? 'tree' : 'listbox'}
              aria-label={label}
              aria-activedescendant={
                selected >= slice.start && selected < slice.end ? SELECTED_ID : undefined
              }
              tabIndex={0}
              onFocus={() => {}}
              style={{ top: slice.offset }}
            >
              {props.children}
            </div>
          )}
        </div>
      </div>
      {count === 0 && props.empty}
      {!following && (
        <button type="button" className="jump" onClick={jump}>
          <Icon name="down" />
          Jump to latest{unseen > 0 && <span className="jump-count"> {formatCount(unseen)} new</span>}
        </button>
      )}
    </div>
  );
}
