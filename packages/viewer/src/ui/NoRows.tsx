import type { ReactElement } from 'react';
import { Empty } from './Empty.js';
import { useFrame, useIsLive, useModel, useViewer } from './hooks.js';

/** Why a list is empty, and what to do about it. */
export function NoRows(): ReactElement {
  const model = useModel();
  const isLive = useIsLive();
  const filter = useViewer((state) => state.filter);
  const { window, searching, paused } = useFrame((frame) => frame);
  if (searching) return <Empty title="Searching…" />;
  if (window.entries.length > 0) {
    const onlyMutes = filter.text === '' && filter.hiddenKinds.length === 0 && !filter.hidesIdle;
    return (
      <Empty title="No entries match">
        {onlyMutes ? (
          <p>Every entry is muted. Unmute one above.</p>
        ) : (
          <button type="button" className="button" onClick={() => model.resetFilter()}>
            Reset the filter
          </button>
        )}
      </Empty>
    );
  }
  if (!isLive) return <Empty title="This file has no entries" />;
  if (paused) {
    return (
      <Empty title="The view is paused">
        <p>Resume to see what is being recorded.</p>
      </Empty>
    );
  }
  return (
    <Empty title="No entries yet">
      <p>
        Use the app. Changes show here under the plugin's <code>auto: true</code>, or where code is marked
        with <code>@Debuggable</code>.
      </p>
      <p>To open a saved log, drop it here.</p>
    </Empty>
  );
}
