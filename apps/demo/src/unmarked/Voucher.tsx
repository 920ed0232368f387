import { useState, type ReactNode } from 'react';

async function discountOf(code: string): Promise<number> {
  const response = await fetch(`/api/voucher?code=${code}`);
  return (await response.json()).voucher.percent;
}

export default function Voucher(): ReactNode {
  const [status, setStatus] = useState('No voucher');

  async function redeem(code: string): Promise<void> {
    setStatus('Checking…');
    setStatus(`${await discountOf(code)}% off`);
  }

  return (
    <div className="row spread">
      <div className="row">
        <button onClick={() => redeem('SPRING')}>
          Redeem SPRING
        </button>
        <button onClick={() => redeem('WINTER')}>
          Redeem WINTER
        </button>
      </div>
      <output aria-label="Voucher">{status}</output>
    </div>
  );
}
