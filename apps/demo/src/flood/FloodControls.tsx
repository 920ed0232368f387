import { useEffect, useState, type ReactNode } from 'react';
import { takeReadings } from './sensor';

/** Twice what the viewer's buffer holds. */
const BURST = 2000;
const TICK_MS = 20;
const READINGS_PER_TICK = 10;

export function FloodControls(): ReactNode {
  const [flooding, setFlooding] = useState(false);
  useEffect(() => {
    if (!flooding) return;
    const timer = setInterval(() => takeReadings(READINGS_PER_TICK), TICK_MS);
    return () => clearInterval(timer);
  }, [flooding]);
  return (
    <>
      <button onClick={() => takeReadings(BURST)}>Log {BURST.toLocaleString('en')} entries</button>
      <button aria-pressed={flooding} onClick={() => setFlooding(!flooding)}>
        Flood the log
      </button>
    </>
  );
}
