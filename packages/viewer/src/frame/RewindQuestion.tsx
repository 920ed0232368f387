import { formatCount } from 'debuggable/internal/analysis';
import { oneLine, type Risk } from 'debuggable/internal/inspect';
import { useId, useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { LIMITS } from '../limits.js';
import type { Question } from '../model/time-travel.js';
import { useModel } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';

function Risks({
  lead,
  risks,
}: {
  readonly lead: string;
  readonly risks: readonly Risk[];
}): ReactElement | null {
  if (risks.length === 0) return null;
  const names = risks
    .slice(0, LIMITS.skipped)
    .map(({ name, count }) => (count > 1 ? `${name} ×${formatCount(count)}` : name));
  return (
    <li>
      {lead}: <code>{oneLine(names.join(', '))}</code>
      {risks.length > names.length && ` and ${formatCount(risks.length - names.length)} more`}
    </li>
  );
}

const lost = (risks: readonly Risk[]): Risk[] => risks.filter((risk) => !risk.comesBack);
const kept = (risks: readonly Risk[]): Risk[] => risks.filter((risk) => risk.comesBack);

/** Names what a rewind may unmount, and waits for a yes or a no. */
export function RewindQuestion({ question }: { readonly question: Question }): ReactElement {
  const { timeTravel } = useModel();
  const { message, risks, furtherBack } = question;
  const cancel = useRef<HTMLButtonElement>(null);
  const opener = useRef<Element | null>(null);
  const list = useId();

  // The focus goes to the harmless answer, since the key that asked may still be held down.
  useLayoutEffect(() => {
    const { activeElement } = cancel.current!.getRootNode() as ShadowRoot;
    if (activeElement !== cancel.current) opener.current = activeElement;
    cancel.current!.focus();
  }, [question]);

  function answer(isYes: boolean): void {
    (opener.current as HTMLElement | null)?.focus();
    if (isYes) timeTravel.confirm();
    else timeTravel.cancel();
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    answer(false);
  }

  return (
    <div
      className="banner warning"
      role="alertdialog"
      aria-label="Confirm the rewind"
      aria-describedby={list}
      onKeyDown={cancelOnEscape}
    >
      <Icon name="rewind" />
      <span className="clip grow">
        Parts of the page may unmount on the way to <code>{oneLine(message)}</code>
      </span>
      <button ref={cancel} type="button" className="button" onClick={() => answer(false)}>
        Cancel
      </button>
      <button type="button" className="button" onClick={() => answer(true)}>
        Rewind anyway
      </button>
      <ul
        id={list}
        className="skipped"
        style={{ maxHeight: '6.5em' }}
        aria-label="May be unmounted"
        tabIndex={0}
      >
        <Risks lead="Untracked state would be lost for good" risks={lost(risks)} />
        <Risks lead="Tracked state comes back, and effects run again" risks={kept(risks)} />
        <Risks lead="Further back, untracked state would be lost too" risks={lost(furtherBack)} />
        <Risks lead="Further back, these may be unmounted and come back" risks={kept(furtherBack)} />
      </ul>
    </div>
  );
}
