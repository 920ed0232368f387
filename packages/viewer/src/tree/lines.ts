import type { Snapshot } from 'debuggable';
import type { Path } from 'debuggable/internal/inspect';
import { childrenOf, isExpandable } from './children.js';

export interface TreeRoot {
  readonly label: string;
  readonly value: Snapshot;
}

/** One line of a value tree. */
export interface TreeLine<Root extends TreeRoot = TreeRoot> {
  /** Made of labels, so that it holds while the value changes. */
  readonly id: string;
  readonly parent: string | undefined;
  readonly root: Root;
  readonly label: string;
  readonly value: Snapshot;
  readonly depth: number;
  /** From the root's value. Undefined where an edit cannot reach. */
  readonly path: Path | undefined;
  /** Undefined when there is nothing to open. */
  readonly open: boolean | undefined;
  /** Items of an open value that were not captured. */
  readonly missing: number;
}

/** The lines in view. `toggled` has the ids that differ from the default, which is closed but for `openRoots`. */
export function treeLines<Root extends TreeRoot>(
  roots: readonly Root[],
  toggled: ReadonlySet<string>,
  openRoots: boolean,
): TreeLine<Root>[] {
  const lines: TreeLine<Root>[] = [];
  const ids = new Set<string>();

  function add(
    root: Root,
    { label, value }: TreeRoot,
    path: Path | undefined,
    parent?: TreeLine<Root>,
  ): void {
    let id = `${parent?.id ?? ''}\n${label}`;
    // Two keys of a Map can read alike.
    if (ids.has(id)) id += `\t${lines.length}`;
    ids.add(id);
    const open = isExpandable(value) ? toggled.has(id) !== (openRoots && parent === undefined) : undefined;
    const { children, missing } = open ? childrenOf(value) : { children: [], missing: 0 };
    const line = {
      id,
      parent: parent?.id,
      root,
      label,
      value,
      depth: parent ? parent.depth + 1 : 0,
      path,
      open,
      missing,
    };
    lines.push(line);
    for (const child of children) {
      add(root, child, path && child.step !== undefined ? [...path, child.step] : undefined, line);
    }
  }

  for (const root of roots) add(root, root, []);
  return lines;
}
