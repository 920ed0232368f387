import { formatTime } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';
import { useFrame, useModel, useView, useViewer } from '../ui/hooks.js';

/** Says, in every tab, that the log on show is an earlier page's, and leads to the pages before that. */
export function EarlierPage(): ReactElement | null {
  const model = useModel();
  const view = useView();
  const earlier = useViewer((state) => state.earlier);
  const pages = useViewer((state) => state.pages);
  const entries = useFrame((frame) => (view === earlier?.view ? frame.window.entries : undefined));
  if (earlier === undefined || entries === undefined) return null;
  const index = pages.indexOf(earlier.id);
  const [later, before] = [pages[index - 1], pages[index + 1]];
  const [first, last] = [entries[0], entries.at(-1)];
  return (
    <div className="banner earlier" role="status" aria-label="Previous page">
      <span className="grow">
        {index === 0 ? "The previous page's log" : `The log of ${index + 1} pages ago`}
        {last && `, until ${formatTime(last.time).slice(0, 8)}`}. It is read-only
        {first && first.sequence > 1 && ', and its start was not kept'}.
      </span>
      {before !== undefined && (
        <button type="button" className="button" onClick={() => void model.openEarlier(before)}>
          Earlier
        </button>
      )}
      {later !== undefined && (
        <button type="button" className="button" onClick={() => void model.openEarlier(later)}>
          Later
        </button>
      )}
      <button type="button" className="button" onClick={() => model.forgetEarlier()}>
        Discard
      </button>
    </div>
  );
}
