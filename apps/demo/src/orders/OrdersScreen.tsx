import type { ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { useValue } from '../shop/hooks';
import { PlantTile } from '../shop/PlantTile';
import { orderTracker } from './OrderTracker';
import source from './OrderTracker.ts?raw';

const ORDERS = [
  { id: 1041, name: 'Kentia palm' },
  { id: 1042, name: 'Rubber fig' },
];

export function OrdersScreen(): ReactNode {
  const status = useValue(orderTracker.status$);
  return (
    <Panel
      title="Orders"
      lead="The app swallows an error. The log still has it."
      files={{ 'OrderTracker.ts': source }}
      steps={[
        <>
          Track order <b>1042</b>. The page only says that something went wrong.
        </>,
        <>
          Type <code>is:error</code> in the viewer’s filter.
        </>,
        <>Select the row for the error, the call that led to it, and the stack.</>,
      ]}
    >
      <ul className="tiles">
        {ORDERS.map(({ id, name }) => (
          <PlantTile key={id} name={name} detail={`Order ${id}`}>
            <button aria-label={`Track order ${id}`} onClick={() => orderTracker.track(id)}>
              Track
            </button>
          </PlantTile>
        ))}
      </ul>
      <output className="note">{status}</output>
    </Panel>
  );
}
