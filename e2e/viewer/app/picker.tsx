import { DebuggableLogViewer } from 'debuggable/viewer';
import { memo, StrictMode, useEffect, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';

const useCart = create<{ items: string[]; add(name: string): void }>((set) => ({
  items: [],
  add: (name) => set(({ items }) => ({ items: [...items, name] })),
}));

const account = {
  token: 'tok-4f9a81c2',
  get plan(): string {
    console.error('A getter of the app has run.');
    return 'gold';
  },
};

const Badge = memo(function Badge() {
  return <output aria-label="Items">{useCart(({ items }) => items.length)}</output>;
});

function Total({ total }: { total: number; account: object }): ReactElement {
  return <p>Total ${total}</p>;
}

function CartPage(): ReactElement {
  const { items, add } = useCart();
  const [total, setTotal] = useState(0);
  const [password] = useState('hunter2-hunter2');
  // oxlint-disable-next-line react/set-state-in-effect -- The chain is meant to lead through an effect.
  useEffect(() => setTotal(items.length * 18), [items]);
  return (
    <section data-length={password.length}>
      <button onClick={() => add('fern')}>Add</button> <button disabled>Pay</button>
      {items.length < 2 && <Total total={total} account={account} />}
    </section>
  );
}

function Shop(): ReactElement {
  return (
    <main>
      <h1>
        Shop <Badge />
      </h1>
      <CartPage />
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Shop />
    <DebuggableLogViewer />
  </StrictMode>,
);
