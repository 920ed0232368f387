import { DebuggableLogViewer } from 'debuggable/viewer';
import { StrictMode, useEffect, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

/** @Debuggable */
function Notes(): ReactElement {
  const [notes, setNotes] = useState<string[]>([]);
  // An effect that starts the list afresh must not win against the state that comes back.
  // oxlint-disable-next-line react/set-state-in-effect
  useEffect(() => setNotes((old) => (old.length > 0 ? [] : old)), []);
  return (
    <p>
      <button onClick={() => setNotes([...notes, `note ${notes.length + 1}`])}>Add</button>{' '}
      <output aria-label="Notes">{notes.join(', ')}</output>
    </p>
  );
}

function Stars(): ReactElement {
  const [stars, setStars] = useState(0);
  return <button onClick={() => setStars(stars + 1)}>{stars} stars</button>;
}

/** @Debuggable */
function Desk(): ReactElement {
  const [ready, setReady] = useState(false);
  return (
    <main>
      <h1>Desk</h1>
      {ready ? (
        <>
          <Notes />
          <Stars />{' '}
          <label>
            Title <input />
          </label>
        </>
      ) : (
        <button onClick={() => setReady(true)}>Load</button>
      )}
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Desk />
    <DebuggableLogViewer />
  </StrictMode>,
);
