import type { Problem } from 'debuggable';
import { clip, formatCount } from 'debuggable/internal/analysis';
import { oneLine } from 'debuggable/internal/inspect';
import { useMemo, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { LIMITS } from '../limits.js';
import { latestRow } from '../model/log-window.js';
import { useModel, useView, useViewer } from '../ui/hooks.js';

function Item({ problem }: { readonly problem: Problem }): ReactElement {
  const model = useModel();
  const view = useView();
  const { code, message, sequences } = problem;
  const links = useMemo(() => {
    const { window } = view.store.getState();
    return sequences.slice(-LIMITS.problemLinks).flatMap((sequence) => {
      const entry = latestRow(window, sequence)?.entry;
      return entry ? { sequence, text: oneLine(clip(entry.message, LIMITS.changeText)) } : [];
    });
  }, [view, sequences]);

  function reveal(sequence: number, { currentTarget }: MouseEvent): void {
    // A narrow viewer stacks the log and Details, and has no room for this list as well.
    if (currentTarget.closest('.panel')!.clientWidth < LIMITS.narrow) model.listProblems(false);
    model.reveal(sequence);
  }

  return (
    <li>
      <button type="button" className="problem" onClick={(event) => reveal(sequences.at(-1)!, event)}>
        <code>{code}</code> {oneLine(message)}
      </button>
      {links.length > 1 && (
        <div className="problem-links">
          {links.map(({ sequence, text }) => (
            <button
              key={sequence}
              type="button"
              className="chip"
              onClick={(event) => reveal(sequence, event)}
            >
              <code className="clip">{text}</code>
            </button>
          ))}
        </div>
      )}
    </li>
  );
}

export function ProblemList(): ReactElement | null {
  const model = useModel();
  const { problems, failure } = useStore(model.problems.store);
  const isOpen = useViewer((state) => state.listsProblems);
  if (!isOpen || (problems.length === 0 && failure === undefined)) return null;

  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    currentTarget.parentElement?.querySelector<HTMLElement>('.problem-count')?.focus();
    model.listProblems(false);
  }

  const omitted = problems.length - LIMITS.problems;
  return (
    <section className="problems" aria-label="Problems" onKeyDown={onKeyDown}>
      {failure !== undefined && <p className="note">This log could not be checked. {failure}</p>}
      {omitted > 0 && <p className="note">The first {formatCount(omitted)} are left out.</p>}
      <ul>
        {problems.slice(-LIMITS.problems).map((problem) => (
          <Item key={`${problem.code} ${problem.sequences.join()}`} problem={problem} />
        ))}
      </ul>
    </section>
  );
}
