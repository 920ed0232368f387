import type { ReactElement } from 'react';
import { useIsLive, useModel, useView, useViewer } from '../ui/hooks.js';
import { IconButton } from '../ui/IconButton.js';

/** Chooses among the live log, the previous page's and an imported one. With only the first, it is not there. */
export function LogSwitch(): ReactElement | null {
  const model = useModel();
  const view = useView();
  const imported = useViewer((state) => state.imported);
  const earlier = useViewer((state) => state.earlier);
  const [previous] = useViewer((state) => state.pages);
  const isLive = useIsLive();
  if (imported === undefined && previous === undefined) return null;
  return (
    <div className="switch" role="group" aria-label="Logs">
      {previous !== undefined && (
        <button
          type="button"
          className="clip"
          aria-pressed={view === earlier?.view}
          onClick={() => void model.openEarlier(previous)}
        >
          Previous page
        </button>
      )}
      <button type="button" aria-pressed={isLive} onClick={() => model.show(model.live)}>
        Live
      </button>
      {imported && (
        <>
          <button
            type="button"
            className="clip"
            title={imported.name}
            aria-pressed={view === imported.view}
            onClick={() => model.show(imported.view)}
          >
            {imported.name}
          </button>
          <IconButton icon="close" label="Close imported log" onClick={() => model.closeImported()} />
        </>
      )}
    </div>
  );
}
