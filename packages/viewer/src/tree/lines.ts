import type { Snapshot } from 'debuggable';
import type { Path } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';
import { isExpandable, membersOf, type Part } from './children.js';

/** Where a search has found its text in a value. */
export interface Found {
  readonly isMatch: boolean;
  /** The members that match or hold a match, by index. */
  readonly members: ReadonlyMap<number, Found>;
}

export interface TreeRoot extends Part {
  readonly label: string;
  /** With this, the value starts open along the way to each match, and its other items are left out. */
  readonly found?: Found | undefined;
}

/** One line of a value tree. */
export interface TreeLine<Root extends TreeRoot = TreeRoot> {
  /** It is made of labels, so that it stays the same while the value changes. */
  readonly id: string;
  readonly parent: string | undefined;
  readonly root: Root;
  readonly label: string;
  readonly value: Snapshot;
  readonly depth: number;
  /** The way from the root's value, or undefined where an edit cannot reach. */
  readonly path: Path | undefined;
  /** Undefined when there is nothing to open. */
  readonly open: boolean | undefined;
  /** Items of an open value that were not captured. */
  readonly missing: number;
  readonly isMatch: boolean;
  /** Set on the line that ends an open value with `hidden` further items. Its first `shown` are drawn. */
  readonly more?: { readonly hidden: number; readonly shown: number };
}

/**
 * The lines in view. `toggled` has the ids that differ from the default, which is closed but for `openRoots`.
 * `lengths` has, by id, how many of a value's items the user has asked to see.
 */
export function treeLines<Root extends TreeRoot>(
  roots: readonly Root[],
  toggled: ReadonlySet<string>,
  openRoots: boolean,
  lengths: ReadonlyMap<string, number> = new Map(),
): TreeLine<Root>[] {
  const lines: TreeLine<Root>[] = [];
  const ids = new Set<string>();

  function add(root: Root, part: TreeRoot, path: Path | undefined, parent?: TreeLine<Root>): void {
    const { label, value, live, found } = part;
    let id = `${parent?.id ?? ''}\n${label}`;
    // Two keys of a Map can read alike.
    if (ids.has(id)) id += `\t${lines.length}`;
    ids.add(id);
    const leads = [...(found?.members.keys() ?? [])];
    const startsOpen = leads.length > 0 || (openRoots && parent === undefined);
    const open = isExpandable(value) ? toggled.has(id) !== startsOpen : undefined;
    const members = open ? membersOf(part) : undefined;
    const line: TreeLine<Root> = {
      id,
      parent: parent?.id,
      root,
      label,
      value,
      depth: parent ? parent.depth + 1 : 0,
      path,
      open,
      missing: members ? members.size - members.available : 0,
      isMatch: found?.isMatch ?? false,
    };
    lines.push(line);
    if (members === undefined) return;

    const { available, areFields } = members;
    // The other fields of a small object tell the user which one has matched.
    const showsOnlyLeads = leads.length > 0 && !(areFields && available <= LIMITS.fieldsBesideMatch);
    const atFirst = showsOnlyLeads ? 0 : live ? LIMITS.itemsPerPage : available;
    const shown = Math.min(available, lengths.get(id) ?? atFirst);
    const indices = [...Array(shown).keys(), ...leads.filter((index) => index >= shown && index < available)];
    for (const index of indices) {
      const child = members.at(index);
      const childPath = path && child.step !== undefined ? [...path, child.step] : undefined;
      add(root, { ...child, found: found?.members.get(index) }, childPath, line);
    }
    if (indices.length === available) return;
    const more = { hidden: available - indices.length, shown };
    lines.push({
      ...line,
      id: `${id}\tmore`,
      parent: id,
      depth: line.depth + 1,
      path: undefined,
      open: undefined,
      missing: 0,
      isMatch: false,
      more,
    });
  }

  for (const root of roots) add(root, root, []);
  return lines;
}
