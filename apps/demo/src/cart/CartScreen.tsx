import type { ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { CATALOG } from '../shop/catalog';
import { PlantTile } from '../shop/PlantTile';
import { Price } from '../shop/Price';
import { useCart } from './cart';
import source from './cart.ts?raw';

export function CartScreen(): ReactNode {
  const { items, add, remove, empty } = useCart();
  const total = CATALOG.reduce((sum, { name, price }) => sum + price * (items[name] ?? 0), 0);
  return (
    <Panel
      title="Cart"
      lead="A Zustand store. One comment names its state and its actions."
      files={{ 'cart.ts': source }}
      steps={[
        <>
          Press <b>+</b> on a few plants.
        </>,
        <>
          Select an <code>items</code> row in the log to see which key changed.
        </>,
        <>
          Press <b>Restore to here</b>. The cart goes back to that moment.
        </>,
      ]}
    >
      <ul className="tiles">
        {CATALOG.map(({ name, price }) => (
          <PlantTile key={name} name={name} detail={<Price dollars={price} />}>
            <div className="stepper">
              <button aria-label={`Remove ${name}`} disabled={!items[name]} onClick={() => remove(name)}>
                −
              </button>
              {items[name] ?? 0}
              <button aria-label={`Add ${name}`} onClick={() => add(name)}>
                +
              </button>
            </div>
          </PlantTile>
        ))}
      </ul>
      <div className="row spread">
        <button disabled={total === 0} onClick={() => empty()}>
          Empty the cart
        </button>
        <output className="total" aria-label="Total">
          <Price dollars={total} />
        </output>
      </div>
    </Panel>
  );
}
