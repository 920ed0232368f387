import { useState, type ReactNode, type SubmitEvent } from 'react';

export default function Checkout(): ReactNode {
  const [orders, setOrders] = useState(0);

  async function placeOrder(): Promise<void> {
    await fetch('/api/orders', {
      method: 'POST',
      body: JSON.stringify({ plant: 'fig' }),
    });
    setOrders((count) => count + 1);
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void placeOrder();
  }

  return (
    <form onSubmit={submit}>
      <div className="row spread">
        Orders placed
        <output className="total" aria-label="Orders placed">
          {orders}
        </output>
      </div>
      <button className="primary" onClick={placeOrder}>
        Order a fig
      </button>
    </form>
  );
}
