import { formatCount, formatTime } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { percentOf, ticksOf, type Span } from './lanes.js';

interface Props {
  readonly span: Span;
  /** Older entries were left out. */
  readonly omitted: boolean;
  readonly zoomed: boolean;
  readonly canZoom: boolean;
  readonly onZoom: (zoomed: boolean) => void;
}

const TICKS = 5;

function formatOffset(milliseconds: number): string {
  return milliseconds < 1000 ? `+${Number(milliseconds.toFixed(1))} ms` : `+${milliseconds / 1000} s`;
}

export function Axis({ span, omitted, zoomed, canZoom, onZoom }: Props): ReactElement {
  return (
    <div className="row lane axis">
      <span className="lane-label">
        <button
          type="button"
          className="toggle"
          aria-pressed={zoomed}
          disabled={!canZoom}
          onClick={() => onZoom(!zoomed)}
        >
          Zoom to selection
        </button>
        {omitted && (
          <span className="label clip" title="Filter the log to see earlier entries">
            Latest {formatCount(LIMITS.timelineEntries)} entries
          </span>
        )}
      </span>
      <span
        className="track"
        role="img"
        aria-label={`From ${formatTime(span.start)} to ${formatTime(span.end)}`}
      >
        {ticksOf(span, TICKS).map((offset) => (
          <span key={offset} className="tick" style={{ left: percentOf(span, offset) }}>
            {offset === 0 ? formatTime(span.start) : formatOffset(offset)}
          </span>
        ))}
      </span>
      <span className="outcome" />
    </div>
  );
}
