import { useState, type ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { Choice } from '../shop/Choice';
import { Price } from '../shop/Price';
import courierSource from './Courier.ts?raw';
import { quote } from './quote';
import quoteSource from './quote.ts?raw';

export function DeliveryScreen(): ReactNode {
  const [pots, setPots] = useState(2);
  const [isMember, setIsMember] = useState(true);
  const [fee, setFee] = useState<number>();
  return (
    <Panel
      title="Delivery"
      lead="A diagram shows how each argument of a call came about."
      files={{ 'Courier.ts': courierSource, 'quote.ts': quoteSource }}
      steps={[
        <>
          Press <b>Get a quote</b>. Why is a member charged for delivery?
        </>,
        <>
          Select the <code>fee</code> row. Every part of the call has its value drawn under it.
        </>,
      ]}
    >
      <Choice label="Pots" options={[1, 2, 3, 4]} value={pots} onChange={setPots} />
      <label className="row spread">
        I am a member
        <input type="checkbox" checked={isMember} onChange={() => setIsMember(!isMember)} />
      </label>
      <div className="row spread">
        <button className="primary" onClick={() => setFee(quote({ pots, isMember }))}>
          Get a quote
        </button>
        <output className="total" aria-label="Fee">
          {fee !== undefined && <Price dollars={fee} />}
        </output>
      </div>
    </Panel>
  );
}
