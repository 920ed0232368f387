import { textFinder } from 'debuggable/internal/analysis';
import type { LiveOwner } from 'debuggable/internal/inspect';
import type { Recency } from './recency.js';

/** So few marked owners are no clutter, and their author has asked to see them, so they start out unfolded. */
const FEW_NAMES = 12;

export type OwnerItem =
  | { readonly type: 'unchanged'; readonly key: string; readonly owners: number; readonly isOpen: boolean }
  | {
      readonly type: 'group';
      readonly key: string;
      readonly name: string;
      readonly instances: number;
      /** Instances that have had no call or change while a sibling has. */
      readonly unused: number;
    }
  | { readonly type: 'owner'; readonly key: string; readonly owner: LiveOwner };

interface OwnerListOptions {
  readonly search: string;
  readonly recency: Recency;
  /** Whether the names that never changed are shown, once the user has said so. */
  readonly showsUnchanged?: boolean | undefined;
  /** By id, the owners that hold the search text in a value. They are listed whatever their names. */
  readonly holders?: ReadonlyMap<number, unknown> | undefined;
  /** Names whose instances are hidden. */
  readonly collapsed: ReadonlySet<string>;
  /** Names whose unused instances are shown. */
  readonly unfolded: ReadonlySet<string>;
}

type Group = readonly [name: string, instances: readonly LiveOwner[]];

function itemsOf([name, group]: Group, options: OwnerListOptions): OwnerItem[] {
  const used = group.filter((owner) => owner.used);
  const shown = used.length === 0 || options.unfolded.has(name) ? group : used;
  const unused = used.length === 0 ? 0 : group.length - used.length;
  const heading: OwnerItem = { type: 'group', key: `group ${name}`, name, instances: shown.length, unused };
  if (options.collapsed.has(name)) return [heading];
  return [
    heading,
    ...shown.map((owner): OwnerItem => ({ type: 'owner', key: `${owner.id} ${name}`, owner })),
  ];
}

/**
 * Owners as one flat list: a heading for each name, then its instances. The latest to change come first. The names
 * that never changed come last, under a line that folds them, unless they are being searched or there are no others.
 */
export function listOwners(owners: readonly LiveOwner[], options: OwnerListOptions): OwnerItem[] {
  const { recency, holders } = options;
  const search = options.search.trim();
  const finder = textFinder(search);
  const rank = (owner: LiveOwner): number => recency.get(owner.id) ?? 0;
  const groups = new Map<string, LiveOwner[]>();
  for (const owner of owners.toSorted((a, b) => rank(b) - rank(a))) {
    if (!finder.test(owner.name) && !holders?.has(owner.id)) continue;
    const group = groups.get(owner.name);
    if (group === undefined) groups.set(owner.name, [owner]);
    else group.push(owner);
  }
  const list = (some: readonly Group[]): OwnerItem[] => some.flatMap((group) => itemsOf(group, options));
  const changed = [...groups].filter(([, [latest]]) => rank(latest!) > 0);
  const unchanged = [...groups].slice(changed.length);
  if (search !== '' || changed.length === 0 || unchanged.length === 0) return list([...groups]);
  const isOpen =
    options.showsUnchanged ??
    (unchanged.length <= FEW_NAMES && !unchanged.some(([, [first]]) => first!.isAutomatic()));
  const count = unchanged.reduce((sum, [, group]) => sum + group.length, 0);
  const fold: OwnerItem = { type: 'unchanged', key: 'unchanged', owners: count, isOpen };
  return [...list(changed), fold, ...(isOpen ? list(unchanged) : [])];
}
