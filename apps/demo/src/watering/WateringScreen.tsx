import { useState, type ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { CATALOG } from '../shop/catalog';
import { PlantTile } from '../shop/PlantTile';
import { Reminder } from './Reminder';
import reminderSource from './Reminder.tsx?raw';
import { waterPlants } from './waterPlants';
import taskSource from './waterPlants.ts?raw';

const NAMES = CATALOG.slice(0, 4).map(({ name }) => name);

export function WateringScreen(): ReactNode {
  const [watered, setWatered] = useState<readonly string[]>([]);
  const [busy, setBusy] = useState(false);

  async function start(): Promise<void> {
    setWatered([]);
    setBusy(true);
    await waterPlants(NAMES, (name) => setWatered((names) => [...names, name]));
    setBusy(false);
  }

  return (
    <Panel
      title="Watering"
      lead="A function’s local and a component’s state, watched while they exist."
      files={{ 'waterPlants.ts': taskSource, 'Reminder.tsx': reminderSource }}
      steps={[
        <>
          Press <b>Water the plants</b>. The log follows <code>tank</code> until the task ends.
        </>,
        <>
          Change the reminder. <code>days</code> is logged once, even under StrictMode.
        </>,
      ]}
    >
      <ul className="tiles">
        {NAMES.map((name) => (
          <PlantTile
            key={name}
            name={name}
            detail={watered.includes(name) ? <span className="good">Watered</span> : 'Thirsty'}
          />
        ))}
      </ul>
      <button className="primary" disabled={busy} onClick={start}>
        Water the plants
      </button>
      <Reminder />
    </Panel>
  );
}
