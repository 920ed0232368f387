import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { Glass } from './Glass.js';
import { describeElement, usePicker } from './picker-store.js';

const LABEL = 'Pick an element';

export function PickButton(): ReactElement {
  const picker = usePicker();
  const isPicking = useStore(picker, (state) => state.isPicking);
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  // The panel may contain or clip a fixed element, so the glass goes beside it.
  const root = button?.closest('.root');

  const end = useCallback(
    (element?: Element) => {
      picker.setState({ isPicking: false, ...(element && { picked: describeElement(element) }) });
      button?.focus({ preventScroll: true });
    },
    [picker, button],
  );
  useEffect(() => () => picker.setState({ isPicking: false }), [picker]);

  return (
    <>
      <button
        ref={setButton}
        type="button"
        className="icon-button pick-button"
        aria-label={LABEL}
        title={`${LABEL}, to see why it rendered`}
        aria-pressed={isPicking}
        data-active={isPicking}
        onClick={() => picker.setState({ isPicking: !isPicking })}
      >
        <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
          <path d="M13.5 6V2.5h-11v11H6M7.5 7.5l2.2 6.5 1.3-3 3-1.3z" />
        </svg>
      </button>
      {isPicking && root && createPortal(<Glass onEnd={end} />, root)}
    </>
  );
}
