import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { ownerOf } from '../../owners/owner.js';
import { followerOf } from '../../state/connection.js';
import { looksLikeAtom, looksLikeStore, type Atom, type Store } from './atoms.js';
import { labels, prepareAtom } from './prepare.js';
import { logOf, used } from './store-log.js';
import { followSubscribers } from './subscribers.js';

/* An atom has a value in each store, so a variable that holds either one only gives it a name. */

const atoms: ContainerDefinition<Atom> = {
  // One that is logged under a name already is a mere value to whatever else holds it.
  test(value): boolean {
    const label = labels.get(value as object);
    return label === undefined
      ? looksLikeAtom(value)
      : label.isQuiet === true || !(label.isConstant || used.has(value as object));
  },
  observe(atom): void {
    const { name, place, secret } = followerOf(atom)!;
    const isVariable = ownerOf(atom) === place.owner;
    const holder = isVariable ? place.site.data.owner : place.owner.identity.name;
    prepareAtom(atom, { name, site: place.site, secret, holder, isConstant: holder === undefined });
    if (isVariable) place.owner.end();
  },
};

const stores: ContainerDefinition<Store> = {
  test: looksLikeStore,
  observe(store, emit): void {
    const log = logOf(store);
    log.site = followerOf(store)!.place.site;
    log.owner ??= ownerOf(store);
    if (emit.wraps('sub')) followSubscribers(store, log);
  },
};

export const adapter: Adapter = {
  containers: [atoms, stores] as ContainerDefinition[],
  describe(value, isPlain): string | undefined {
    const label = isPlain ? labels.get(value) : undefined;
    return label && `Atom(${label.name})`;
  },
};
