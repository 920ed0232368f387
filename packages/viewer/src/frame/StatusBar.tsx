import { formatCount, plural } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';
import { useFrame, useIsLive, useViewer } from '../ui/hooks.js';
import { TimeSlider } from '../ui/TimeSlider.js';

function Counts(): ReactElement {
  const { matches, window, searching, paused, waiting } = useFrame((frame) => frame);
  const total = plural(window.entries.length, 'entry', 'entries');
  const parts = [
    matches.count === window.entries.length ? total : `${formatCount(matches.count)} of ${total}`,
    window.dropped > 0 && `${formatCount(window.dropped)} dropped`,
    searching && 'searching…',
    paused && `paused, ${formatCount(waiting)} new`,
  ];
  return (
    <span className="counts clip" role="status" aria-live="off" aria-label="Counts">
      {parts.filter(Boolean).join(' · ')}
    </span>
  );
}

export function StatusBar(): ReactElement {
  const isImported = useViewer((state) => state.view === state.imported?.view);
  return (
    <div className="status">
      <Counts />
      {useIsLive() ? <TimeSlider /> : <span>{isImported ? 'Imported' : 'Previous page'}, read-only</span>}
    </div>
  );
}
