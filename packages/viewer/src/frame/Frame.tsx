import { useRef, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { LogList } from '../log/LogList.js';
import { PickedElement } from '../picker/PickedElement.js';
import { ProblemList } from '../problems/ProblemList.js';
import { StateTab } from '../state/StateTab.js';
import { StoryList } from '../story/StoryList.js';
import { Timeline } from '../timeline/Timeline.js';
import { Boundary } from '../ui/Boundary.js';
import { useFrame, useModel, useView } from '../ui/hooks.js';
import { Badge } from './Badge.js';
import { Banners } from './Banners.js';
import { EarlierPage } from './EarlierPage.js';
import { EntriesPanel } from './EntriesPanel.js';
import { importLog } from './files.js';
import { Header } from './Header.js';
import { Resizer } from './Resizer.js';
import { ScrollRoom } from './ScrollRoom.js';
import { useFileDrop } from './use-file-drop.js';
import { useToggle } from './use-toggle.js';

function focusSearchOnSlash(event: KeyboardEvent): void {
  if (event.key !== '/' || (event.target as Element).matches('input:not([type=range])')) return;
  event.preventDefault();
  event.currentTarget.querySelector<HTMLElement>('input[type=search]')?.focus();
}

/** A button that removes itself would drop the focus into the page, where the next keys would reach the app. */
function keepFocus({ target, currentTarget: panel }: MouseEvent<HTMLElement>): void {
  // The check waits until React has drawn what the click changed.
  queueMicrotask(() => {
    const isLost = !(target as Node).isConnected && document.activeElement === document.body;
    if (isLost) panel.focus({ preventScroll: true });
  });
}

function Log(): ReactElement {
  return useFrame((frame) => frame.story !== undefined) ? <StoryList /> : <LogList />;
}

export function Frame(): ReactElement {
  const model = useModel();
  const view = useView();
  const { open, position, height, width, tab } = useStore(model.layout);
  const shown = useRef<HTMLElement>(null);
  const toggle = useToggle(shown, open);
  const [dropping, dropHandlers] = useFileDrop((file) => void importLog(model, file));
  if (!open) return <Badge element={shown} onOpen={toggle} />;

  const size = { bottom: { height }, right: { width }, inline: undefined }[position];
  return (
    <section
      ref={shown}
      className={`panel ${position}`}
      aria-label="Debuggable"
      tabIndex={-1}
      style={size}
      onKeyDown={focusSearchOnSlash}
      onClick={keepFocus}
      {...dropHandlers}
    >
      {position !== 'inline' && <Resizer />}
      {position !== 'inline' && (
        <ScrollRoom edge={position} covered={position === 'bottom' ? height : width} />
      )}
      <Header onCollapse={toggle} />
      <ProblemList />
      <EarlierPage />
      <Banners />
      <PickedElement />
      <div key={`${tab} ${view.id}`} className="tab-panel" role="tabpanel" aria-label={tab}>
        <Boundary what={`The ${tab} tab`}>
          {tab === 'State' ? (
            <StateTab />
          ) : (
            <EntriesPanel>{tab === 'Log' ? <Log /> : <Timeline />}</EntriesPanel>
          )}
        </Boundary>
      </div>
      {dropping && <div className="drop-zone">Drop a log file to open it</div>}
    </section>
  );
}
