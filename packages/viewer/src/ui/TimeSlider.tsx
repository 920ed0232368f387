import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFrame, useModel } from './hooks.js';

/** One stop for each entry. The last is the present. */
export function TimeSlider(): ReactElement {
  const model = useModel();
  // While a question is open, the thumb stays where the user has put it.
  const rewind = useStore(model.timeTravel.store, (state) => state.question ?? state.rewind);
  const stops = useFrame((frame) => rewind?.stops ?? frame.window.entries.length);
  const last = Math.max(1, stops - 1);
  return (
    <label className="slider">
      <span>Time travel</span>
      <input
        type="range"
        min={0}
        max={last}
        value={rewind?.stop ?? last}
        disabled={stops < 2}
        aria-valuetext={rewind?.message ?? 'Present'}
        onChange={({ target: { valueAsNumber: stop } }) =>
          stop === last ? model.returnToPresent() : model.slideTo(stop)
        }
      />
    </label>
  );
}
