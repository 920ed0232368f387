import type { ReactNode } from 'react';
import { useCart } from '../cart/cart';
import { FloodControls } from '../flood/FloodControls';
import { restock } from '../shop/api';

export function Header(): ReactNode {
  const count = useCart(({ items }) => Object.values(items).reduce((sum, quantity) => sum + quantity, 0));
  return (
    <header>
      <div className="brand">
        <img src="/leaf.svg" alt="" width={26} height={26} />
        <strong>Fernery</strong>
        <span>A plant shop, watched by Debuggable</span>
      </div>
      <div className="row">
        <button onClick={restock}>Restock</button>
        <FloodControls />
        <a className="basket" href="#cart">
          In cart <b>{count}</b>
        </a>
      </div>
    </header>
  );
}
