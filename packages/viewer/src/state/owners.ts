import type { LiveOwner } from 'debuggable/internal/inspect';
import { textFinder } from '../filter/finders.js';

export type OwnerItem =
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
  /** By id, the owners that hold the search text in a value. They are listed whatever their names. */
  readonly holders?: ReadonlyMap<number, unknown> | undefined;
  /** Names whose instances are hidden. */
  readonly collapsed: ReadonlySet<string>;
  /** Names whose unused instances are shown. */
  readonly unfolded: ReadonlySet<string>;
}

/** Owners as one flat list: a heading for each name, then its instances. */
export function listOwners(owners: readonly LiveOwner[], options: OwnerListOptions): OwnerItem[] {
  const groups = new Map<string, LiveOwner[]>();
  for (const owner of owners) {
    const group = groups.get(owner.name);
    if (group === undefined) groups.set(owner.name, [owner]);
    else group.push(owner);
  }
  const finder = textFinder(options.search.trim());
  const items: OwnerItem[] = [];
  for (const [name, all] of groups) {
    const group = finder.test(name) ? all : all.filter((owner) => options.holders?.has(owner.id));
    if (group.length === 0) continue;
    const used = group.filter((owner) => owner.used);
    const shown = used.length === 0 || options.unfolded.has(name) ? group : used;
    const unused = used.length === 0 ? 0 : group.length - used.length;
    items.push({ type: 'group', key: `group ${name}`, name, instances: shown.length, unused });
    if (options.collapsed.has(name)) continue;
    for (const owner of shown) {
      items.push({ type: 'owner', key: `${owner.id} ${name}`, owner });
    }
  }
  return items;
}
