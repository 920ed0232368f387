import { useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';

interface Basket {
  readonly items: Readonly<Record<string, number>>;
  add(name: string): void;
}

const useBasket = create<Basket>()((set) => ({
  items: {},
  add(name) {
    set(({ items }) => ({ items: { ...items, [name]: (items[name] ?? 0) + 1 } }));
  },
}));

export const useTicks = create(() => ({ ticks: 0 }));

/** The only file of the fixture that is recorded under `auto`. */
export function Nursery(): ReactElement {
  const { items, add } = useBasket();
  const [total, setTotal] = useState(0);
  const [town, setTown] = useState('');
  const [found, setFound] = useState('');
  const [pot, setPot] = useState({ x: 0, isHeld: false });

  // oxlint-disable-next-line react/set-state-in-effect
  useEffect(() => setTotal(18 * (items.fern ?? 0)), [items]);

  /** A slow answer overwrites a later one. The spec decides when each comes. */
  async function find(name: string): Promise<void> {
    const response = await fetch(`/api/plants/${name}`);
    setFound(await response.text());
  }

  return (
    <main>
      <h1>Nursery</h1>
      <button onClick={() => add('fern')}>Add</button> <output aria-label="Total">{total}</output>{' '}
      <input aria-label="Town" value={town} onChange={(event) => setTown(event.target.value)} />{' '}
      <button onClick={() => void find('ivy')}>Ivy</button>{' '}
      <button onClick={() => void find('oak')}>Oak</button> <output aria-label="Found">{found}</output>
      <p>
        <button
          style={{ width: 400 }}
          onPointerDown={() => setPot({ ...pot, isHeld: true })}
          onPointerMove={({ clientX }) => pot.isHeld && setPot({ ...pot, x: clientX })}
          onPointerUp={() => setPot({ ...pot, isHeld: false })}
        >
          Pot
        </button>
      </p>
    </main>
  );
}
