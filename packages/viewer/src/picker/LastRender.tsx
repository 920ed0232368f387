import { why, type LogEntry } from 'debuggable';
import { kindLabel, messageTokens } from 'debuggable/internal/analysis';
import { whyNoRenders, type LastRender as Render } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { useIsLive, useModel } from '../ui/hooks.js';
import { Tag } from '../ui/Tag.js';
import { Tokens } from '../ui/Tokens.js';

/** The most steps that are listed. Of a longer chain, the first and the last ones are. */
const STEPS = 12;

const SENTENCES: Record<string, string> = {
  mount: 'it was mounted',
  parent: 'only its parent rendered',
  itself: 'it asked to render',
};

/** The commit's entry has the causes of all its components, so the chain is built from this instance's own. */
function chainOf(entries: readonly LogEntry[], { causes, sequence }: Render): LogEntry[] {
  const commit = entries.findLast((entry) => entry.sequence === sequence);
  const steps = new Set([...causes.flatMap((cause) => why(entries, cause)), ...(commit ? [commit] : [])]);
  return [...steps].sort((a, b) => a.sequence - b.sequence);
}

function Step({ entry }: { readonly entry: LogEntry }): ReactElement {
  const model = useModel();
  return (
    <li>
      <button type="button" className="related" onClick={() => model.reveal(entry.sequence, model.live)}>
        <Tag label={kindLabel(entry)} />{' '}
        <span className="clip grow">
          <Tokens tokens={messageTokens(entry)} />
        </span>{' '}
        <span className="label clip">{entry.owner.name}</span>
      </button>
    </li>
  );
}

function Chain({ render }: { readonly render: Render }): ReactElement {
  const model = useModel();
  const entries = useIsLive() ? model.entries : model.live.store.getState().window.entries;
  const chain = chainOf(entries, render);
  const isWhole = render.causes.every((cause) => chain.some(({ sequence }) => sequence === cause));
  const skipped = Math.max(0, chain.length - STEPS);
  const step = (entry: LogEntry): ReactElement => <Step key={entry.sequence} entry={entry} />;
  return (
    <>
      {render.causes.length === 0 && <p className="note">Nothing in the log is known to have led to it.</p>}
      {!isWhole && (
        <p className="note">What led to it is not in the log: it was dropped, cleared or muted.</p>
      )}
      <ol className="pick-chain" aria-label="Steps">
        {chain.slice(0, 1).map(step)}
        {skipped > 0 && <li className="note">{skipped} more</li>}
        {chain.slice(1 + skipped).map(step)}
      </ol>
    </>
  );
}

/** Why a component rendered last, and the entries that led there. */
export function LastRender({ render }: { readonly render: Render | undefined }): ReactElement {
  return (
    <div className="section" role="group" aria-label="Last render">
      <div className="section-title pick-title">
        Last render
        <ul className="pick-reasons" aria-label="Reasons">
          {[...new Set(render?.reasons)].map((reason) => (
            <li key={reason}>{SENTENCES[reason] ?? `${reason} changed`}</li>
          ))}
        </ul>
      </div>
      {render === undefined ? (
        <p className="note">{whyNoRenders() ?? 'It has not rendered while renders were recorded.'}</p>
      ) : (
        <Chain render={render} />
      )}
    </div>
  );
}
