import { KINDS, muteLabel } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFrame, useIsLive, useModel, useViewer } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';
import { IconButton } from '../ui/IconButton.js';
import { SearchBox } from '../ui/SearchBox.js';

const KIND_LABELS = { state: 'State changes', event: 'Events', call: 'Calls' } as const;
const TOO_SLOW = 'This filter is too slow on these entries, so the search was stopped. Simplify it.';

/** Only a log with inputs has a story, and only the Log tab tells it. */
function StorySwitch(): ReactElement | null {
  const { layout } = useModel();
  const { flat, tab } = useStore(layout);
  if (!useFrame((frame) => frame.window.hasInputs) || tab !== 'Log') return null;
  return (
    <div className="segments" role="group" aria-label="Layout">
      <button
        type="button"
        title="One row for each input"
        aria-pressed={!flat}
        onClick={() => layout.setState({ flat: false })}
      >
        Story
      </button>
      <button
        type="button"
        title="Every entry, in order"
        aria-pressed={flat}
        onClick={() => layout.setState({ flat: true })}
      >
        List
      </button>
    </div>
  );
}

export function Toolbar(): ReactElement {
  const model = useModel();
  const isLive = useIsLive();
  const { text, hiddenKinds, hidesIdle, mutes } = useViewer((state) => state.filter);
  const paused = useFrame((frame) => frame.paused);
  const problem = useFrame((frame) => (frame.tooSlow ? TOO_SLOW : frame.query.problem));
  const caveat = useFrame((frame) => frame.query.caveat());
  return (
    <>
      <div className="toolbar">
        <IconButton
          icon={paused ? 'play' : 'pause'}
          label={paused ? 'Resume' : 'Pause'}
          data-active={paused}
          disabled={!isLive}
          onClick={() => model.live.setPaused(!paused)}
        />
        <IconButton icon="clear" label="Clear" disabled={!isLive} onClick={() => model.clear()} />
        <span className="divider" />
        <SearchBox
          label="Filter logs"
          placeholder="Filter: text, -word, /regex/, owner:, name:, role:, is:error"
          value={text}
          invalid={problem !== undefined}
          onChange={(next) => model.setFilter({ text: next })}
        />
        <StorySwitch />
        <div className="toggles" role="group" aria-label="Kinds">
          {KINDS.map((kind) => (
            <button
              key={kind}
              type="button"
              className={`toggle kind-${kind}`}
              aria-pressed={!hiddenKinds.includes(kind)}
              onClick={() => model.toggleKind(kind)}
            >
              {KIND_LABELS[kind]}
            </button>
          ))}
          <button
            type="button"
            className="toggle kind-idle"
            title="Calls that changed nothing"
            aria-pressed={!hidesIdle}
            onClick={() => model.setFilter({ hidesIdle: !hidesIdle })}
          >
            Idle
          </button>
        </div>
      </div>
      {mutes.length > 0 && (
        <div className="toolbar" role="group" aria-label="Muted">
          <span className="label">Muted</span>
          {mutes.map((mute) => (
            <button
              key={muteLabel(mute)}
              type="button"
              className="chip"
              aria-label={`Unmute ${muteLabel(mute)}`}
              title="Unmute"
              onClick={() => model.setMuted(mute, false)}
            >
              <span className="clip">{muteLabel(mute)}</span>
              <Icon name="close" />
            </button>
          ))}
        </div>
      )}
      {problem !== undefined && (
        <div className="banner error" role="alert">
          {problem}
        </div>
      )}
      {problem === undefined && caveat !== undefined && (
        <div className="banner warning" role="alert">
          {caveat}
        </div>
      )}
    </>
  );
}
