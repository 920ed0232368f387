// First, so that the logger is set before any state is made.
import { hasModals, initialProps, logger } from './configure.js';
import { DebuggableLogViewer, type DebuggableLogViewerProps } from 'debuggable/viewer';
import { StrictMode, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Modals } from './Modals.js';
import { Cart, checkAge, pay, Probe, Rules, Search, Ticket, useSettings } from './models.js';

const cart = new Cart();
const probe = new Probe();
const root = createRoot(document.getElementById('root')!);

/** @Debuggable */
function Counter(): ReactElement {
  const [clicks, setClicks] = useState(0);
  return <button onClick={() => setClicks(clicks + 1)}>Clicked {clicks}</button>;
}

function LogsWhileRendering(): null {
  cart.recalculate();
  return null;
}

function App({ viewer, noisy }: { viewer: DebuggableLogViewerProps | null; noisy: boolean }): ReactElement {
  const currency = useSettings((settings) => settings.currency);
  return (
    <main>
      <h1>Shop in {currency}</h1>
      <Counter />
      {hasModals && <Modals />}
      {noisy && <LogsWhileRendering />}
      <div id="slot" style={{ height: 420, transform: 'scale(1)' }}>
        {viewer && <DebuggableLogViewer {...viewer} />}
      </div>
    </main>
  );
}

/** What the specs drive the page with. */
const fixture = {
  logger,
  cart,
  probe,
  search: new Search(),
  rules: new Rules(),
  tickets: [] as Ticket[],
  Ticket,
  useSettings,
  checkAge,
  pay,
  /** Logs `count: n`, so many times. */
  count(times: number): void {
    for (let done = 0; done < times; done++) probe.count++;
  },
  /** `null` takes the viewer away. */
  render(props: DebuggableLogViewerProps | null, noisy = false): void {
    root.render(
      <StrictMode>
        <App viewer={props && { ...initialProps, ...props }} noisy={noisy} />
      </StrictMode>,
    );
  },
};

declare global {
  var app: Fixture;
}
type Fixture = typeof fixture;

globalThis.app = fixture;
fixture.render({});
