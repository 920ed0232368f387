import type { LogEntry } from 'debuggable';
import { muteLabel } from 'debuggable/internal/analysis';
import { useState, type ReactElement } from 'react';
import { entryText } from '../text/entry-text.js';
import { useIsLive, useModel } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';

export function Actions({ entry }: { readonly entry: LogEntry }): ReactElement {
  const model = useModel();
  const isLive = useIsLive();
  const [copied, setCopied] = useState(false);
  const mutes = [{ owner: entry.owner.name, name: entry.name }, { owner: entry.owner.name }];

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(entryText(entry));
      setCopied(true);
    } catch {
      model.notify({
        tone: 'error',
        text: 'The browser refused the clipboard. Copying needs HTTPS or localhost.',
      });
    }
  }

  return (
    <div className="actions">
      {isLive && !entry.whileRewound && (
        <button type="button" className="button" onClick={() => model.timeTravel.restore(entry)}>
          <Icon name="rewind" />
          Restore to here
        </button>
      )}
      <button type="button" className="button quiet" onClick={copy} onBlur={() => setCopied(false)}>
        <Icon name="copy" />
        {copied ? 'Copied' : 'Copy'}
      </button>
      {isLive &&
        mutes.map((mute) => (
          <button
            key={muteLabel(mute)}
            type="button"
            className="button quiet"
            title={`Keep ${muteLabel(mute)} out of the buffer`}
            onClick={() => model.setMuted(mute, true)}
          >
            <Icon name="mute" />
            <span className="clip">Mute {mute.name ?? mute.owner}</span>
          </button>
        ))}
    </div>
  );
}
