// First, so that React reports its renders to the runtime.
import 'debuggable/internal';
import { addListener, type LogEntry } from 'debuggable';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Nursery, useTicks } from './Nursery.js';

/** Logs 15,000 changes that no component shows, and refers to the first. */
function flood(): WeakRef<LogEntry> {
  let first: WeakRef<LogEntry> | undefined;
  const stop = addListener({ log: (entry) => void (first ??= new WeakRef(entry)) });
  for (let done = 0; done < 15_000; done++) useTicks.setState(({ ticks }) => ({ ticks: ticks + 1 }));
  stop();
  return first!;
}

declare global {
  var nursery: { flood: typeof flood };
}

globalThis.nursery = { flood };

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Nursery />
    <DebuggableLogViewer />
  </StrictMode>,
);
