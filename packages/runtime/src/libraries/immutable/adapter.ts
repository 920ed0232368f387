import type { Adapter, Listing, View } from '../../adapters/adapter.js';
import { chainOf, classNameOf, peek, peekOwn } from '../../base/peek.js';

type Iterate = (this: object, visit: (value: unknown, key: unknown) => boolean) => void;

/** The library's own prototype for a sort of collection. The app's subclasses come before it. */
function branded(prototypes: readonly object[], brand: string): object | undefined {
  return prototypes.findLast((prototype) => Object.hasOwn(prototype, `@@__IMMUTABLE_${brand}__@@`));
}

/** Walks a collection with the library's own method, which hashes no key and so calls no `hashCode` of the app. */
function entriesOf(
  prototype: object,
  collection: object,
  limit: number,
): { keys: unknown[]; values: unknown[] } {
  const keys: unknown[] = [];
  const values: unknown[] = [];
  (peek(prototype, '__iterate') as Iterate).call(collection, (value, key) => {
    keys.push(key);
    return values.push(value) < limit;
  });
  return { keys, values };
}

function collectionView(name: string, type: 'array' | 'set' | 'map', prototype: object): View {
  return {
    read: (collection, limit): Listing => ({
      type,
      name: `Immutable.${name}`,
      size: peekOwn(collection, 'size') as number,
      ...entriesOf(prototype, collection, limit),
    }),
  };
}

/** A Record keeps its keys and defaults on its prototype, and what differs from them in a List. */
function recordView(prototypes: readonly object[]): View {
  const factory = prototypes.findIndex((prototype) => Object.hasOwn(prototype, '_defaultValues'));
  const subclass = factory > 0 ? classNameOf(prototypes[0]!) : '';
  return {
    read(record): Listing {
      const keys = peek(record, '_keys') as string[];
      const defaults = peek(record, '_defaultValues') as object;
      const list = peekOwn(record, '_values') as object;
      const set = entriesOf(branded(chainOf(list), 'LIST')!, list, keys.length).values;
      const values = keys.map((key, index) =>
        set[index] === undefined ? peekOwn(defaults, key) : set[index],
      );
      const given = peek(record, '_name');
      const name = subclass || (typeof given === 'string' ? given : 'Immutable.Record');
      return { type: 'object', name, size: keys.length, keys, values };
    },
  };
}

/** Reading a Seq would run the app's functions, and may never end. */
const lazyView: View = { read: () => 'Immutable.Seq {…}', isHeavy: true };

/** Immutable.js 4 and 5. */
export const immutable: Adapter = {
  viewOf(prototypes) {
    if (branded(prototypes, 'SEQ')) return lazyView;
    if (branded(prototypes, 'RECORD')) return recordView(prototypes);
    const ordered = branded(prototypes, 'ORDERED');
    for (const [name, type] of [
      ['List', 'array'],
      ['Stack', 'array'],
      ['Map', 'map'],
      ['Set', 'set'],
    ] as const) {
      const prototype = branded(prototypes, name.toUpperCase());
      if (prototype === undefined) continue;
      return ordered !== undefined && type !== 'array'
        ? collectionView(`Ordered${name}`, type, ordered)
        : collectionView(name, type, prototype);
    }
    return undefined;
  },
};
