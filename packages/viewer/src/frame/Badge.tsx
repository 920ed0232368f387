import { formatCount, plural } from 'debuggable/internal/analysis';
import type { ReactElement, RefObject } from 'react';
import { useStore } from 'zustand';
import { useModel, useRewind } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';
import { SHORTCUT } from './use-toggle.js';

interface Props {
  readonly element: RefObject<HTMLElement | null>;
  readonly onOpen: () => void;
}

/** The collapsed viewer. */
export function Badge({ element, onOpen }: Props): ReactElement {
  const count = useStore(useModel().live.store, (frame) => frame.window.entries.length);
  const rewound = useRewind() !== undefined;
  return (
    <button
      ref={element as RefObject<HTMLButtonElement>}
      type="button"
      className={rewound ? 'badge warning' : 'badge'}
      aria-label={`Open Debuggable, ${plural(count, 'entry', 'entries')}${rewound ? ', rewound' : ''}`}
      aria-keyshortcuts={SHORTCUT}
      title={`Open Debuggable (${SHORTCUT})`}
      onClick={onOpen}
    >
      <Icon name={rewound ? 'rewind' : 'logo'} />
      {formatCount(count)}
      {rewound && ' · rewound'}
    </button>
  );
}
