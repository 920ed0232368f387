import { formatCount, formatTime, plural } from 'debuggable/internal/analysis';
import { oneLine, type RestoreReport } from 'debuggable/internal/inspect';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { LIMITS } from '../limits.js';
import { useModel, useRewind, useViewer } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';
import { IconButton } from '../ui/IconButton.js';
import { RewindQuestion } from './RewindQuestion.js';

function Skipped({ skipped }: Pick<RestoreReport, 'skipped'>): ReactElement {
  return (
    <ul className="skipped" aria-label="Not restored" tabIndex={0}>
      {skipped.slice(0, LIMITS.skipped).map(({ owner, name, reason }, index) => (
        <li key={index}>
          Not restored: <code>{oneLine(`${owner.name}.${name}`)}</code>, because {reason}.
        </li>
      ))}
      {skipped.length > LIMITS.skipped && <li>And {formatCount(skipped.length - LIMITS.skipped)} more.</li>}
    </ul>
  );
}

function Unannounced({
  values,
}: {
  readonly values: NonNullable<RestoreReport['unannounced']>;
}): ReactElement {
  const names = values.slice(0, LIMITS.skipped).map(({ owner, name }) => `${owner.name}.${name}`);
  return (
    <div className="skipped" tabIndex={0}>
      The listeners of <code>{oneLine(names.join(', '))}</code> were not told, so the page may still show a
      later value.
    </div>
  );
}

export function Banners(): ReactElement {
  const model = useModel();
  const notice = useViewer((state) => state.notice);
  const rewind = useRewind();
  const question = useStore(model.timeTravel.store, (state) => state.question);
  return (
    <>
      {rewind && (
        <div className="banner warning" role="status" aria-label="Rewound">
          <Icon name="rewind" />
          <span className="clip grow">
            Rewound to <code>{oneLine(rewind.message)}</code> at {formatTime(rewind.time)} ·{' '}
            {plural(rewind.report.restored, 'value')} restored
          </span>
          <button type="button" className="button" onClick={() => model.returnToPresent()}>
            Return to present
          </button>
          {rewind.report.skipped.length > 0 && <Skipped skipped={rewind.report.skipped} />}
          {rewind.report.unannounced && <Unannounced values={rewind.report.unannounced} />}
        </div>
      )}
      {question && <RewindQuestion question={question} />}
      {notice && (
        <div className={`banner ${notice.tone}`} role="alert">
          <span className="grow notice">{notice.text}</span>
          <IconButton icon="close" label="Dismiss" onClick={() => model.notify(undefined)} />
        </div>
      )}
    </>
  );
}
