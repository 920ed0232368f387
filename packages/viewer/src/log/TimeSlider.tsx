import type { ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import { clip } from '../model/describe.js';
import { bisect, rowAt } from '../model/log-window.js';
import { useFrame, useModel, useRewind } from '../ui/hooks.js';

/** One stop for each entry. The last is the present. */
export function TimeSlider(): ReactElement {
  const model = useModel();
  const rewind = useRewind();
  const entries = useFrame((frame) => rewind?.entries ?? frame.window.entries);
  const max = Math.max(1, entries.length - 1);
  const value = rewind ? bisect(0, max, (index) => entries[index]!.sequence >= rewind.target.sequence) : max;

  function travel(index: number): void {
    const target = entries[index];
    if (target === undefined || index === max) return model.returnToPresent();
    model.timeTravel.restore(target);
    const { window } = model.live.store.getState();
    const found = window.entries.lastIndexOf(target);
    if (found >= 0) model.live.select(rowAt(window, window.first + found));
  }

  return (
    <label className="slider">
      <span>Time travel</span>
      <input
        type="range"
        min={0}
        max={max}
        value={value}
        disabled={entries.length < 2}
        aria-valuetext={rewind ? clip(rewind.target.message, LIMITS.preview) : 'Present'}
        onChange={(event) => travel(event.target.valueAsNumber)}
      />
    </label>
  );
}
