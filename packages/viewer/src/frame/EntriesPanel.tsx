import { useCallback, useRef, type ReactElement, type ReactNode } from 'react';
import { Details } from '../details/Details.js';
import type { Row } from '../model/log-window.js';
import { useFrame, useView } from '../ui/hooks.js';
import { StatusBar } from './StatusBar.js';
import { Toolbar } from './Toolbar.js';

/** What the Log and the Timeline have around their lists: the filter, Details and the counts. */
export function EntriesPanel({ children }: { readonly children: ReactNode }): ReactElement {
  const view = useView();
  const selected = useFrame((frame) => frame.selected);
  const split = useRef<HTMLDivElement>(null);
  const open = useCallback((row: Row) => view.select(row), [view]);
  const close = useCallback(() => {
    split.current?.querySelector<HTMLElement>('.rows')?.focus({ preventScroll: true });
    view.select(undefined);
  }, [view]);
  return (
    <>
      <Toolbar />
      <div ref={split} className="split" onKeyDown={(event) => event.key === 'Escape' && close()}>
        {children}
        {selected && <Details row={selected} onOpen={open} onClose={close} />}
      </div>
      <StatusBar />
    </>
  );
}
