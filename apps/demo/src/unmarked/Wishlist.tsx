import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { CATALOG } from '../shop/catalog';
import { PlantTile } from '../shop/PlantTile';
import { Price } from '../shop/Price';

interface Wishes {
  readonly names: readonly string[];
  toggle(name: string): void;
}

const useWishes = create<Wishes>()((set, get) => ({
  names: [],
  toggle(name) {
    const { names } = get();
    const others = names.filter((it) => it !== name);
    set({
      names: names.includes(name) ? others : [...names, name],
    });
  },
}));

async function quote(names: readonly string[]): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, 200));
  const plants = CATALOG.filter((it) => names.includes(it.name));
  return plants.reduce((sum, { price }) => sum + price, 0);
}

export default function Wishlist(): ReactNode {
  const { names, toggle } = useWishes();
  const [total, setTotal] = useState(0);

  useEffect(() => {
    let isLatest = true;
    void quote(names).then((sum) => isLatest && setTotal(sum));
    return () => void (isLatest = false);
  }, [names]);

  return (
    <>
      <ul className="tiles">
        {CATALOG.map(({ name, price }) => (
          <PlantTile
            key={name}
            name={name}
            detail={<Price dollars={price} />}
          >
            <button
              aria-label={`Wish for ${name}`}
              aria-pressed={names.includes(name)}
              onClick={() => toggle(name)}
            >
              {names.includes(name) ? '♥' : '♡'}
            </button>
          </PlantTile>
        ))}
      </ul>
      <div className="row spread">
        All your wishes
        <output className="total" aria-label="Total">
          <Price dollars={total} />
        </output>
      </div>
    </>
  );
}
